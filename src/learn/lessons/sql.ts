import type { Lesson } from '../lesson.js';

export const sql: Lesson = {
  id: 'sql',
  title: 'SQL’s bags',
  emblem: 'ALL',
  summary: 'A query gives a multiset of rows, and one keyword keeps the copies.',
  steps: [
    {
      id: 'union',
      title: 'With ALL and without',
      text: [
        'An SQL table can hold the same row twice, so it is a multiset. Database people say *bag*. `SELECT DISTINCT` takes its support.',
        '`UNION ALL` is our sum, `INTERSECT ALL` is `∩`, and `EXCEPT ALL` is `−`. Without `ALL`, each treats its two tables as sets and gives a set.',
      ],
      code: 'SELECT city FROM A\nUNION\nSELECT city FROM B;',
      activity: {
        kind: 'predict',
        prompt: 'Build the rows that the query gives.',
        source: 'supp(A ⊎ B)',
        given: [
          ['A', '{Lima: 3, Oslo: 1}'],
          ['B', '{Lima: 2, Pune: 2}'],
        ],
        hints: ['There is no `ALL` in the query.', 'Even the copies within one table are dropped.'],
      },
      hidesSubject: true,
      moral: '`UNION` is `supp(A ⊎ B)`, and `UNION ALL` is `A ⊎ B`. Neither is our `∪`.',
    },
    {
      id: 'except',
      title: 'When are the copies dropped?',
      text: [
        '`EXCEPT` drops the copies first and then subtracts: that is the left side of the claim. The second query subtracts first and then drops the copies. It looks like a safe rewrite.',
      ],
      code: 'SELECT city FROM A\nEXCEPT SELECT city FROM B;\n\nSELECT DISTINCT city FROM (\n  SELECT city FROM A\n  EXCEPT ALL SELECT city FROM B\n) AS rest;',
      activity: {
        kind: 'counterexample',
        prompt: 'Fill the tables so that the two queries disagree.',
        source: 'supp(A) − supp(B) = supp(A − B)',
        given: [
          ['A', '{Lima: 1, Oslo: 1}'],
          ['B', '{Lima: 1}'],
        ],
        hints: ['Find a city that `EXCEPT` removes but `EXCEPT ALL` only thins out.'],
      },
      solution: [
        ['A', '{Lima: 2, Oslo: 1}'],
        ['B', '{Lima: 1}'],
      ],
      moral:
        'With `EXCEPT`, one row in `B` wipes out all its copies in `A`. With `EXCEPT ALL` it cancels just one.',
    },
    {
      id: 'intersect',
      title: 'A rewrite that is safe',
      text: [
        '`INTERSECT` gives `supp(A ∩ B)`. Suppose that your database lacks it, and has only `EXCEPT ALL` and `DISTINCT`.',
      ],
      activity: {
        kind: 'rewrite',
        prompt: 'Write `INTERSECT` with what you have.',
        source: 'supp(A ∩ B)',
        allowed: ['difference', 'support'],
        solution: 'supp(A − (A − B))',
        hints: [
          'An intersection is what remains of `A` once `A − B` is taken out.',
          'Then drop the copies with `supp`.',
        ],
      },
      moral:
        'Here it makes no difference when the copies are dropped: `supp(A ∩ B) = supp(A) ∩ supp(B)`.',
    },
    {
      id: 'join',
      title: 'Joins multiply',
      text: [
        'A cross join pairs every row of one table with every row of the other. Each copy is a row of its own, so each copy gets its pairs. That is the *product*, `A × B`.',
      ],
      code: 'SELECT city, drink\nFROM A CROSS JOIN B;',
      activity: {
        kind: 'predict',
        prompt: 'Build the rows that the query gives.',
        source: 'A × B',
        given: [
          ['A', '{Lima: 2, Oslo: 1}'],
          ['B', '{tea: 3}'],
        ],
        hints: [
          'The result holds only pairs, so the other rows stay at 0.',
          'Each of the 2 Limas pairs with each of the 3 teas.',
        ],
      },
      moral:
        'A join with a condition keeps some of these pairs, and their counts still multiply. That is why a repeated key can inflate a total.',
    },
  ],
};
