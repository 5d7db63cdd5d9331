import { beforeEach, expect, test } from 'vitest';
import { FracGhost, Ghost, proof, Prophecy, seq, startRun, Tracked, trusted } from '../index.js';
import { expectBroken } from '../testing/broken.js';

beforeEach(startRun);

test('a prophecy is resolved once, and then read', () => {
  const p = Prophecy.new();
  p.resolve({ winner: ['a', 1n] });
  expect([p.isResolved(), p.view()]).toEqual([true, { winner: ['a', 1n] }]);
  expectBroken(() => p.resolve(1), 'resolved once');
});

test('the paradox is refused, however it is put', () => {
  const p = Prophecy.new();
  expectBroken(() => p.resolve(Ghost(!p.view().view())), 'read only once it is resolved');
  const lazily = {
    get answer() {
      return !p.view().answer;
    },
  };
  for (const v of [
    Ghost(true),
    Tracked(1),
    [{ a: Ghost(1) }],
    FracGhost.new(1),
    seq(),
    p,
    () => 1,
  ]) {
    expectBroken(() => p.resolve(v), 'a plain run-time value');
  }
  expect(() => p.resolve(lazily)).toThrow('a plain run-time value');
  expectBroken(() => proof(() => p.resolve(true)), 'proof code calls only');
  expect(p.isResolved()).toBe(false);
});

test('claims are on trust until they are checked at resolution', () => {
  const p = Prophecy.new();
  p.claim((n) => n > 0, 'positive');
  p.claim(() => p.view() % 2 === 0, 'even');
  const error = expectBroken(() => p.resolve(3), '`claim even` is broken, with value = 3');
  expect(error.values['claimed at']).toMatch(/prophecy.test.ts:\d+/);
  expect([p.isResolved(), trusted().map(({ what }) => what)]).toEqual([
    false,
    ['positive', 'even'],
  ]);
  p.resolve(4);
  expect(trusted()).toEqual([]);
  expectBroken(() => p.claim((n) => n > 4), 'claim (n) => n > 4');
});
