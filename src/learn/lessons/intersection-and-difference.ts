import type { Lesson } from '../lesson.js';

export const intersectionAndDifference: Lesson = {
  id: 'intersection-and-difference',
  title: 'Intersection and difference',
  emblem: '∩ −',
  summary: 'What two multisets have in common, and what is left over.',
  steps: [
    {
      id: 'pairs',
      title: 'What both have',
      text: [
        '`A` holds left gloves and `B` holds right gloves. Three red lefts and two red rights make two red pairs.',
        'The *intersection*, `A ∩ B`, counts the pairs: for each element, it takes the smaller count.',
      ],
      activity: {
        kind: 'predict',
        prompt: 'How many pairs are there of each colour?',
        source: 'A ∩ B',
        given: [
          ['A', '{blue: 1, green: 2, red: 3}'],
          ['B', '{blue: 4, red: 2}'],
        ],
        hints: ['In each row, copy the shorter bar, even if it is empty.'],
      },
      moral: 'Intersection takes the smaller count, just as union takes the larger.',
    },
    {
      id: 'left-over',
      title: 'What is left over',
      text: [
        'The *difference*, `A − B`, takes one copy out of `A` for each copy in `B`. You cannot have fewer than no gloves, so a count stops at 0.',
      ],
      activity: {
        kind: 'predict',
        prompt: 'Which left gloves have no partner?',
        source: 'A − B',
        given: [
          ['A', '{blue: 1, green: 2, red: 3}'],
          ['B', '{blue: 4, red: 2}'],
        ],
        hints: ['Subtract in each row. If that would go below 0, the count is 0.'],
      },
      moral:
        'The chart hatches the copies that were taken away. The three spare blue gloves in `B` leave no trace. They are in `B − A`, which is a different multiset.',
    },
    {
      id: 'only-difference',
      title: 'Intersection from difference',
      text: [
        'Every left glove is either in a pair or left over. So there is a way to count the pairs by taking away, and nothing else.',
        'Your answer must be right for all multisets. Any expression with the right meaning will do.',
      ],
      activity: {
        kind: 'rewrite',
        prompt: 'Write the intersection without `∩`.',
        source: 'A ∩ B',
        allowed: ['difference'],
        solution: 'A − (A − B)',
        hints: [
          '`A − B` is the left gloves that have no partner.',
          'Take those away from all the left gloves. You will need brackets.',
        ],
      },
      moral: '`A` splits into two parts with nothing lost: `A = (A ∩ B) ⊎ (A − B)`.',
    },
    {
      id: 'top-up',
      title: 'Union from sum',
      text: [
        'You have bought everything for recipe `A`. Now you want to be ready for either `A` or `B`, so you buy only what is missing.',
      ],
      activity: {
        kind: 'rewrite',
        prompt: 'Write the union without `∪`.',
        source: 'A ∪ B',
        allowed: ['sum', 'difference'],
        solution: 'A ⊎ (B − A)',
        hints: [
          'What does `B` need that `A` does not cover?',
          'That is `B − A`. Add it to what you have.',
        ],
      },
      moral: 'Sum and difference are enough to build both union and intersection.',
    },
  ],
};
