import { expect, test } from 'vitest';
import { parseLaw } from '../laws/syntax/parse-law.js';
import { completionsAt, declarationAt, helpAt } from './law-help.js';

/** The law without its `$`, and where that was. */
const at = (marked) => [parseLaw(marked.replace('$', '')), marked.indexOf('$')];

test.each([
  ['proof fn f(n: nat, m: Multiset) ensures $m = m', 19],
  ['x ∈ A ⇒ ∀x. x$ ∈ A', 9],
  ['∀x. (∃x. x ∈ A) ∧ $x ∈ A', 1],
  ['A ∪ B = $B ∪ A', 4],
  ['A ∪ B = B ∪ $∅', undefined],
])('the declaration in %s', (marked, start) => {
  expect(declarationAt(...at(marked))?.start).toBe(start);
});

test.each([
  ['A $+ B = A', 'Sum', 'counts add'],
  ['|A| $+ 1 = n', 'Plus', 'whole numbers'],
  ['|A| = $n', 'n', 'natural number'],
  ['proof fn f($k: int) ensures k = k', 'k', 'below zero'],
  ['a.$sub(b) == a', 'Difference', 'stops at 0'],
  ['$requires A = B ensures B = A', 'requires', 'Hypotheses'],
  ['$∃x. x ∈ A', 'There exists', 'some element'],
])('the help in %s', (marked, title, words) => {
  expect(helpAt(...at(marked))).toMatchObject({ title, text: expect.stringContaining(words) });
});

test('completion offers methods after a dot, and names and words elsewhere', () => {
  const labels = (text) => completionsAt(text, text.length).map(({ label }) => label);
  expect(labels('bag.in')).toContain('insert');
  expect(labels('bag.in')).not.toContain('requires');
  expect(labels('bag.len() = ba')).toEqual(expect.arrayContaining(['bag', 'supp', 'union ∪']));
  expect(labels('bag.len() = ba')).not.toContain('ba');
  expect(labels('∀x.')).toEqual([]);
  expect(labels('A = A // su')).toEqual([]);
});
