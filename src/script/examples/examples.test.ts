import { expect, test } from 'vitest';
import { runHere } from '../testing/run-here.js';
import { EXAMPLES } from './index.js';

const PRINTED: Record<string, string[]> = {
  'Anagram check': ['true', 'false'],
  'Sliding window': ['The shortest is "bbagean".'],
  'Prime factors': [
    'gcd 36 lcm 7560',
    '360 = {2: 3, 3: 2, 5: 1}',
    '756 = {2: 2, 3: 3, 7: 1}',
    'gcd = {2: 2, 3: 2}',
    'lcm = {2: 3, 3: 3, 5: 1, 7: 1}',
  ],
  'Stock ledger': [
    'Filled {bolt: 3, nut: 3}',
    'Short of {nut: 2}',
    'Filled {nut: 5, washer: 2}',
    'Left: {bolt: 5, nut: 2, washer: 2}',
  ],
  'Making change': ['Paid with {1: 1, 10: 3, 25: 1}'],
  'Find the bug': ['Expected 9 coins, found 7.'],
  'Three kinds of union': [
    'Ms.union = {fig: 2, pear: 1, plum: 1}',
    'mset | = {fig: 3, pear: 1, plum: 1}',
    'vstd add = {fig: 3, pear: 1, plum: 1}',
    'lax delete = {fig: 2, pear: 1}',
  ],
};

test.each(EXAMPLES)('$title prints what it should and records steps', async ({ title, source }) => {
  const run = await runHere(source);
  expect(run.failure).toBeUndefined();
  expect(run.printed).toEqual(PRINTED[title]);
  expect(run.steps.length).toBeGreaterThan(3);
});

test('the planted bug is a step that gains a penny and no dime', async () => {
  const { source } = EXAMPLES.find(({ title }) => title === 'Find the bug')!;
  expect((await runHere(source)).steps).toContain('14 assign till: penny 0→1');
  const mended = await runHere(source.replace('union', 'sum'));
  expect(mended.printed).toEqual(['Expected 9 coins, found 9.']);
});
