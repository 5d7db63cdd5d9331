import fc from 'fast-check';
import { beforeEach, describe, expect, test } from 'vitest';
import * as vstd from '../index.js';
import {
  ContractError,
  defineToken,
  FracGhost,
  Ghost,
  GhostVarAuth,
  liveTokens,
  startRun,
} from '../index.js';
import { expectBroken, rows } from '../testing/broken.js';

beforeEach(startRun);

test('the example of FracGhost', () => {
  const r = FracGhost.new(123, 3);
  expect([r.view(), r.frac(), r.total()]).toEqual([123, 3, 3]);
  const r2 = r.split(2);
  expect([r.view(), r2.view(), r.frac(), r2.frac()]).toEqual([123, 123, 1, 2]);
  expect(rows()).toEqual({ 'Frac#1a=123': 1, 'Frac#1b=123': 2 });
  r.combine(r2);
  r.update(456);
  expect([r.view(), r.frac()]).toEqual([456, 3]);

  const a = FracGhost.new(5);
  expect([a.view(), a.frac()]).toEqual([5, 2]);
  const b = a.split(1);
  a.updateWith(b, 123);
  expect([a.view(), b.view(), a.frac(), b.frac()]).toEqual([123, 123, 1, 1]);
  a.combine(b);
  a.update(6);
  expect(rows()).toEqual({ 'Frac#1a=456': 3, 'Frac#2a=6': 2 });
});

test('take moves the shares, and a dummy is of a variable of its own', () => {
  const a = FracGhost.new('x', 3);
  const id = a.id();
  const b = a.take();
  expect([b.valid(id, 3), b.valid(id, 2), b.view()]).toEqual([true, false, 'x']);
  expectBroken(() => a.bounded(), 'consumed by = FracGhost.take');
  const dummy = FracGhost.dummy();
  dummy.bounded();
  expectBroken(() => b.agree(dummy), 'self.id() == other.id()');
});

test('each rule of FracGhost', () => {
  const a = FracGhost.new('x', 4);
  const [b, c, stranger] = [a.split(1), a.split(1), FracGhost.new('x', 4)];
  a.agree(b);
  for (const total of [0, -1, 1.5]) expectBroken(() => FracGhost.new(1, total), 'TOTAL > 0');
  for (const n of [0, 2, -1, 0.5, NaN, '1']) expectBroken(() => a.split(n), '0 < n < self.frac()');
  expect(expectBroken(() => a.update('y'), 'self.frac() == TOTAL')).toMatchObject({
    where: 'FracGhost.update',
    values: { 'self.frac()': '2', TOTAL: '4' },
  });
  expectBroken(() => a.updateWith(b, 'y'), 'self.frac() + other.frac() == TOTAL');
  expectBroken(() => a.updateWith(a, 'y'), 'used twice at once');
  expectBroken(() => a.combine(a), 'used twice at once');
  expectBroken(() => a.combine(stranger), 'self.id() == other.id()');
  expectBroken(() => a.updateWith(stranger, 'y'), 'self.id() == other.id()');
  a.combine(c);
  for (const use of [() => a.combine(c), () => c.view(), () => c.frac(), () => b.agree(c)]) {
    expectBroken(use, 'a consumed token cannot be used');
  }
});

test('the example and the rules of GhostVarAuth', () => {
  const [auth, client] = GhostVarAuth.new(1);
  expect([auth.view(), client.view(), auth.id()]).toEqual([1, 1, client.id()]);
  auth.update(client, 2);
  auth.agree(client);
  expect(rows()).toEqual({ 'Auth#1=2': 1, 'Var#1=2': 1 });
  const [, stranger] = GhostVarAuth.new(2);
  expectBroken(() => auth.update(stranger, 3), 'self.id() == v.id()');
  expectBroken(() => auth.agree(stranger), 'self.id() == v.id()');
  expectBroken(() => auth.update(auth, 3), 'a genuine GhostVar');
});

