import { Column } from './column.js';
import { MAX_SAFE } from './count.js';
import type { ElementIndex } from './element-index.js';
import type { Key } from './identity.js';
import { applyRule } from './rules.js';
import type { CountRule } from './rules.js';
import { Tally } from './tally.js';

/** Applies a rule to each element of two multisets. */
export function combine<T>(rule: CountRule, left: Tally<T>, right: Tally<T>): Tally<T> {
  // The cost should follow the smaller operand, so that adding singletons in a loop is not quadratic.
  if (isFarSmaller(right, left)) return combineWithFew(rule, left, right);
  if (isFarSmaller(left, right)) {
    return combineWithFew({ left: rule.right, pairs: rule.pairs, right: rule.left }, right, left);
  }
  if (left.index === right.index)
    return combineColumns(rule, left.index, left.column, right.column);
  const { index, column } = project(right, left.index, rule.right === 1);
  return combineColumns(rule, index, left.column, column);
}

/** The same multisets on one index, where combining them takes no hashing. */
export function align<T>(tallies: readonly Tally<T>[]): Tally<T>[] {
  let shared = tallies[0]?.index;
  const columns = tallies.map((tally, i) => {
    if (i === 0) return tally.column;
    const { index, column } = project(tally, shared!, true);
    shared = index;
    return column;
  });
  return tallies.map((tally, i) => new Tally(shared!, columns[i]!, tally));
}

function isFarSmaller<T>(a: Tally<T>, b: Tally<T>): boolean {
  return 32 * a.supportSize < b.supportSize;
}

function combineWithFew<T>(rule: CountRule, many: Tally<T>, few: Tally<T>): Tally<T> {
  const { index } = few;
  if (rule.left === 0) {
    return few.mapCounts((b, slot) => applyRule(rule, many.countOf(index.keys[slot] as Key), b));
  }
  let result = many;
  few.forEach((slot, b) => {
    const key = index.keys[slot] as Key;
    result = result.update(key, index.elementAt(slot), (a) => applyRule(rule, a, b));
  });
  return result;
}

/**
 * Lays out a tally's counts by the slots of `target`. Elements that `target` lacks are dropped, or
 * with `extend` go to the end of a copy of it.
 */
function project<T>(
  source: Tally<T>,
  target: ElementIndex<T>,
  extend: boolean,
): { index: ElementIndex<T>; column: Column } {
  const { slots } = target;
  const { keys } = source.index;
  const counts = source.column;
  const column = new Column(target.length + (extend ? source.supportSize : 0));
  let index = target;
  for (let from = 0; from < counts.length; from++) {
    const count = counts.get(from);
    if (count === 0) continue;
    let to = slots.get(keys[from] as Key);
    if (to === undefined) {
      if (!extend) continue;
      if (index === target) index = target.fork(target.length);
      to = index.adopt(source.index, from);
    }
    column.set(to, count);
  }
  return { index, column };
}

function combineColumns<T>(
  rule: CountRule,
  index: ElementIndex<T>,
  left: Column,
  right: Column,
): Tally<T> {
  const column = new Column(Math.min(index.length, Math.max(left.length, right.length)));
  const [as, bs, out] = [left.small, right.small, column.small];
  const { left: keepLeft, pairs: keepPairs, right: keepRight } = rule;
  let size = 0;
  let supportSize = 0;
  for (let slot = 0; slot < out.length; slot++) {
    const a = slot < as.length ? as[slot]! : 0;
    const b = slot < bs.length ? bs[slot]! : 0;
    // Arithmetic in place of branches, which real counts would make unpredictable.
    const gap = Math.abs(a - b);
    const overLeft = (gap + (a - b)) / 2;
    const count = keepLeft * overLeft + keepRight * (gap - overLeft) + keepPairs * (a - overLeft);
    out[slot] = count;
    size += count;
    supportSize += +(count > 0);
  }
  if (size <= MAX_SAFE) return new Tally(index, column, { size, supportSize }).trimmed();

  // Some count was huge, so it came out as NaN, infinite or rounded: redo just those exactly.
  for (let slot = 0; slot < out.length; slot++) {
    if (out[slot]! <= MAX_SAFE) continue;
    column.set(slot, applyRule(rule, left.get(slot), right.get(slot)));
  }
  return new Tally(index, column).trimmed();
}
