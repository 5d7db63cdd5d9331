import { beforeEach, describe, expect, test } from 'vitest';
import * as vstd from '../index.js';
import {
  AtomicInvariant,
  FracGhost,
  Ghost,
  InvCell,
  LocalInvariant,
  openAtomicInvariant,
  openLocalInvariant,
  PAtomic,
} from '../index.js';
import { expectBroken, rows } from '../testing/broken.js';

beforeEach(vstd.startRun);
const always = () => true;

describe('InvCell', () => {
  test('the example with a function', () => {
    const allowed = (v) => v === 5 || v === 13;
    const cell = InvCell.new(5, Ghost(allowed));
    expect([cell.get(), cell.predicate(), cell.inv(6)]).toEqual([5, allowed, false]);
    cell.set(13);
    expectBroken(
      () => cell.set(6),
      'requires self.inv(val): (v) => v === 5 || v === 13` is broken, with val = 6',
    );
    expectBroken(() => cell.replace(6), 'self.inv(val)');
    expect([cell.replace(5), cell.intoInner()]).toEqual([13, 5]);
    expectBroken(() => cell.get(), 'consumed');
  });

  test('the example with a class', () => {
    class FixedParity {
      constructor(parity) {
        this.parity = parity;
      }
      predicate(v) {
        return v % 2 === this.parity;
      }
    }
    expect(InvCell.new(20, Ghost(new FixedParity(0))).get()).toBe(20);
    expect(InvCell.new(23, new FixedParity(1)).get()).toBe(23);
    expectBroken(() => InvCell.new(23, new FixedParity(0)), 'pred.predicate(val)');
  });

  test('a reference gives no way around the predicate', () => {
    const list = [1];
    const cell = InvCell.new(list, (v) => v.length === 1);
    list.push(2);
    cell.get().push(3);
    expect(cell.get()).toEqual([1]);
    const date = new Date(0);
    const held = InvCell.new(date, (v) => v.getTime() === 0);
    date.setTime(1);
    expectBroken(() => held.get(), 'ensures self.inv(val)');
  });
});

describe.each([
  [LocalInvariant, openLocalInvariant],
  [AtomicInvariant, openAtomicInvariant],
])('%o', (Invariant, open) => {
  test('the predicate holds at creation and at each close, and may fail between', () => {
    const below = { inv: (k, v) => v.n < k };
    expectBroken(() => Invariant.new(3, { n: 3 }, 0, below), 'requires Pred::inv(k, v)');
    const inv = Invariant.new(3, { n: 0 }, 7, below);
    expect([inv.constant(), inv.namespace(), inv.inv({ n: 3 })]).toEqual([3, 7, false]);
    open(inv, (v) => ({ n: v.n + 1 }));
    open(inv, (v) => {
      v.n += 100;
      v.n -= 99;
    });
    expectBroken(() => open(inv, (v) => void v.n++), 'with k = 3, v = (n: 3)');
    expectBroken(() => open(inv, () => void inv.intoInner()), 'an open invariant is not consumed');
    expect(inv.intoInner()).toEqual({ n: 2 });
    expectBroken(() => open(inv, always), 'consumed');
  });

  test('a namespace is open once at a time', () => {
    const [a, twin, other] = [1, 1, 2].map((ns) => Invariant.new(null, 0, ns, always));
    expectBroken(() => open(a, () => open(a, () => {})), 'not opened twice at once');
    expectBroken(() => open(a, () => open(twin, () => {})), 'namespace = 1');
    open(a, () => open(other, (n) => n + 1));
    expect(other.intoInner()).toBe(1);
  });

  test('it owns the tokens in it, and a failed block gives them all back', () => {
    const token = FracGhost.new('x', 3);
    const inv = Invariant.new(
      null,
      { held: vstd.seq(token) },
      0,
      (_, v) => v.held.first().frac() > 1,
    );
    expectBroken(() => token.split(1), 'used only while that is open');
    expectBroken(() => Invariant.new(null, token, 1, always), 'used only while that is open');
    let taken;
    expectBroken(() => open(inv, () => void (taken = token.split(2))), 'on closing');
    expectBroken(() => taken.frac(), 'consumed by = "a rollback"');
    expectBroken(() => open(inv, (v) => ({ ...v, again: token })), 'cannot be copied');
    expect(() => open(inv, () => (token.update('y'), JSON.parse('')))).toThrow(SyntaxError);
    expect(() => open(inv, async () => {})).toThrow(/cannot await or yield/);
    expectBroken(() => token.split(1), 'used only while that is open');
    open(inv, () => void (taken = token.split(1)));
    inv.intoInner().held.first().combine(taken);
    expect(rows()).toEqual({ 'Frac#1a=x': 3 });
  });
});

