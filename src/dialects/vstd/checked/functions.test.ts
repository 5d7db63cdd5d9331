import { beforeEach, describe, expect, test } from 'vitest';
import { resetLedger } from '../../ledger.js';
import { MultiSet } from '../../mset/index.js';
import * as vstd from '../index.js';
import {
  assert,
  assume,
  axiom,
  execFn,
  external,
  externalBody,
  FracGhost,
  Ghost,
  old,
  proof,
  proofFn,
  specFn,
  Tracked,
  trusted,
  trustReport,
} from '../index.js';
import { expectBroken } from '../testing/broken.js';

beforeEach(() => resetLedger());

describe('the examples of the syntax guide', () => {
  test('a spec function', () => {
    const f = specFn(
      {
        name: 'f',
        recommends: [(i) => i !== 0, (i, j) => i <= j],
        decreases: (i, j) => [i, j],
        when: (i) => 0 <= i,
      },
      (i, j) => i + j,
    );
    expect(f(1, 2)).toBe(3);
    expectBroken(() => f(3, 2), 'f: `recommends (i, j) => i <= j` is broken, with i = 3, j = 2.');
    expectBroken(() => f(-1, 2), 'when (i) => 0 <= i');
  });

  test('a proof function', () => {
    const f = proofFn(
      { requires: { nonzero: (i) => i !== 0 }, ensures: [(k) => k !== 1, (k, i) => k === i + 1] },
      (i, j, t) => {
        const copy = Ghost(t).view();
        assert(t.take().id() === copy.id());
        return i + 1;
      },
    );
    expect(f(5, 6, FracGhost.new(0))).toBe(6);
    expectBroken(() => f(0), 'requires nonzero');
  });

  test('exec functions with wrappers', () => {
    const lemma = proofFn({}, (i, t) => t.bounded());
    const f = execFn(
      { requires: [(i, j) => i !== j.view(), (i) => i < 10], ensures: (k, i) => k === i + 1 },
      (i, j, t) => {
        const sum = Ghost(proof(() => i + j.view()));
        const moved = t.get();
        proof(() => lemma(i, moved));
        assert(() => sum.view() === i + j.view());
        return i + 1;
      },
    );
    const g = execFn({}, (t) => f(5, Ghost(6), Tracked(t.get())));
    const wrapped = Tracked(FracGhost.new(0));
    expect(g(wrapped)).toBe(6);
    expectBroken(() => g(wrapped), 'consumed by = Tracked.get');
    const bare = FracGhost.new(0);
    expectBroken(() => g(bare), 'takes a token in Tracked or Ghost');
  });

  test('structs of wrappers', () => {
    const f = execFn({}, (t) => {
      const x = { x: 7, g: Ghost(9), t };
      return proof(() => [Ghost({ i: x.g.view() + 1 }), Tracked({ g: x.g.view(), t: x.t.get() })]);
    });
    const [z, y] = f(Tracked(3));
    expect([z.view(), y.get()]).toEqual([{ i: 10 }, { g: 9, t: 3 }]);
  });
});

describe('modes', () => {
  const makers = { spec: specFn, proof: proofFn, exec: execFn };
  const allowed = { spec: ['spec'], proof: ['spec', 'proof'], exec: ['exec'] };
  const pairs = Object.keys(makers).flatMap((a) => Object.keys(makers).map((b) => [a, b]));

  test.each(pairs)('%s calling %s', (caller, callee) => {
    const call = makers[caller](
      {},
      makers[callee]({}, () => 1),
    );
    if (allowed[caller].includes(callee)) expect(call()).toBe(1);
    else expectBroken(call, `${caller} code`);
  });

  test('spec code changes nothing, and exec code reads no ghost', () => {
    const [token, cell] = [FracGhost.new(0), vstd.InvCell.new(0, () => true)];
    expectBroken(
      specFn({}, () => token.split(1)),
      'spec code calls only spec',
    );
    expectBroken(
      execFn({ requires: () => token.update(1) }, () => {}),
      'spec code calls only spec',
    );
    expectBroken(
      proofFn({}, () => cell.set(1)),
      'proof code calls only',
    );
    expectBroken(
      execFn({}, () => Ghost(1).view()),
      'only in proof',
    );
    expectBroken(
      execFn({}, () => Tracked(1).view()),
      'only in proof',
    );
    expect(Ghost(1).view()).toBe(1);
  });
});

