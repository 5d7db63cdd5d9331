import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Evaluator } from '../../notation/evaluator.js';
import { parseLaw } from '../syntax/parse-law.js';
import { lemma, randomStatement, randomValues } from '../testing/random-laws.js';
import { rewritesAt } from './rewrites.js';

/** The law after the rewrite with this title, with the cursor at the `$`. */
function after(title, marked, isFailing = () => true) {
  const offers = rewritesAt(parseLaw(marked.replace('$', '')), marked.indexOf('$'), isFailing);
  return offers.find((offer) => offer.title.startsWith(title))?.source;
}

test.each([
  ['Move', '$B ⊆ A ⇒ A ∩ B = B // why', 'requires B ⊆ A\nensures A ∩ B = B // why'],
  [
    'Move',
    'requires a <= b $ensures (b <= a) ==> a == b',
    'requires a <= b, b <= a ensures a == b',
  ],
  [
    'Move',
    'proof fn f()\n  ensures $x in a ==> x != y,\n{}',
    'proof fn f()\n  requires x in a,\n  ensures x != y,\n{}',
  ],
  [
    'Move',
    'requires\n  a <= b,\nensures $b <= c ==> a <= c',
    'requires\n  a <= b,\n  b <= c,\nensures a <= c',
  ],
  ['Move', '$A = B', undefined],
  ['Restate', '$ensures A = B // no', 'ensures A = B // no\n{\n  assert(A = B);\n}'],
  ['Restate', 'ensures $n = |A| {}', 'ensures n = |A| {\n  assert(n = |A|);\n}'],
  [
    'Restate',
    'ensures $A = B {\n    assume(A ⊆ B);\n}',
    'ensures A = B {\n    assume(A ⊆ B);\n    assert(A = B);\n}',
  ],
  ['Restate', 'ensures $A = B { assert(A == B); }', undefined],
  ['Split', 'A $⊆ B', 'A ⊂ B ∨ A = B'],
  ['Split', 'A = C ∧ (A ⊎ C) $⊇ B', 'A = C ∧ (A ⊎ C ⊃ B ∨ A ⊎ C = B)'],
  ['Split', '!a.$subset_of(b)', '!(a < b || a == b)'],
  ['Split', '|A| $≤ n', '|A| < n ∨ |A| = n'],
  ['Split', 'A ∪ B $= B', 'A ∪ B ⊆ B ∧ B ⊆ A ∪ B'],
  ['Split', 'ensures\n  a $=~= b,', 'ensures\n  a <= b,\n  b <= a,'],
  ['Split', 'A ⊆ B $⊆ C ⊆ D', 'A ⊆ B ∧ (B ⊂ C ∨ B = C) ∧ C ⊆ D'],
  ['Split', '¬ A $= B = C', '¬ ((A ⊆ B ∧ B ⊆ A) ∧ B = C)'],
  ['Unfold', 'A $∪ B = A', '∀x. max(count(x, A), count(x, B)) = count(x, A)'],
  ['Unfold', 'A $⊆ ∅ ⇒ x ∉ A', '(∀y. count(y, A) ≤ 0) ⇒ x ∉ A'],
  ['Unfold', '2 * a.$add(b).count(x) == 0', '2 * (a.count(x) + b.count(x)) == 0'],
  ['Unfold', 'x $∈ A − (B ⊎ C)', 'max(count(x, A) − (count(x, B) + count(x, C)), 0) > 0'],
  ['Unfold', 'a.$is_disjoint_from(b)', 'forall|x| a.count(x) == 0 || b.count(x) == 0'],
  ['Replace old', 'a.$ext_equal(b)', 'a =~= b'],
  ['Replace old', 'a == b && $imply(a <= b, b <= a)', 'a == b && (a <= b ==> b <= a)'],
  ['Replace old', '$imply(a <= b ==> a == b, b <= a)', '(a <= b ==> a == b) ==> b <= a'],
  ['Replace old', '$equal(a + b, c)', 'a + b == c'],
  ['Replace old', 'a <= b $>>= a === b', 'a <= b ==> a === b'],
  ['Replace old', 'a $=== b', 'a == b'],
  ['Replace old', '$forall(|x: V| x in a) || a == a', '(forall|x: V| x in a) || a == a'],
  [
    'Replace old',
    '$requires([a <= b, b <= a]) ensures a == b',
    'requires a <= b, b <= a, ensures a == b',
  ],
  [
    'Replace all',
    '$#[proof]\nfn f(a: Multiset<V>) {\n  requires([exists(|x| equal(a.count(x), 1))]);\n  ensures([a !== {}]);\n  assert(a === a);\n}',
    'proof fn f(a: Multiset<V>)\n  requires exists|x| a.count(x) == 1,\n  ensures a != {},\n{\n  assert(a == a);\n}',
  ],
])('%s: %s', (title, before, expected) => expect(after(title, before)).toBe(expected));

test('unfolding stops short of a text that doubles at each step', () => {
  expect(after('Unfold', `$A${' △ A'.repeat(60)} = A`)).toMatch(/^∀x\. count\(x, A △ A/);
});

test('an ensures that holds is not restated', () => {
  expect(after('Restate', '$ensures A = A', () => false)).toBeUndefined();
});

test('splitting, unfolding and moving a premise keep the meaning of a law', () => {
  const truth = ({ clauses }, values) => {
    const holds = (kind) =>
      clauses.every((c) => c.kind !== kind || new Evaluator(values).valueOf(c.statement));
    return !holds('requires') || holds('ensures');
  };
  let checked = 0;
  fc.assert(
    fc.property(randomStatement, fc.nat(), randomValues, (statement, place, values) => {
      const law = parseLaw(lemma(statement));
      for (const { source } of rewritesAt(law, law.source.length - (place % statement.length))) {
        checked++;
        expect(truth(parseLaw(source), values)).toBe(truth(law, values));
      }
    }),
  );
  expect(checked).toBeGreaterThan(100);
});
