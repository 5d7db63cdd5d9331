import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Map, Multiset, Seq, Set } from '../index.js';

const item = fc.integer({ min: 0, max: 5 });
const items = fc.array(item, { maxLength: 6 });
const seqs = items.map((list) => Seq.from(list));
const sets = items.map((list) => Set.from(list));
const maps = fc.array(fc.tuple(item, item), { maxLength: 5 }).map((pairs) => Map.from(pairs));
const multisets = items.map((list) => Multiset.from(list));
const predicates = fc.nat(63).map((bits) => (x) => ((bits >> x) & 1) === 1);

const anything = fc.record({
  ...{ x: item, y: item, p: predicates, q: predicates },
  ...{ s: seqs, t: seqs, ss: fc.array(seqs, { maxLength: 4 }).map((list) => Seq.from(list)) },
  ...{ a: sets, b: sets, m: maps, n: maps, bag: multisets, other: multisets },
  picks: fc.array(fc.nat(100), { minLength: 4, maxLength: 4 }),
});

/** Equality by printing, so that the laws do not lean on `extEqual`. */
export const same = (a, b) => String(a) === String(b);

/** The whole numbers below `n`. */
export const below = (n) => [...Array(n).keys()];

/** The items that the generated collections draw on, and one more. */
export const universe = below(7);

/**
 * One property test for each law. A law is `[premise, conclusion]` or just a conclusion, and it
 * fails too if its premise hardly ever holds. `i` is an index of `s`, and `k` is at most its length.
 */
export function testLaws(laws) {
  test.each(Object.entries(laws))('%s', (_, law) => {
    const [premise, conclusion] = Array.isArray(law) ? law : [() => true, law];
    let tried = 0;
    const property = fc.property(anything, (drawn) => {
      const [first, second] = drawn.picks;
      const values = { ...drawn, i: first % drawn.s.len(), k: second % (drawn.s.len() + 1) };
      if (!premise(values)) return;
      tried++;
      expect(conclusion(values)).toBe(true);
    });
    fc.assert(property, { numRuns: 150 });
    expect(tried).toBeGreaterThan(5);
  });
}