describe('atomic blocks', () => {
  const make = (ns = 0) => {
    const [cell, perm] = PAtomic.new(0);
    return { cell, perm, inv: AtomicInvariant.new(null, perm, ns, always) };
  };

  test('one atomic operation is allowed, with any ghost code', () => {
    const { cell, perm, inv } = make();
    openAtomicInvariant(inv, () => {
      cell.fetchAdd(perm, 5);
      FracGhost.new(0).split(1);
    });
    expect(perm.view()).toBe(5);
    expectBroken(() => cell.load(perm), 'used only while that is open');
  });

  test('a second is refused, in a nested block too, and so is other exec code', () => {
    const [{ cell, perm, inv }, inner] = [make(), make(1)];
    const plain = InvCell.new(0, always);
    const block = (work) => () => openAtomicInvariant(inv, () => void work());
    expectBroken(
      block(() => cell.store(perm, cell.fetchAdd(perm, 1))),
      'at most one atomic operation',
    );
    expectBroken(
      block(() => [cell.load(perm), openAtomicInvariant(inner.inv, (p) => inner.cell.store(p, 1))]),
      'the first = PAtomic.load',
    );
    expectBroken(
      block(() => plain.get()),
      'no exec code but its atomic operation',
    );
    expectBroken(block(vstd.execFn({}, () => 1)), 'no exec code but its atomic operation');
  });

  test('a function marked atomic is one operation, and has one', () => {
    const { cell, perm, inv } = make();
    const add = (times) =>
      vstd.execFn({ atomic: true }, () => times.forEach((n) => cell.fetchAdd(perm, n)));
    openAtomicInvariant(inv, () => add([1])());
    expectBroken(
      () => openAtomicInvariant(inv, () => add([1, 1])()),
      'at most one atomic operation',
    );
    expectBroken(
      () => openAtomicInvariant(inv, () => add([])() ?? add([])()),
      'at most one atomic operation',
    );
    expect(perm.view()).toBe(1);
  });

  test('proof code opens one with a credit', () => {
    const inv = AtomicInvariant.new(null, 0, 0, always);
    expectBroken(
      () => vstd.proof(() => openAtomicInvariant(inv, (n) => n)),
      'openAtomicInvariantInProof',
    );
    expectBroken(() => vstd.proof(vstd.createOpenInvariantCredit), 'proof code calls only');
    const credit = vstd.createOpenInvariantCredit();
    const spend = () =>
      vstd.proof(() => vstd.openAtomicInvariantInProof(credit, inv, (n) => n + 1));
    spend();
    expectBroken(spend, 'consumed');
    expect(inv.intoInner()).toBe(1);
  });
});

test('the operations of an atomic cell', () => {
  const [cell, perm] = PAtomic.new(1);
  expect([
    cell.swap(perm, 5),
    cell.fetchAdd(perm, 3),
    cell.fetchSub(perm, 1),
    cell.load(perm),
  ]).toEqual([1, 5, 8, 7]);
  expect(cell.compareExchange(perm, 0, 9)).toEqual({ ok: false, value: 7 });
  expect(cell.compareExchange(perm, 7, 9)).toEqual({ ok: true, value: 7 });
  const [flag, flagPerm] = PAtomic.new(false);
  expectBroken(() => cell.load(flagPerm), 'self.id() == perm.id()');
  expectBroken(() => flag.store(flagPerm, 1), 'a boolean');
  expectBroken(() => cell.fetchAdd(perm, Number.MAX_SAFE_INTEGER), 'a safe integer');
  expect([cell.intoInner(perm), rows()]).toEqual([9, { 'Atomic#2=false': 1 }]);
});
