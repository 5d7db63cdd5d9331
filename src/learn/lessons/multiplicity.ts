import type { Lesson } from '../lesson.js';

export const multiplicity: Lesson = {
  id: 'multiplicity',
  title: 'Multiplicity and support',
  emblem: '{a, a, b}',
  summary: 'A multiset is a set in which copies count.',
  steps: [
    {
      id: 'basket',
      title: 'Copies count',
      text: [
        'A basket holds two apples and a fig. As a set that is `{apple, fig}`, and the second apple is lost. A *multiset* keeps it: `{apple: 2, fig: 1}`. Order still does not matter.',
        'The number of copies of an element is its *multiplicity*, or simply its count. The *size*, `|A|`, is all the copies together.',
      ],
      activity: {
        kind: 'experiment',
        prompt: 'Change the basket `A` until all three goals are ticked.',
        built: [['A', '{apple: 2, fig: 1}']],
        shows: [],
        goals: [
          { text: 'There are 4 apples.', statement: 'count(apple, A) = 4' },
          { text: 'There is no fig.', statement: 'fig ∉ A' },
          { text: 'The size `|A|` is 6.', statement: '|A| = 6' },
        ],
        hints: ['Four apples and no fig make a size of 4. The other copies must be pears.'],
      },
      rows: ['pear'],
      solution: [['A', '{apple: 4, pear: 2}']],
      moral:
        'A multiset is just a count for each element. A count of 0 means that the element is not there.',
    },
    {
      id: 'support',
      title: 'One of each',
      text: [
        'Sometimes you only care what is in the basket, and not how many. The *support*, `supp(A)`, has one copy of each element that is in `A`. It is an ordinary set.',
      ],
      activity: {
        kind: 'predict',
        prompt: 'Build the support of `A` in the Answer column.',
        source: 'supp(A)',
        given: [['A', '{apple: 3, fig: 1, pear: 4}']],
        hints: [
          'Ask of each row: is there at least one in `A`?',
          'Kiwi has a row, but it is not in `A`.',
        ],
      },
      rows: ['kiwi'],
      moral:
        '`A` has size 8, and its support has size 3. A set is a multiset in which no count is above 1.',
    },
    {
      id: 'same-elements',
      title: 'Same elements, same multiset?',
      text: [
        'Two sets are equal when they have the same elements. The claim in this step says that this goes for multisets too. Read `⇒` as “if the left is true, so is the right”.',
        'One case in which the left is true and the right is false is enough to sink a claim. Such a case is a *counterexample*.',
      ],
      activity: {
        kind: 'counterexample',
        prompt: 'Make two baskets that have the same support but are not equal.',
        source: 'supp(A) = supp(B) ⇒ A = B',
        given: [
          ['A', '{apple: 1, fig: 2}'],
          ['B', '{apple: 1, fig: 2}'],
        ],
        hints: ['Change one count, but do not take it down to 0.'],
      },
      solution: [
        ['A', '{apple: 2, fig: 2}'],
        ['B', '{apple: 1, fig: 2}'],
      ],
      moral: 'Two multisets are equal only when every element has the same count in both.',
    },
  ],
};
