import type { Lesson } from '../lesson.js';

export const sizes: Lesson = {
  id: 'sizes',
  title: 'Sizes and inclusion–exclusion',
  emblem: '|A|',
  summary: 'How to count a union without counting anything twice.',
  steps: [
    {
      id: 'union',
      title: 'The size of a union',
      text: [
        'A sum keeps every copy, so sizes add: `|A ⊎ B| = |A| + |B|`. Here that is 6 + 5 = 11. A union keeps fewer.',
      ],
      activity: {
        kind: 'predict',
        prompt: 'How many copies are in the union?',
        source: '|A ∪ B|',
        given: [
          ['A', '{apple: 3, fig: 1, pear: 2}'],
          ['B', '{apple: 1, fig: 4}'],
        ],
        hints: ['Take the larger count in each row, then add those up.'],
      },
      moral:
        'The union is 2 short of the sum. The intersection, one apple and one fig, has size 2 as well. That is no accident.',
    },
    {
      id: 'two',
      title: 'Counted twice',
      text: [
        'Adding `|A|` and `|B|` counts the shared copies twice, while the union has them once. To count everything and then correct for the overlap is called *inclusion–exclusion*.',
      ],
      activity: {
        kind: 'rewrite',
        prompt: 'Write the size of the union in terms of other sizes.',
        source: '|A ∪ B|',
        allowed: ['size', 'plus', 'minus', 'intersection'],
        solution: '|A| + |B| − |A ∩ B|',
        hints: ['Start from `|A| + |B|`.', 'The copies that were counted twice are `A ∩ B`.'],
      },
      moral:
        'It is the same formula as for sets. In each row, the larger count plus the smaller is the total of the two.',
    },
    {
      id: 'difference',
      title: 'Do sizes subtract?',
      text: [
        'Sizes add over a sum, so you might expect them to subtract over a difference. Perhaps it is enough for `A` to be the larger one.',
      ],
      activity: {
        kind: 'counterexample',
        prompt: 'Keep `A` at least as large as `B`, and break the equation.',
        source: '|B| ≤ |A| ⇒ |A − B| = |A| − |B|',
        given: [
          ['A', '{apple: 3, fig: 1}'],
          ['B', '{apple: 1, fig: 1}'],
        ],
        hints: ['Let `B` try to take a copy that `A` does not have.'],
      },
      solution: [
        ['A', '{apple: 3, fig: 1}'],
        ['B', '{apple: 1, fig: 2}'],
      ],
      moral: 'Only the shared copies are taken away. The true law is `|A − B| = |A| − |A ∩ B|`.',
    },
    {
      id: 'three',
      title: 'Three at once',
      text: [
        'With three multisets there are three overlaps to correct for. Then see what has become of a copy that all three share.',
      ],
      activity: {
        kind: 'rewrite',
        prompt: 'Write the size of this union in terms of other sizes.',
        source: '|A ∪ B ∪ C|',
        allowed: ['size', 'plus', 'minus', 'intersection'],
        solution: '|A| + |B| + |C| − |A ∩ B| − |A ∩ C| − |B ∩ C| + |A ∩ B ∩ C|',
        hints: [
          'Add the three sizes, then subtract the size of each of the three overlaps.',
          'A copy in all three has now been added three times and subtracted three times. Add it back.',
        ],
      },
      moral:
        'The pattern goes on: add the singles, subtract the pairs, add the triples, and so on.',
    },
  ],
};
