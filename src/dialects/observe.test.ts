import { expect, test } from 'vitest';
import { Multiset } from '../core/multiset.js';
import { observe } from './observe.js';

test('a core multiset is itself', () => {
  const multiset = Multiset.of('a');
  expect(observe(multiset).multiset).toBe(multiset);
});

test('a zero entry of a Map is an empty slot, unless an equal key has copies', () => {
  const seen = observe(new Map().set('a', 2n).set('b', 0).set([1], 0).set([1], 1).set([2], 0n));
  expect(String(seen.multiset)).toBe('{a: 2, (1,): 1}');
  expect(seen.emptySlots).toEqual(['b', [2]]);
});

test('anything else is not seen, and nothing throws', () => {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  const maps = [-1, 0.5, 'x'].map((count) => new Map([['a', count]]));
  const borrowed = [Multiset, Map].map((type) => Object.create(type.prototype));
  for (const value of [1, null, [], {}, proxy, new Map([[new Date(), 1]]), ...maps, ...borrowed]) {
    expect(observe(value)).toBeUndefined();
  }
});