describe.each([
  ['FracGhost', () => FracGhost.new({ n: [1] })],
  ['GhostVar', () => GhostVarAuth.new({ n: [1] })[1]],
  ['a kind of the user’s', () => defineToken('File').mint({ n: [1] })],
])('%s is unforgeable', (_, make) => {
  test('it cannot be made or copied', () => {
    const token = make();
    const prototype = Object.getPrototypeOf(token);
    expectBroken(() => new token.constructor(), 'cannot be forged');
    expectBroken(() => token.clone(), 'cannot be copied');
    for (const fake of [
      { ...token },
      Object.create(token),
      Object.create(prototype),
      new Proxy(token, {}),
    ]) {
      expectBroken(() => prototype.view.call(fake), 'the token is a genuine');
    }
    expect(() => structuredClone(token)).toThrow(/cloned/);
  });

  test('it cannot be changed', () => {
    const token = make();
    expectBroken(() => (token.frac = 9), 'cannot be changed');
    expectBroken(() => Object.defineProperty(token, 'view', { value: 1 }), 'cannot be changed');
    expectBroken(() => Object.setPrototypeOf(token, null), 'cannot be changed');
    token.view().n.push(2);
    expect(token.view()).toEqual({ n: [1] });
  });

  test('it ends with its run', () => {
    const token = make();
    startRun();
    expectBroken(() => token.view(), 'consumed by = startRun');
  });
});

test('a value is copied on its way in, and a token in it gives no permission', () => {
  const [inner, list] = [FracGhost.new(1), [1]];
  const outer = FracGhost.new({ inner, list });
  list.push(2);
  inner.update(2);
  expect([outer.view().list, outer.view().inner.view()]).toEqual([[1], 1]);
  expectBroken(() => outer.view().inner.split(1), 'a ghost copy gives no permission');
  expectBroken(() => Ghost(inner).view().update(3), 'a ghost copy gives no permission');
});

test('a kind of the user’s is minted and consumed only by its authority', () => {
  const Coins = defineToken('Coins', ({ amount }) => amount);
  const purse = Coins.mint({ amount: 5 });
  expect([rows(), Coins.borrow(purse), purse.id()]).toEqual([
    { 'Coins#1=(amount: 5)': 5 },
    { amount: 5 },
    1,
  ]);
  const counterfeit = defineToken('Coins').mint({ amount: 9 });
  expectBroken(() => Coins.consume(counterfeit), 'a genuine Coins');
  expectBroken(() => Coins.mint({ amount: 1, inside: vstd.seq(purse) }), 'only spec fields');
  expectBroken(() => Coins.mint({ amount: -1 }), 'shares(fields) >= 0');
  expect(Coins.consume(purse)).toEqual({ amount: 5 });
  expectBroken(() => Coins.consume(purse), 'consumed by = Coins.consume');
});

test('shares are conserved and agree, whatever is tried', () => {
  const attempt = fc.tuple(
    fc.constantFrom('split', 'split', 'combine', 'take', 'update', 'updateWith'),
    fc.nat(),
    fc.nat(),
    fc.integer({ min: -1, max: 4 }),
  );
  fc.assert(
    fc.property(fc.array(attempt, { maxLength: 40, size: 'max' }), (attempts) => {
      startRun();
      const tokens = [FracGhost.new(0, 6), FracGhost.new(0, 3)];
      for (const [name, i, j, n] of attempts) {
        const args = ['combine', 'updateWith'].includes(name)
          ? [tokens[j % tokens.length], n]
          : [n];
        const before = liveTokens();
        try {
          tokens.push(...[tokens[i % tokens.length][name](...args)].filter(Boolean));
        } catch (error) {
          if (!(error instanceof ContractError)) throw error;
          expect(liveTokens()).toBe(before);
        }
      }
      const live = tokens.filter((token) => !String(token).endsWith('consumed)'));
      expect(rows()).toEqual(
        Object.fromEntries(live.map((token) => [String(token).split(' ')[0], token.frac()])),
      );
      for (const [id, total] of [
        [1, 6],
        [2, 3],
      ]) {
        const parts = live.filter((token) => token.id() === id);
        expect(parts.reduce((sum, token) => sum + token.frac(), 0)).toBe(total);
        expect(new Set(parts.map((token) => token.view())).size).toBe(1);
      }
    }),
  );
});
