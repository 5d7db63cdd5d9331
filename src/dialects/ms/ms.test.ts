import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Multiset } from '../../core/multiset.js';
import { anyCount, anyElement } from '../../core/testing/arbitraries.js';
import { camelCase, recordedCalls } from '../testing/recorded.js';
import * as Ms from './index.js';

const m = (record) => new Map(Object.entries(record));
const pets = m({ cat: 10, dog: 10 });
const plus = (record) => new Map([...pets, ...m(record)]);

test('every recorded call of the original gives the same answer', () => {
  const names = {
    'difference!': 'differenceOrThrow',
    member: 'isMember',
    subset: 'isSubset',
    empty: 'isEmpty',
  };
  const dropZeros = (value) => {
    if (value instanceof Map) return new Map([...value].filter(([, count]) => count > 0));
    return Array.isArray(value) ? value.map(dropZeros) : value;
  };
  const calls = recordedCalls('one9-ms', (pairs) => new Map(pairs));
  expect(calls).toHaveLength(301);
  for (const { line, fn, args, mode, want, throws } of calls) {
    const before = structuredClone(args);
    const call = () => Ms[names[fn] ?? camelCase(fn)](...args, ...(mode ? [mode] : []));
    if (throws) expect(call, line).toThrow(Ms.KeyError);
    else expect(call() ?? null, line).toEqual(mode ? want : dropZeros(want));
    expect(args, line).toEqual(before);
  }
});

