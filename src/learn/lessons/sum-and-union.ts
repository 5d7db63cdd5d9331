import type { Lesson } from '../lesson.js';

export const sumAndUnion: Lesson = {
  id: 'sum-and-union',
  title: 'Sum against union',
  emblem: '⊎ ∪',
  summary: 'There are two ways to put multisets together.',
  steps: [
    {
      id: 'recipes',
      title: 'Both, or either?',
      text: [
        'Recipes `A` and `B` each need some eggs and lemons. To bake both, add the counts. That is the *sum*, `A ⊎ B`.',
        'To be ready to bake either one, you only need the larger count of each thing. That is the *union*, `A ∪ B`.',
      ],
      activity: {
        kind: 'experiment',
        prompt: 'Change the recipes, and watch the two results.',
        built: [
          ['A', '{egg: 2, lemon: 1}'],
          ['B', '{egg: 1, lemon: 2}'],
        ],
        shows: ['A ⊎ B', 'A ∪ B'],
        goals: [
          { text: 'The sum has 7 eggs.', statement: 'count(egg, A ⊎ B) = 7' },
          { text: 'The union has 4 eggs.', statement: 'count(egg, A ∪ B) = 4' },
          {
            text: 'The sum and the union have the same number of lemons.',
            statement: 'count(lemon, A ⊎ B) = count(lemon, A ∪ B)',
          },
        ],
        hints: [
          'Which two numbers add up to 7, if the larger is 4?',
          'Adding a number changes nothing only when that number is 0.',
        ],
      },
      solution: [
        ['A', '{egg: 4, lemon: 1}'],
        ['B', '{egg: 3}'],
      ],
      moral:
        'Sum adds the counts, and union takes the larger. They agree on an element only when at least one side has none of it.',
    },
    {
      id: 'union',
      title: 'Row by row',
      text: [
        'Each element is worked out on its own. The eggs have no effect on the lemons, so you can take one row at a time.',
      ],
      activity: {
        kind: 'predict',
        prompt: 'Build the shortest shopping list that covers either recipe.',
        source: 'A ∪ B',
        given: [
          ['A', '{egg: 3, lemon: 1, pear: 2}'],
          ['B', '{egg: 2, lemon: 4, pear: 2, plum: 1}'],
        ],
        hints: [
          'In each row, copy the longer bar.',
          'Where both have 2, the larger count is still 2.',
        ],
      },
      moral:
        'Names differ from place to place: SQL’s `UNION ALL` adds counts, so it is our sum. When you meet a “union”, check which one it is.',
    },
    {
      id: 'larger',
      title: 'The larger of the two?',
      text: [
        'The larger of two numbers is always one of them. A union takes the larger count, so is `A ∪ B` always either `A` or `B`? Read `∨` as “or”.',
      ],
      activity: {
        kind: 'counterexample',
        prompt: 'Make a union that is neither `A` nor `B`.',
        source: '(A ∪ B = A) ∨ (A ∪ B = B)',
        given: [
          ['A', '{egg: 3, lemon: 2}'],
          ['B', '{egg: 1, lemon: 1}'],
        ],
        hints: ['Let `A` win one row, and `B` the other.'],
      },
      solution: [
        ['A', '{egg: 3, lemon: 2}'],
        ['B', '{egg: 1, lemon: 3}'],
      ],
      moral: 'A union chooses afresh in every row, so it can differ from both sides.',
    },
  ],
};
