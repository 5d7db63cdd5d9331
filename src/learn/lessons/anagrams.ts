import type { Lesson } from '../lesson.js';

export const anagrams: Lesson = {
  id: 'anagrams',
  title: 'Anagrams and arrangements',
  emblem: 'n!',
  summary: 'Forget the order of a word, then count the ways to put it back.',
  steps: [
    {
      id: 'letters',
      title: 'A word without its order',
      text: [
        'Tip the letters of a word into a bag, and you have a multiset. Two words are *anagrams* when they give the same one, as “listen” and “silent” do.',
        'Sets would not do here: “peer” and “pepper” have the same set of letters.',
      ],
      activity: {
        kind: 'experiment',
        prompt: '`W` holds the letters of “peer”. Turn it into “pepper”.',
        built: [['W', '{e: 2, p: 1, r: 1}']],
        shows: [],
        goals: [
          { text: '`W` holds the letters of “pepper”.', statement: 'W = {p, e, p, p, e, r}' },
        ],
        hints: ['Go through the word and count each letter. There are six in all.'],
      },
      readings: { as: 'word', of: ['W'] },
      solution: [['W', '{e: 2, p: 3, r: 1}']],
      moral: 'To test for an anagram you need not try any orders. Count the letters, and compare.',
    },
    {
      id: 'arrangements',
      title: 'Counting arrangements',
      text: [
        'Six different letters can be put in 6! = 6 · 5 · 4 · 3 · 2 · 1 = 720 orders. But in “pepper” the three p’s can be shuffled in 3! = 6 ways, and the two e’s in 2! = 2 ways, and nothing looks different.',
        'So there are 720 / (6 · 2) = 60 *arrangements*. In general, divide the factorial of the size by the factorial of each count.',
      ],
      activity: {
        kind: 'experiment',
        prompt: 'Choose five letters that have exactly 30 arrangements.',
        built: [['W', '{a: 1, b: 1, c: 1, d: 1, e: 1}']],
        shows: [],
        goals: [
          { text: '`W` has 5 letters.', statement: '|W| = 5' },
          { text: 'They have 30 arrangements.', reading: 'word', of: 'W', is: 30 },
        ],
        hints: ['5! is 120, so the factorials of the counts must multiply to 4.', '4 is 2! · 2!.'],
      },
      readings: { as: 'word', of: ['W'] },
      solution: [['W', '{a: 2, b: 2, c: 1}']],
      moral:
        'Only the counts matter, and not the letters. “Level” and “radar” both have 30 arrangements.',
    },
    {
      id: 'tiles',
      title: 'Spelling with tiles',
      text: [
        'Your tiles spell “retail”, and you want to play “letter”. You can if `Word ⊆ Tiles`. If you cannot, the difference says what is missing.',
      ],
      activity: {
        kind: 'predict',
        prompt: 'Which tiles do you still need?',
        source: 'Word − Tiles',
        given: [
          ['Word', '{l, e, t, t, e, r}'],
          ['Tiles', '{r, e, t, a, i, l}'],
        ],
        hints: ['Look for the rows where `Word` has more than `Tiles`. Spare tiles do not count.'],
      },
      moral:
        'You hold every letter of the word and still cannot spell it. A check with sets would have said that you can.',
    },
  ],
};
