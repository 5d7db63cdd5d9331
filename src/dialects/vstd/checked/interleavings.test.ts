import { beforeEach, expect, test } from 'vitest';
import { resetLedger } from '../../ledger.js';
import * as vstd from '../index.js';
import {
  assert,
  AtomicInvariant,
  checkInterleavings,
  openAtomicInvariant,
  PAtomic,
  runSchedule,
  ScheduleError,
  trusted,
} from '../index.js';
import { rows } from '../testing/broken.js';

beforeEach(() => resetLedger());

function counter(increment) {
  return () => {
    const [cell, perm] = PAtomic.new(0);
    const inv = AtomicInvariant.new(null, perm, 0, (_, p) => p.view() <= 2);
    const atomically = (name, ...args) => {
      let result;
      openAtomicInvariant(inv, () => void (result = cell[name](perm, ...args)));
      return result;
    };
    return {
      threads: { a: increment(atomically), b: increment(atomically) },
      after: () => assert(perm.view() === 2, 'both increments count'),
    };
  };
}

const racy = counter(function* (atomically) {
  const seen = atomically('load');
  yield;
  atomically('store', seen + 1);
});

function failureOf(call) {
  try {
    call();
  } catch (error) {
    return error;
  }
}

test('a lost update is found, and only its schedule is replayed to the panel', () => {
  const events = [];
  resetLedger({
    pause: () => events.push('pause'),
    resume: () => events.push(`resume ${vstd.liveTokens()}`),
    thread: (name) => events.push(name ?? '.'),
  });
  const error = failureOf(() => checkInterleavings(racy));
  expect(error).toBeInstanceOf(ScheduleError);
  expect(error).toMatchObject({
    name: 'ContractError',
    schedule: [...'abab'],
    clause: 'both increments count',
  });
  expect(error.message).toContain('in the order a, b, a, b.');
  expect(events).toEqual(['pause', 'resume {}', ...'a.b.a.b.']);
  expect(rows()).toEqual({ 'Atomic#1=1': 1, 'AtomicInvariant#1': 1 });
  expect(() => runSchedule(racy, error.schedule)).toThrow(ScheduleError);
  runSchedule(racy, [...'aabb']);
  expect(() => runSchedule(racy, [...'aaa'])).toThrow(/No thread named "a"/);
});

test('a compare-and-exchange loop passes, and the search leaves nothing behind', () => {
  const retrying = counter(function* (atomically) {
    for (;;) {
      const seen = atomically('load');
      yield;
      if (atomically('compareExchange', seen, seen + 1).ok) return;
      yield;
    }
  });
  expect(checkInterleavings(retrying)).toEqual({ schedules: 6, complete: true });
  expect([rows(), trusted()]).toEqual([{}, []]);
});

test('every interleaving is tried once', () => {
  const seen = new Set();
  const result = checkInterleavings(() => {
    let order = '';
    const thread = (name) =>
      function* () {
        order += name;
        yield;
        order += name;
      };
    return { threads: [...'abc'].map(thread), after: () => seen.add(order) };
  });
  expect([result.schedules, seen.size]).toEqual([90, 90]);
});

test('a bound ends the search, and goes on the trust list', () => {
  const spinning = counter(function* () {
    for (;;) yield;
  });
  expect(checkInterleavings(spinning, { maxSteps: 5 })).toEqual({ schedules: 32, complete: false });
  expect(checkInterleavings(spinning, { maxSchedules: 9 })).toEqual({
    schedules: 9,
    complete: false,
  });
  expect(trusted().map(({ kind, what }) => `${kind}: ${what}`)).toEqual([
    'bound: interleavings past 5 steps or 10,000 schedules',
    'bound: interleavings past 40 steps or 9 schedules',
  ]);
});

test('a missing yield cannot hide a race', () => {
  // eslint-disable-next-line require-yield
  const hasty = counter(function* (atomically) {
    atomically('store', atomically('load') + 1);
  });
  expect(() => checkInterleavings(hasty)).toThrow('a thread yields between two atomic operations');
});

test.each([
  () =>
    vstd.openLocalInvariant.bind(
      null,
      vstd.LocalInvariant.new(null, 0, 0, () => true),
      (n) => n,
    ),
  () => vstd.InvCell.prototype.get.bind(vstd.InvCell.new(0, () => true)),
])('what is not Sync belongs to one thread: %#', (make) => {
  const using = (names) => () => {
    const use = make();
    function* thread() {
      yield use();
      use();
    }
    return { threads: Object.fromEntries(names.map((name) => [name, thread])) };
  };
  expect(checkInterleavings(using(['a'])).complete).toBe(true);
  expect(() => checkInterleavings(using(['a', 'b']))).toThrow('not shared between threads');
});

test('state from outside the set-up is noticed, and so are bad threads', () => {
  let runs = 0;
  function* flaky() {
    if (runs++ === 0) throw new Error('Only once.');
    yield;
  }
  expect(() => checkInterleavings(() => ({ threads: [flaky] }))).toThrow(/did not do the same/);
  expect(() => checkInterleavings(() => ({ threads: [() => 1] }))).toThrow(/is a function\*/);
  expect(() => checkInterleavings(() => {})).toThrow(/must return \{ threads \}/);
});

test('an after that returns false fails the schedule', () => {
  const setup = () => ({
    threads: [
      function* () {
        yield;
      },
    ],
    after: () => false,
  });
  expect(() => vstd.checkInterleavings(setup)).toThrow('after returned false');
});