describe('ensures', () => {
  class Account {
    balance = 5;
  }
  class Stack {
    #items = [];
    push = (item) => this.#items.push(item);
    view() {
      return vstd.view(this.#items);
    }
  }

  test.each([
    [[1], (list) => list.push(2), (list) => list.length],
    [{ a: { n: 1 } }, (record) => record.a.n++, (record) => record.a.n],
    [new Map(), (map) => map.set(1, 1), (map) => map.size],
    [new Uint8Array(1), (bytes) => bytes[0]++, (bytes) => bytes[0]],
    [new Account(), (account) => account.balance++, (account) => account.balance],
    [new Stack(), (stack) => stack.push(1), (stack) => stack.view().len()],
    [MultiSet.from('a'), (bag) => bag.insert('a'), (bag) => bag.len()],
  ])('old gives the argument as it was: %#', (value, grow, size) => {
    const ensures = (_, x) => size(x) === size(old(x)) + 1;
    execFn({ ensures }, grow)(value);
    expectBroken(() => execFn({ ensures }, () => {})(value), 'ensures');
  });

  test('old of a token, and a failure undoes the call', () => {
    const token = FracGhost.new(0, 5);
    const ensures = (part, t) => t.frac() === old(t).frac() - 1;
    const lend = proofFn({ name: 'lend', ensures }, (t, n) => (t.update(n), t.split(n)));
    const error = expectBroken(() => lend(token, 2), 'ensures (part, t) => t.frac()');
    expect(error.values).toMatchObject({
      t: 'Frac#1a=2 (3 of 5 shares)',
      'old(t)': 'Frac#1a=0 (5 of 5 shares, ghost copy)',
    });
    expect([token.frac(), token.view(), lend(token, 1).frac()]).toEqual([5, 0, 1]);
    const halve = execFn(
      { ensures: (_, t) => t.view().frac() * 2 === old(t).view().frac() },
      (t) => void t.borrow().split(2),
    );
    halve(Tracked(token));
    expect(token.frac()).toBe(2);
  });

  test('old has no meaning elsewhere', () => {
    expect(() => old(1)).toThrow(/only in an ensures/);
    expect(execFn({ ensures: () => old([]) }, () => {})).toThrow(/was not one/);
  });

  test('a long linked list is remembered without recursion', () => {
    let list = null;
    for (let i = 0; i < 50_000; i++) list = { i, next: list };
    expect(execFn({ ensures: (i, head) => i === old(head).i }, (head) => head.i--)(list)).toBe(
      49_999,
    );
  });
});

describe('decreases', () => {
  test('a measure may be a list, or a collection', () => {
    const ackermann = specFn({ decreases: (m, n) => [m, n] }, (m, n) =>
      m === 0 ? n + 1 : ackermann(m - 1, n === 0 ? 1 : ackermann(m, n - 1)),
    );
    const sum = specFn({ decreases: (s) => s }, (s) =>
      s.len() ? s.first() + sum(s.dropFirst()) : 0,
    );
    expect([ackermann(2, 3), sum(vstd.seq(1, 2, 3))]).toEqual([9, 6]);
  });

  test('it must fall, and not below 0', () => {
    const step = execFn({ decreases: (n) => n }, (n, by) => n === 0 || step(n - by, by));
    expectBroken(() => step(3, 0), 'measure before = [3], measure now = [3]');
    expectBroken(() => step(3, 2), 'measure now = [-1]');
    expect(step(4, 2)).toBe(true);
  });

  test('recursive ghost code needs one, but a callback is not recursion', () => {
    const loop = proofFn({}, () => loop());
    expectBroken(loop, 'has a decreases clause');
    const every = specFn({}, (list, test) => list.every(test));
    expect(every([[1]], (row) => every(row, (n) => n > 0))).toBe(true);
  });
});

test.each([
  [() => execFn({ require: () => true }, () => {}), /cannot have "require"/],
  [() => specFn({ requires: () => true }, () => {}), /cannot have "requires"/],
  [() => execFn({ requires: true }, () => {}), /requires clause must be a function/],
  [() => execFn(() => {}), /contract comes first/],
  [execFn({ decreases: () => 0.5 }, () => {}), /whole numbers/],
  [execFn({}, async () => {}), /cannot await/],
])('a bad contract is refused: %#', (call, message) => {
  expect(call).toThrow(message);
});

describe('trust', () => {
  test('assert checks, and assume records once for each place', () => {
    expectBroken(() => assert(() => 1 > 2), 'assert: `1 > 2` is broken.');
    expect(trustReport()).toBe('Nothing was taken on trust.');
    for (const n of [1, 0, 1]) assume(n > 0, 'n > 0');
    assume(() => vstd.Set.new(Boolean).finite(), 'it is finite');
    expect(trustReport()).toMatch(
      /^assume: n > 0 \(functions.test.ts:\d+\), which was false\nassume: it is finite \(functions.test.ts:\d+\)$/,
    );
  });

  test('axioms and external bodies are recorded when used, at the line that the panel gives', () => {
    let line = 4;
    resetLedger({ currentLine: () => line++ });
    const clock = external(() => 42, 'clock');
    const now = externalBody({ name: 'now', ensures: (t) => t < 0 }, () => clock());
    const squares = axiom({
      name: 'squares',
      requires: (n) => n > 1,
      ensures: (_, n) => n * n > n,
    });
    axiom({ name: 'unused' });
    expect(execFn({}, () => (proof(() => squares(2)), now()))()).toBe(42);
    expectBroken(() => squares(1), 'requires');
    expect(trusted()).toEqual([
      { kind: 'axiom', what: 'squares', where: 'line 4', line: 4, refuted: false },
      { kind: 'external body', what: 'now', where: 'line 5', line: 5, refuted: true },
      { kind: 'external', what: 'clock', where: 'line 6', line: 6, refuted: false },
    ]);
  });

  test.each([specFn, proofFn, execFn])(
    'checked code cannot call an external function: %#',
    (make) => {
      expectBroken(
        make(
          {},
          external(() => 1),
        ),
        'checked code calls no external function',
      );
    },
  );
});
