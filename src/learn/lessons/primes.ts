import type { Lesson } from '../lesson.js';

export const primes: Lesson = {
  id: 'primes',
  title: 'Prime factors',
  emblem: '2·2·3',
  summary: 'A number is a multiset of primes: gcd is ∩, and lcm is ∪.',
  steps: [
    {
      id: 'factors',
      title: 'A number as a multiset',
      text: [
        'Every positive whole number is a product of primes, in just one way apart from their order. Copies count: 12 is 2 · 2 · 3, while 6 is 2 · 3.',
        'So each such number is a multiset of primes. The number 1 is the empty one.',
      ],
      activity: {
        kind: 'experiment',
        prompt: 'Build 360 from its prime factors.',
        built: [['N', '{2: 2, 3: 1}']],
        shows: [],
        goals: [{ text: '`N` multiplies out to 360.', reading: 'number', of: 'N', is: 360 }],
        hints: ['360 is 8 · 9 · 5.'],
      },
      rows: ['5', '7'],
      readings: { as: 'number', of: ['N'] },
      solution: [['N', '{2: 3, 3: 2, 5: 1}']],
      moral:
        'Multiplying two numbers pours their factors together, which is `⊎`. And one number divides another when its factors are included, which is `⊆`.',
    },
    {
      id: 'gcd',
      title: 'Greatest common divisor',
      text: [
        'A number divides both 360 and 84 if its factors fit in both. The greatest such number takes as many of each prime as the two share. So the *gcd* is the intersection.',
      ],
      activity: {
        kind: 'predict',
        prompt: 'Build the gcd of 360 and 84.',
        source: 'A ∩ B',
        given: [
          ['A', '{2: 3, 3: 2, 5: 1}'],
          ['B', '{2: 2, 3: 1, 7: 1}'],
        ],
        hints: ['Take the smaller count of each prime.'],
      },
      readings: { as: 'number', of: ['A', 'B', 'Answer'] },
      moral:
        'The gcd is 12. Numbers whose gcd is 1 share no prime: as multisets they are disjoint.',
    },
    {
      id: 'lcm',
      title: 'Least common multiple',
      text: [
        'A multiple of both numbers must include the factors of each. The least one has just enough of every prime for either. So the *lcm* is the union.',
      ],
      activity: {
        kind: 'experiment',
        prompt: '`A` is 12. Find the number `B`.',
        given: [['A', '{2: 2, 3: 1}']],
        built: [['B', '{2: 1}']],
        shows: ['A ∩ B', 'A ∪ B'],
        goals: [
          { text: 'The gcd, `A ∩ B`, is 6.', reading: 'number', of: 'A ∩ B', is: 6 },
          { text: 'The lcm, `A ∪ B`, is 180.', reading: 'number', of: 'A ∪ B', is: 180 },
        ],
        hints: [
          '180 is 2 · 2 · 3 · 3 · 5. Whatever `A` lacks must come from `B`.',
          'The gcd has only one 2, and `A` has two. So how many has `B`?',
        ],
      },
      rows: ['5', '7'],
      readings: { as: 'number', of: ['A', 'B', 'A ∩ B', 'A ∪ B'] },
      solution: [['B', '{2: 1, 3: 2, 5: 1}']],
      moral:
        '6 · 180 = 12 · 90. The gcd times the lcm is always the product, because `(A ∩ B) ⊎ (A ∪ B) = A ⊎ B`.',
    },
    {
      id: 'euclid',
      title: 'Dividing a product',
      text: [
        'If a prime divides a product of two numbers, then it divides one of the two. The claim in this step says that any number does this.',
      ],
      activity: {
        kind: 'counterexample',
        prompt: 'Find an `A` that divides the product of `B` and `C`, but divides neither of them.',
        source: 'A ⊆ B ⊎ C ⇒ A ⊆ B ∨ A ⊆ C',
        given: [
          ['A', '{2: 1}'],
          ['B', '{2: 1, 5: 1}'],
          ['C', '{3: 1}'],
        ],
        hints: [
          '`A` needs at least two factors.',
          'Let it take one from `B` and another from `C`.',
        ],
      },
      readings: { as: 'number', of: ['A', 'B', 'C', 'B ⊎ C'] },
      solution: [
        ['A', '{2: 1, 3: 1}'],
        ['B', '{2: 1, 5: 1}'],
        ['C', '{3: 1}'],
      ],
      moral: 'A prime is a multiset of size 1. Its one copy cannot be split between the two sides.',
    },
  ],
};
