import { expect, test } from 'vitest';
import { Multiset as Core } from '../../../core/multiset.js';
import {
  ContractError,
  deepView,
  extEqual,
  extEqualDeep,
  map,
  seq,
  set,
  unambiguousView,
  view,
} from '../index.js';

class Stack {
  #items;
  constructor(...items) {
    this.#items = items;
  }
  view() {
    return view(this.#items);
  }
}

test.each([
  [7, '7'],
  [[1, 2], 'seq![1, 2]'],
  [new Uint8Array([1, 2]), 'seq![1, 2]'],
  ['a🍐', 'seq![a, 🍐]'],
  [new Set([2, 1]), 'set![1, 2]'],
  [new Map([[1, true]]), 'map![1 => true]'],
  [Core.of(1, 1), '{1: 2}'],
  [new Stack(1), 'seq![1]'],
  [{ view: () => 1, deepView: () => 1 }, '1'],
  [seq('a'), 'seq![a]'],
])('one level deep, the three views agree: %#', (value, want) => {
  expect([view, deepView, unambiguousView].map((f) => String(f(value)))).toEqual([
    want,
    want,
    want,
  ]);
});

test.each([
  [[[1], [2]], 'seq![[1], [2]]', 'seq![seq![1], seq![2]]'],
  [['ab', 'c'], 'seq![ab, c]', 'seq![seq![a, b], seq![c]]'],
  [new Map([[1, new Set([2])]]), 'map![1 => Set {2}]', 'map![1 => set![2]]'],
  [new Set([new Set([1])]), 'set![Set {1}]', 'set![set![1]]'],
  [new Stack([1]), 'seq![[1]]', 'seq![seq![1]]'],
  [[new Stack(1)], 'seq![a Stack]', 'seq![seq![1]]'],
  [{ view: () => 1, deepView: () => 2 }, '1', '2'],
])('deeper, they differ and the refusal names both: %#', (value, shallow, deep) => {
  expect([String(view(value)), String(deepView(value))]).toEqual([shallow, deep]);
  expect(() => unambiguousView(value)).toThrow(ContractError);
  expect(() => unambiguousView(value)).toThrow(
    `view(value) = ${shallow}, deepView(value) = ${deep}`,
  );
});

test('a view is a snapshot of one level, and keeps what is below by reference', () => {
  const inner = new Set();
  const list = [inner];
  const seen = view(list);
  list.push(1);
  expect([seen.len(), seen.first() === inner]).toEqual([1, true]);
  expect(view(new Set([inner])).choose()).toBe(inner);
});

test('what has no view is refused', () => {
  const cyclic = [];
  cyclic.push(cyclic);
  expect(() => deepView(cyclic)).toThrow(/cyclic/);
  expect(() => deepView([new Date()])).toThrow(/no view of a Date/);
  expect(() => view(new Map().set([1], 1).set([1], 2))).toThrow(/two keys are equal/);
});

test('shallow equality takes containers by reference, and deep equality by their views', () => {
  const spec = () => seq(set(seq(1)), map([1, { a: [NaN] }]));
  expect([extEqual(spec(), spec()), extEqualDeep(spec(), spec())]).toEqual([true, true]);
  for (const wrap of [seq, set, (x) => map([1, x]), (x) => seq(x).toMultiset()]) {
    const [a, b, c] = [1, 1, 2].map((n) => wrap(new Stack(new Set([n]))));
    expect([a.extEqual(b), a.extEqualDeep(b), a.extEqualDeep(c)]).toEqual([false, true, false]);
  }
  expect([extEqual(seq(1), set(1)), extEqual(seq(1), [1]), extEqual({ a: 1 }, { b: 1 })]).toEqual([
    false,
    false,
    false,
  ]);
});

test('values nested past the limit are refused or cut, and do not overflow the stack', () => {
  const nest = () => Array.from({ length: 10_000 }).reduce((inner) => seq(inner), seq());
  for (const use of [() => nest().extEqual(nest()), () => set(nest()), () => deepView(nest())]) {
    expect(use).toThrow(/more than 100 levels/);
  }
  expect(String(nest())).toContain('seq![…]');
});