describe('the examples of versions 0.3 and 0.4', () => {
  const ducks = Ms.counts(['duck', 'duck', 'goose', 'duck']);
  const cats = (n) => Array(n).fill('cat');
  const ab = m({ a: 1, b: 2 });
  const five = m({ cat: 5, dog: 5 });
  // prettier-ignore
  test.each([
    ['at', [new Map([[41, 100], [42, 10n ** 100n], [43, 100]]), 10n ** 99n], 42],
    ['countElement', [pets, 'dog'], 10],
    ['countElement', [pets, 'unicorn'], 0],
    ['countElement', [ducks, 'duck'], 3],
    ['countElement', [ducks, 'buffalo'], 0],
    ['counts', [], m({})],
    ['counts', [[1, 2, 1, 1, 1]], new Map([[1, 4], [2, 1]])],
    ['counts', [[1, 2, 1, 3]], new Map([[1, 2], [2, 1], [3, 1]])],
    ['counts', [new Map([[1, 4]])], new Map([[[1, 4], 1]])],
    ['delete', [pets, 'cat', 1], m({ cat: 9, dog: 10 })],
    ['delete', [pets, 'cat', 10], m({ dog: 10 })],
    ['delete', [pets, 'cat', 999], m({ dog: 10 })],
    ['delete', [pets, 'cat', 999, 'lax'], m({ cat: 0, dog: 10 })],
    ['delete', [pets, 'unicorn', 1], pets],
    ['delete', [pets, 'unicorn', 1, 'lax'], pets],
    ['delete', [pets, 'cat'], m({ dog: 10 })],
    ['delete', [pets, 'cat', 'lax'], m({ cat: 0, dog: 10 })],
    ['difference', [pets, m({ dog: 3 })], m({ cat: 10, dog: 7 })],
    ['difference', [pets, m({ dog: 3, cat: 10 })], m({ dog: 7 })],
    ['difference', [pets, m({ dog: 3, cat: 999 })], m({ dog: 7 })],
    ['difference', [pets, m({ dog: 3, cat: 10 }), 'lax'], m({ cat: 0, dog: 7 })],
    ['difference', [pets, m({ dog: 3, cat: 999 }), 'lax'], m({ cat: 0, dog: 7 })],
    ['difference', [pets, m({ dog: 3, unicorn: 1 })], m({ cat: 10, dog: 7 })],
    ['difference', [pets, m({ dog: 3, unicorn: 1 }), 'lax'], m({ cat: 10, dog: 7 })],
    ['difference', [m({ dog: 1, cat: 10 }), m({ dog: 3, cat: 3 })], m({ cat: 7 })],
    ['differenceOrThrow', [pets, m({ dog: 3 })], m({ cat: 10, dog: 7 })],
    ['differenceOrThrow', [pets, m({ dog: 3, cat: 10 })], m({ dog: 7 })],
    ['differenceOrThrow', [pets, m({ dog: 3, cat: 10 }), 'lax'], m({ cat: 0, dog: 7 })],
    ['differenceOrThrow', [pets, m({ dog: 3, unicorn: 0 }), 'lax'], m({ cat: 10, dog: 7 })],
    ['isEmpty', [m({})], true],
    ['isEmpty', [m({ pony: 1 })], false],
    ['isEmpty', [m({ unicorn: 0 })], true],
    ['equals', [pets, m({ dog: 10, cat: 10 })], true],
    ['equals', [pets, plus({ pony: 1 })], false],
    ['equals', [pets, plus({ unicorn: 0 })], true],
    ['equals', [m({ dog: 999 }), m({ cat: 1 })], false],
    ['equals', [m({ dollars: 0 }), m({ cents: 0 })], true],
    ['fromCounts', [plus({ unicorn: 0 })], pets],
    ['fromCounts', [[[true, 99], [null, 0], [true, 1], [false, 1]]], new Map([[true, 100], [false, 1]])],
    ['fromCounts', [[[true, 3], [false, 99], [true, 1]]], new Map([[true, 4], [false, 99]])],
    ['intersection', [m({ a: 1, b: 2, c: 3 }), m({ b: 1, c: 2 })], m({ b: 1, c: 2 })],
    ['intersection', [m({ a: 1, b: 999, z: 999 }), m({ a: 3, b: 2, c: 1 })], ab],
    ['isMember', [plus({ unicorn: 0 }), 'cat'], true],
    ['isMember', [plus({ unicorn: 0 }), 'unicorn'], false],
    ['isMember', [m({ bug: 0, cheese: 1 }), 'horse'], false],
    ['put', [pets, 'pony'], plus({ pony: 1 })],
    ['put', [pets, 'unicorn', 0], pets],
    ['put', [pets, 'unicorn', 0, 'lax'], plus({ unicorn: 0 })],
    ['size', [pets], 20],
    ['size', [ducks], 4],
    ['isSubset', [m({ cat: 10, dog: 9 }), pets], true],
    ['isSubset', [pets, pets], true],
    ['isSubset', [m({ cat: 10, unicorn: 0 }), pets], true],
    ['isSubset', [m({ cat: 10, pony: 1 }), pets], false],
    ['isSubset', [ab, m({ a: 1, b: 3, c: 5 })], true],
    ['isSubset', [ab, m({ a: 1, b: 1 })], false],
    ['isSubset', [ab, m({ a: 1 })], false],
    ['support', [Ms.counts([1, 1, 2, 42, 42, 42, 42, 42])], [1, 2, 42]],
    ['supportSize', [pets], 2],
    ['supportSize', [plus({ pony: 1 })], 3],
    ['supportSize', [plus({ unicorn: 0 })], 2],
    ['supportCount', [m({ a: 1, b: 99 })], 2],
    ['supportCount', [m({ a: 99, b: 0 })], 1],
    ['supportCount', [m({ a: 99, b: 0 }), 'strict'], 2],
    ['symmetricDifference', [pets, pets], m({})],
    ['symmetricDifference', [m({ cat: 10, dog: 4 }), m({ cat: 3, dog: 10 })], m({ cat: 7, dog: 6 })],
    ['symmetricDifference', [plus({ pony: 1 }), plus({ dog: 15 })], m({ dog: 5, pony: 1 })],
    ['symmetricDifference', [plus({ unicorn: 0 }), pets, 'lax'], m({ cat: 0, dog: 0, unicorn: 0 })],
    ['symmetricDifference', [m({ dog: 10, frog: 1, rat: 100 }), m({ cat: 20, frog: 1, rat: 67 })], m({ dog: 10, cat: 20, rat: 33 })],
    ['take', [pets, 'cat', 2], [m({ cat: 8, dog: 10 }), cats(2)]],
    ['take', [five, 'cat', 1e10], [m({ dog: 5 }), cats(5)]],
    ['take', [five, 'cat', 'all'], [m({ dog: 5 }), cats(5)]],
    ['take', [five, 'cat', 1e10, 'lax'], [m({ cat: 0, dog: 5 }), cats(5)]],
    ['take', [ab, 'b', 1], [m({ a: 1, b: 1 }), ['b']]],
    ['take', [ab, 'b', 3], [m({ a: 1 }), ['b', 'b']]],
    ['take', [ab, 'z', 999], [ab, []]],
    ['toList', [ab], ['a', 'b', 'b']],
    ['toList', [[['a', 1], ['b', 2], ['a', 3]]], [...'abbaaa']],
    ['toList', [Ms.counts([[null, 5]])], [[null, 5]]],
    ['toList', [Ms.fromCounts([[null, 5]])], Array(5).fill(null)],
    ['union', [ab, m({ b: 1, c: 3 })], m({ a: 1, b: 2, c: 3 })],
  ])('%s, example %#', (name, args, want) => {
    expect(Ms[name](...args)).toEqual(want);
  });

  test.each([undefined, 'strict', 'lax'])('differenceOrThrow names the entry: %s', (mode) => {
    const remove = (record) => () => Ms.differenceOrThrow(pets, m(record), mode);
    expect(remove({ dog: 3, cat: 999 })).toThrow('(cat, 999) was not found in {cat: 10, dog: 10}');
    expect(remove({ dog: 3, unicorn: 1 })).toThrow(
      expect.objectContaining({ name: 'KeyError', key: ['unicorn', 1], term: pets }),
    );
  });
});

