import { describe, expect, test } from 'vitest';
import { ContractError, Map, map, seq, Set, set, UncomputableError } from '../index.js';
import { same, testLaws, universe } from '../testing/laws.js';

const two = map([1, 10], [2, 11]);
const three = two.insert(3, 12);
const square = (x) => x * x;
const squares = Map.total(square);

// prettier-ignore
test.each([
  [() => two.values(), set(10, 11)],
  [() => [two.le(three), two.specLe(three), three.submapOf(two)], 'true,true,false'],
  [() => two.unionPreferRight(map([1, 20], [3, 13])), 'map![1 => 20, 2 => 11, 3 => 13]'],
  [() => three.removeKeys(set(2, 3, 4)), map([1, 10])],
  [() => three.restrict(set(2, 3, 4)), map([2, 11], [3, 12])],
  [() => two.mapEntries((k, v) => k + v).mapValues((v) => -v), map([1, -11], [2, -13])],
  [() => map([2, 'a'], [1, 'a']).invert(), map(['a', 1])],
  [() => [1, 3, 4].map((key) => two.isEqualOnKey(three, key)), 'true,false,true'],
  [() => [two.containsValue(11), two.containsValue(1), two.containsPair(1, 10), two.containsPair(9, 10)], 'true,false,true,false'],
  [() => [Map.empty().isEmpty(), two.isFull(), squares.isFull(), squares.isEmpty()], 'true,false,true,false'],
  [() => map([[1], 'a'], [seq(1), 'b'], [[1], 'c']).specIndex([1]), 'c'],
  [() => map([NaN, undefined]).containsPair(NaN, undefined), true],
  [() => set(1, 2).mkMap(square), map([1, 1], [2, 4])],
  [() => Map.trackedEmpty().trackedInsert(1, 2).trackedUnionPreferRight(two).trackedBorrow(1), 10],
  [() => [two.trackedRemove(1), two.trackedRemoveKeys(set(2))], 'map![2 => 11],10,map![1 => 10],map![2 => 11]'],
  [() => Map.trackedMapKeys(two, map(['b', 2])), map(['b', 11])],
  [() => two.trackedMapKeysInPlace(map([1, 2], [2, 1])), map([1, 11], [2, 10])],
  [() => squares.insert(2, 0).remove(3).restrict(Set.range(1, 5)), map([1, 1], [2, 0], [4, 16])],
  [() => squares.insert(2, 0).mapValues((v) => v + 1).restrict(set(2, 3)), map([2, 1], [3, 10])],
  [() => [map([3, 9]).submapOf(squares), two.agrees(squares), squares.submapOf(two)], 'true,false,false'],
  [() => [squares.insert(2, 4).extEqual(Map.total(square)), squares.insert(2, 5).extEqual(squares)], 'true,false'],
  [() => squares.insert(2, -1).containsValue(-1), true],
  [() => squares.remove(1), 'Map.new(Set.full() - set![1], …)'],
])('%s', (compute, want) => {
  expect(String(compute())).toBe(String(want));
});

describe('the lemmas and definitions', () => {
  const lookUp = (m, key) => (m.containsKey(key) ? m.index(key) : undefined);
  const pointwise = (m, want) => universe.every((key) => lookUp(m, key) === want(key));
  const orInfinite = (m, p, f) => [m, Map.new(p, f).unionPreferRight(m)];
  const risesFrom = (m, x) =>
    [...m].every(([k, v]) => [...m].every(([l, w]) => k < x || k > l || v <= w));
  // prettier-ignore
  testLaws({
    lemma_remove_key_len: [({ m, x }) => m.containsKey(x), ({ m, x }) => m.dom().len() === 1 + m.remove(x).len()],
    lemma_remove_equivalency: ({ m, x }) => same(m.remove(x).dom(), m.dom().remove(x)),
    lemma_remove_keys_len: ({ m, a }) => m.removeKeys(a.intersect(m.dom())).len() === m.len() - a.intersect(m.dom()).len(),
    lemma_invert_is_injective: ({ m }) => m.invert().isInjective() && [...m.invert()].every(([v, k]) => m.containsPair(k, v)),
    is_injective: ({ m }) => m.isInjective() === (m.values().len() === m.len()),
    is_monotonic: ({ m, x }) => m.isMonotonic() === risesFrom(m, 0) && m.isMonotonicFrom(x) === risesFrom(m, x),
    'ext_equal and agrees': ({ m, n }) => m.extEqual(n) === same(m, n) && m.agrees(n) === same(m.unionPreferRight(n), n.unionPreferRight(m)),
    'union_prefer_right, finite or not': ({ m, n, p, q }) => orInfinite(m, p, square).every((left) => orInfinite(n, q, String).every((right) => pointwise(left.unionPreferRight(right), (key) => lookUp(right, key) ?? lookUp(left, key)))),
    'restrict and remove_keys, finite or not': ({ m, a, p, q }) => orInfinite(m, p, square).every((whole) => [a, Set.new(q)].every((keys) => pointwise(whole.restrict(keys), (key) => (keys.contains(key) ? lookUp(whole, key) : undefined)) && pointwise(whole.removeKeys(keys), (key) => (keys.contains(key) ? undefined : lookUp(whole, key))))),
  });
});

test.each([
  [() => two.index(3), 'recommends self.dom().contains(key)'],
  [() => squares.remove(3).index(3), 'recommends self.dom().contains(key)'],
  [() => two.trackedRemove(3), 'requires self.dom().contains(key)'],
  [() => two.trackedRemoveKeys(set(3)), 'requires keys.subset_of(self.dom())'],
  [() => Map.trackedMapKeys(two, map(['a', 1], ['b', 1])), 'requires key_map.is_injective()'],
  [() => Map.trackedMapKeys(two, map(['a', 3])), 'requires self.dom().contains(key)'],
])('a broken clause is named: %s', (call, clause) => {
  expect(call).toThrow(ContractError);
  expect(call).toThrow(clause);
});

test.each(['len', 'values', 'invert', 'isInjective', 'isMonotonic', 'containsValue'])(
  '%s of an infinite map cannot be computed',
  (name) => expect(() => squares[name]()).toThrow(UncomputableError),
);

test('maps with different rules cannot be compared', () => {
  expect(() => squares.extEqual(Map.total((x) => x ** 2))).toThrow(UncomputableError);
});

test('long chains of edits neither recurse nor start over', () => {
  let [finite, total] = [map(), squares];
  for (let i = 0; i < 20_000; i++) {
    finite = map([i, i]).unionPreferRight(finite);
    total = total.insert(i, i).removeKeys(set(-i - 1));
  }
  let layered = squares;
  for (let i = 0; i < 20_000; i++) {
    layered = layered.mapValues((v) => v + 1).unionPreferRight(Map.new((k) => k === -i, String));
  }
  expect(layered.index(3)).toBe(20_009);
  expect([finite.len(), total.index(7), total.index(1e5)]).toEqual([20_000, 7, 1e10]);
});
