import type { Count } from './count.js';
import { fieldsOf, isNestedMultiset, isTuple } from './element.js';

/**
 * The total order of elements, the same in every locale: null, booleans, numbers (NaN last), text
 * by code unit, tuples, records, multisets.
 */
export function compareElements(a: unknown, b: unknown): number {
  if (typeof a === 'string' && typeof b === 'string') return a < b ? -1 : a > b ? 1 : 0;
  const byKind = rank(a) - rank(b);
  if (byKind !== 0 || a === null) return byKind;
  if (typeof a === 'object') return compareLists(contents(a), contents(b as object));
  return compareCounts(a as Count, b as Count);
}

export function compareCounts(a: Count, b: Count): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

/** Orders entries by falling count, and equal counts by element. */
export function mostCommonFirst(
  a: readonly [unknown, Count],
  b: readonly [unknown, Count],
): number {
  return compareCounts(b[1], a[1]) || compareElements(a[0], b[0]);
}

/** Entries in the order of their elements. */
export function sortEntries<T>(entries: Iterable<[T, Count]>): [T, Count][] {
  return [...entries].sort((a, b) => compareElements(a[0], b[0]));
}

/** The first `limit` items in the order of `compare`, without sorting all the rest. */
export function firstSorted<T>(
  items: Iterable<T>,
  limit: number,
  compare: (a: T, b: T) => number,
): T[] {
  let best: T[] = [];
  let worst: T | undefined;
  for (const item of items) {
    if (worst !== undefined && compare(item, worst) >= 0) continue;
    if (best.push(item) < 2 * limit + 64) continue;
    best = best.sort(compare).slice(0, limit);
    worst = best.at(-1);
  }
  return best.sort(compare).slice(0, limit);
}

function rank(value: unknown): number {
  if (value === null) return 0;
  if (typeof value === 'boolean') return 1;
  if (typeof value === 'string') return 4;
  if (typeof value !== 'object') return Number.isNaN(value) ? 3 : 2;
  return isTuple(value) ? 5 : isNestedMultiset(value) ? 7 : 6;
}

function contents(container: object): readonly unknown[] {
  if (isTuple(container)) return container;
  return isNestedMultiset(container) ? sortEntries(container.entries()) : fieldsOf(container);
}

function compareLists(a: readonly unknown[], b: readonly unknown[]): number {
  for (let i = 0; i < a.length && i < b.length; i++) {
    const order = compareElements(a[i], b[i]);
    if (order !== 0) return order;
  }
  return a.length - b.length;
}
