import type { Lesson } from '../lesson.js';

export const inclusion: Lesson = {
  id: 'inclusion',
  title: 'Inclusion',
  emblem: '⊆',
  summary: 'One multiset fits in another if there is enough of everything.',
  steps: [
    {
      id: 'pantry',
      title: 'Enough of everything',
      text: [
        'You can bake a cake if the pantry has enough of each thing. Plenty of lemons will not make up for a missing egg.',
        '`Cake` is *included* in `Pantry`, written `Cake ⊆ Pantry`, when no count on the left is above its count on the right.',
      ],
      activity: {
        kind: 'experiment',
        prompt: 'Restock the pantry. It has room for only 7 things.',
        given: [['Cake', '{egg: 3, lemon: 1, pear: 2}']],
        built: [['Pantry', '{egg: 2, lemon: 5}']],
        shows: ['Cake − Pantry'],
        goals: [
          { text: '`Cake ⊆ Pantry` is true.', statement: 'Cake ⊆ Pantry' },
          { text: '`|Pantry|` is at most 7.', statement: '|Pantry| ≤ 7' },
        ],
        hints: ['The last column is what you still lack. Empty it, then put back some lemons.'],
      },
      solution: [['Pantry', '{egg: 3, lemon: 2, pear: 2}']],
      moral: '`A ⊆ B` is true exactly when `A − B` is empty.',
    },
    {
      id: 'shortcut',
      title: 'A tempting shortcut',
      text: [
        'Suppose that `B` has every kind of thing that `A` has, and at least as many things in all. Must `A` fit in `B`? Read `∧` as “and”.',
      ],
      activity: {
        kind: 'counterexample',
        prompt: 'Keep both conditions true, and make `A ⊆ B` false.',
        source: 'supp(A) ⊆ supp(B) ∧ |A| ≤ |B| ⇒ A ⊆ B',
        given: [
          ['A', '{egg: 1, lemon: 1}'],
          ['B', '{egg: 1, lemon: 1}'],
        ],
        hints: ['Give `A` more eggs than `B` has.', 'Then make up the size of `B` with lemons.'],
      },
      solution: [
        ['A', '{egg: 2, lemon: 1}'],
        ['B', '{egg: 1, lemon: 2}'],
      ],
      moral: 'There is no shortcut through totals. Inclusion has to hold in every row.',
    },
    {
      id: 'put-back',
      title: 'Take it out, put it back',
      text: [
        'Take `B` out of `A`, then put `B` back. With numbers you would be where you began. With multisets you sometimes end up with more.',
        'A *hypothesis* is a condition under which a claim is true. A good one shuts out the cases that fail, and no others.',
      ],
      activity: {
        kind: 'hypothesis',
        prompt: 'What must be true of `A` and `B` for this to hold?',
        source: '(A − B) ⊎ B = A',
        solution: 'B ⊆ A',
        hints: [
          'Try one egg in `A` and three in `B`. Where do the extra eggs come from?',
          'It goes wrong when `B` takes more than `A` has. Say with `⊆` that this never happens.',
        ],
      },
      moral:
        'Difference stops at 0 and forgets the shortfall. In general `(A − B) ⊎ B = A ∪ B`, which is `A` just when `B ⊆ A`.',
    },
  ],
};
