import { expect, test } from 'vitest';
import { checkLaw } from './index.js';
import { Session } from './solver/session.js';
import { z3 } from './solver/z3.js';
import { suggestHypotheses } from './suggest.js';
import { parseLaw } from './syntax/parse-law.js';

const suggest = (source, goal = 0) => suggestHypotheses(parseLaw(source), goal, new Session(z3));

test.each([
  ['(A − B) ⊎ B = A', 'B ⊆ A ⇒ (A − B) ⊎ B = A'],
  ['|A ∪ B| = |A| + |B|', 'A ∩ B = ∅ ⇒ |A ∪ B| = |A| + |B|'],
  ['|supp({x, y})| = 2', 'x ≠ y ⇒ |supp({x, y})| = 2'],
  ['A ⊆ n · A', 'n > 0 ⇒ A ⊆ n · A'],
  ['|A| = |supp(A)| ⇔ true', 'A = supp(A) ⇒ (|A| = |supp(A)| ⇔ true)'],
  ['m.remove(x).insert(x) =~= m', 'm.contains(x) ==> m.remove(x).insert(x) =~= m'],
  ['ensures a.sub(b).add(b) == a', 'requires b.subset_of(a),\nensures a.sub(b).add(b) == a'],
])('%s is mended', async (source, mended) => {
  const suggestions = await suggest(source);
  expect(suggestions[0].source).toBe(mended);
  for (const suggestion of suggestions) {
    expect(await checkLaw(suggestion.source)).toMatchObject({
      verdict: 'proved',
      contradictory: false,
    });
  }
});

test('two conditions are joined where one is not enough', async () => {
  const [{ hypothesis }] = await suggest('|A.remove(x)| + |B.remove(y)| + 2 = |A| + |B|');
  expect(hypothesis).toBe('A.contains(x) && B.contains(y)');
});

test.each(['A ⊂ A', 'A ≠ ∅ ⇒ A ⊎ A = A', 'requires x ∉ A ensures |A.remove(x)| < |A|'])(
  'only a contradiction would mend %s, so nothing is offered',
  async (source) => expect(await suggest(source)).toEqual([]),
);

test('a hypothesis that passes every test but is not proved is not offered', async () => {
  const suggestions = await suggest('(A − B) ⊎ B = A ∧ |A| * 7 ≠ 7007');
  expect(suggestions.map(({ hypothesis }) => hypothesis)).not.toContain('B ⊆ A');
});
