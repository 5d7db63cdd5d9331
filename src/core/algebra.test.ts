import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sameElement } from './identity.js';
import { aligned, changesBetween } from './inspect.js';
import { Multiset } from './multiset.js';
import { compareElements } from './order.js';
import { printElement } from './print.js';
import { anyCount, anyElement, anyMultiset } from './testing/arbitraries.js';

// The model: an array of bigint counts, in which position i stands for ELEMENTS[i].
const ELEMENTS = Array.from({ length: 120 }, (_, i) => (i % 3 ? i : [i]));
const RULES = {
  sum: (a, b) => a + b,
  union: (a, b) => (a > b ? a : b),
  intersection: (a, b) => (a < b ? a : b),
  difference: (a, b) => (a > b ? a - b : 0n),
  symmetricDifference: (a, b) => (a > b ? a - b : b - a),
};
const EDITS = { insert: RULES.sum, remove: RULES.difference, withCount: (_, n) => n };

const position = fc.nat(ELEMENTS.length - 1);
const entries = (minLength, maxLength) =>
  fc.array(fc.tuple(position, anyCount), { minLength, maxLength });
const modelled = fc.oneof(entries(0, 2), entries(0, 12), entries(100, 130)).map((pairs) => {
  const model = ELEMENTS.map(() => 0n);
  for (const [i, n] of pairs) model[i] += BigInt(n);
  return { model, real: Multiset.fromCounts(pairs.map(([i, n]) => [ELEMENTS[i], n])) };
});

function expectMatch({ real, model }) {
  expect(ELEMENTS.map((element) => real.bigCount(element)).join()).toBe(model.join());
  expect(real.bigSize).toBe(model.reduce(RULES.sum));
  expect(real.supportSize).toBe(model.filter(Boolean).length);
  const counts = Array.from(real.entries(), ([, count]) => count);
  expect(counts.length).toBe(real.supportSize);
  expect(counts.every((n) => (typeof n === 'bigint') === n >= 2 ** 53)).toBe(true);
}

test('any history of operations and edits matches the model, in every version', () => {
  const step = fc.record({
    name: fc.constantFrom(...Object.keys(RULES), ...Object.keys(EDITS)),
    left: fc.nat(),
    right: fc.nat(),
    at: position,
    n: anyCount,
  });
  const starts = fc.array(modelled, { minLength: 2, maxLength: 3 });
  const steps = fc.array(step, { minLength: 8, maxLength: 25 });
  fc.assert(
    fc.property(starts, steps, fc.boolean(), (first, history, align) => {
      const reals = first.map(({ real }) => real);
      const versions = (align ? aligned(reals) : reals).map((real, i) => ({ ...first[i], real }));
      for (const { name, left, right, at, n } of history) {
        const [a, b] = [left, right].map((i) => versions[i % versions.length]);
        const next = RULES[name]
          ? { real: a.real[name](b.real), model: a.model.map((x, i) => RULES[name](x, b.model[i])) }
          : {
              real: a.real[name](ELEMENTS[at], n),
              model: a.model.with(at, EDITS[name](a.model[at], BigInt(n))),
            };
        const changed = changesBetween(a.real, next.real).map(({ element }) => Number(element));
        expect(changed.sort((x, y) => x - y)).toEqual(
          a.model.flatMap((count, i) => (count === next.model[i] ? [] : [i])),
        );
        versions.push(next);
      }
      versions.forEach(expectMatch);
    }),
  );
});

test('comparisons match the model', () => {
  fc.assert(
    fc.property(modelled, modelled, (a, other) => {
      const above = {
        real: other.real.union(a.real),
        model: a.model.map((n, i) => RULES.union(n, other.model[i])),
      };
      for (const b of [other, above]) {
        const all = (holds) => a.model.every((n, i) => holds(n, b.model[i]));
        expect(a.real.equals(b.real)).toBe(all((x, y) => x === y));
        expect(a.real.isSubsetOf(b.real)).toBe(all((x, y) => x <= y));
        expect(a.real.isSupersetOf(b.real)).toBe(all((x, y) => x >= y));
        expect(a.real.isDisjointFrom(b.real)).toBe(all((x, y) => !x || !y));
      }
    }),
  );
});

test('at agrees with iteration', () => {
  fc.assert(
    fc.property(fc.array(fc.nat(5)), fc.integer({ min: -12, max: 12 }), (items, i) => {
      const multiset = Multiset.from(items).removeAll(0);
      expect([...multiset].sort()).toEqual(items.filter(Boolean).sort());
      expect(multiset.at(i)).toBe([...multiset].at(i));
    }),
  );
});

test('identity, order and printing agree on which elements are equal', () => {
  fc.assert(
    fc.property(anyElement, anyElement, (a, b) => {
      expect(compareElements(a, b) === 0).toBe(sameElement(a, b));
      expect(printElement(a) === printElement(b)).toBe(sameElement(a, b));
      expect(Math.sign(compareElements(a, b)) + Math.sign(compareElements(b, a))).toBe(0);
    }),
    { numRuns: 2000 },
  );
});

test('JSON reads back equal', () => {
  fc.assert(
    fc.property(anyMultiset, (multiset) => {
      expect(Multiset.fromJSON(JSON.parse(JSON.stringify(multiset))).equals(multiset)).toBe(true);
    }),
  );
  expect(() => Multiset.fromJSON({ multiset: [['a']] })).toThrow(/\[element, count\]/);
});