test('the faults of the original are not reproduced', () => {
  expect(Ms.take(pets, 'pony', 1)).toEqual([pets, []]);
  expect(Ms.equals(m({ a: 0 }), m({ a: 1 }))).toBe(false);
  expect(Ms.equals(m({ a: 1 }), m({ b: 1 }))).toBe(false);
  expect(Ms.intersection(m({ a: 1 }), m({ a: 0 }))).toEqual(m({}));
  expect([-1, -11, -21].map((index) => Ms.at(pets, index))).toEqual(['dog', 'cat', undefined]);
  expect(Ms.at(Object.entries({ a: 1, b: 2 }), 1)).toBe('b');
});

test('each mode agrees with the core, on any elements and counts', () => {
  const element = fc.oneof(fc.nat(2), fc.tuple(fc.nat(1)), anyElement);
  const anyMap = fc.array(fc.tuple(element, anyCount), { maxLength: 6 }).map((p) => new Map(p));
  const core = (ms) => Multiset.fromCounts(ms);
  fc.assert(
    fc.property(anyMap, anyMap, fc.constantFrom(undefined, 'strict', 'lax'), (a, b, mode) => {
      if (mode === 'strict') [a, b] = [Ms.fromCounts(a), Ms.fromCounts(b)];
      for (const name of ['sum', 'union', 'intersection', 'difference', 'symmetricDifference']) {
        const result = Ms[name](a, b, mode);
        expect(core(result)).toEqual(core(a)[name](core(b)));
        const keys = Multiset.from([...a.keys(), ...(name === 'difference' ? [] : b.keys())]);
        if (mode === 'lax') expect(Multiset.from(result.keys())).toEqual(keys.support());
        else expect(Ms.isWellFormed(result)).toBe(true);
      }
      expect(Ms.isSubset(a, b, mode)).toBe(core(a).isSubsetOf(core(b)));
      expect(Ms.equals(a, b, mode)).toBe(core(a).equals(core(b)));
      expect(BigInt(Ms.size(a, mode))).toBe(core(a).bigSize);
      expect(Ms.supportSize(a, mode)).toBe(core(a).supportSize);
      for (const key of b.keys()) {
        expect(BigInt(Ms.countElement(a, key, mode))).toBe(core(a).bigCount(key));
        expect(Ms.isMember(a, key, mode)).toBe(core(a).has(key));
      }
    }),
  );
});

test('tuple keys compare by value, and the first object stays the key', () => {
  const key = [1, 2];
  const ms = Ms.put(Ms.counts([key, [1, 2]]), [1, 2], 'strict');
  expect([ms.size, ms.get(key), ms.get([1, 2])]).toEqual([1, 3, undefined]);
  expect(Ms.isWellFormed(new Map(ms).set([1, 2], 1))).toBe(false);
});

test('fromCounts reads objects and core multisets, and keeps zeros only when lax', () => {
  expect(Ms.fromCounts({ a: 2n, b: 0 })).toEqual(m({ a: 2 }));
  expect(Ms.fromCounts({ a: 2, b: 0 }, 'lax')).toEqual(m({ a: 2, b: 0 }));
  const huge = Multiset.fromCounts([['a', 10n ** 30n]]);
  expect([Ms.fromCounts(huge), Ms.counts(huge)]).toEqual(Array(2).fill(m({ a: 10n ** 30n })));
});

test.each([
  [() => Ms.put(pets, 'cat', -1), /count -1 is negative/],
  [() => Ms.put(pets, 'cat', 'all'), /"all" is not a whole number/],
  [() => Ms.delete(pets, 'pony', 1.5, 'strict'), /1.5 is not a whole number/],
  [() => Ms.take(pets, 'cat'), /undefined is not a whole number/],
  [() => Ms.size(m({ a: NaN })), /NaN is not a whole number/],
  [() => Ms.union(pets, { cat: 1 }), /Expected a Map of counts, but found an Object/],
  [() => Ms.support(pets, 'fast'), /mode "fast"/],
  [() => Ms.put(pets, undefined), /cannot hold undefined/],
  [() => Ms.counts(3), /iterable of elements/],
  [() => Ms.fromCounts(['a']), /Expected \[element, count\]/],
  [() => Ms.at(pets, 0.5), /index 0.5/],
  [() => Ms.take(m({ a: 10n ** 100n }), 'a', 'all'), /limit is 10,000,000/],
])('bad arguments are refused: %s', (call, message) => {
  expect(call).toThrow(Ms.MultisetError);
  expect(call).toThrow(message);
  expect(pets).toEqual(m({ cat: 10, dog: 10 }));
});

test('isWellFormed answers for anything', () => {
  const values = [pets, m({}), m({ a: 0 }), m({ a: -1 }), m({ a: '1' }), [], null];
  expect(values.map((value) => Ms.isWellFormed(value))).toEqual([
    true,
    true,
    ...Array(5).fill(false),
  ]);
});
