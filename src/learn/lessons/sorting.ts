import type { Lesson } from '../lesson.js';

export const sorting: Lesson = {
  id: 'sorting',
  title: 'Sorting as a permutation',
  emblem: '[1, 1, 3]',
  summary: 'How Verus says that a sort loses nothing and invents nothing.',
  steps: [
    {
      id: 'contract',
      title: 'In order is not enough',
      text: [
        'A function that always returns the empty list returns a list in order. To be a sort, it must also keep the items: its output must be a *permutation* of its input.',
        'Verus, a tool that proves Rust programs correct, says this with multisets. `to_multiset()` forgets the order, and `=~=` is equality.',
      ],
      code: 'ensures\n  sorted_by(output, leq),\n  output.to_multiset()\n    =~= input.to_multiset(),',
      activity: {
        kind: 'experiment',
        prompt: 'A faulty sort turned [3, 1, 4, 1, 3] into [1, 3, 4, 4]. Mend the output.',
        given: [['Input', '{3, 1, 4, 1, 3}']],
        built: [['Output', '{1, 3, 4, 4}']],
        shows: ['Input − Output', 'Output − Input'],
        goals: [
          { text: 'Nothing is lost: `Input ⊆ Output`.', statement: 'Input ⊆ Output' },
          { text: 'Nothing is invented: `Output ⊆ Input`.', statement: 'Output ⊆ Input' },
        ],
        hints: ['The last two columns are what was lost and what was invented. Empty both.'],
      },
      readings: { as: 'list', of: ['Output'] },
      solution: [['Output', '{1: 2, 3: 2, 4: 1}']],
      moral:
        'The multiset fixes which numbers come out, and “in order” fixes where. Together they leave just one list.',
    },
    {
      id: 'weak-contract',
      title: 'A contract with a hole',
      text: [
        'Here is a contract that avoids multisets: the output has the same length as the input, and the same set of values. A wrong sort can meet it.',
      ],
      activity: {
        kind: 'counterexample',
        prompt: 'Find an input and a wrong output that this contract lets through.',
        source: '|Input| = |Output| ∧ supp(Input) = supp(Output) ⇒ Input = Output',
        given: [
          ['Input', '{1, 2}'],
          ['Output', '{1, 2}'],
        ],
        hints: [
          'You need at least three items.',
          'Repeat one value in the input, and the other in the output.',
        ],
      },
      readings: { as: 'list', of: ['Input', 'Output'] },
      solution: [
        ['Input', '{1: 2, 2: 1}'],
        ['Output', '{1: 1, 2: 2}'],
      ],
      moral:
        'A sort that writes over one repeated value with another meets this contract. Only the counts catch it.',
    },
    {
      id: 'invariant',
      title: 'One step of the proof',
      text: [
        'Selection sort moves one item `x` at a time from `Todo` to `Done`. Its proof rests on an *invariant*: the two together never change.',
        '`insert(x)` adds one copy. `remove(x)` takes one away, if there is one. Verus writes our `⊎` as `add`, and you may answer in its words or in ours.',
      ],
      code: 'requires\n  // What goes here?\nensures\n  Todo.remove(x).add(Done.insert(x))\n    =~= Todo.add(Done),',
      activity: {
        kind: 'hypothesis',
        prompt: 'What does the step require of `x`?',
        source: 'Todo.remove(x) ⊎ Done.insert(x) = Todo ⊎ Done',
        solution: 'x ∈ Todo',
        hints: [
          '`insert` always adds a copy. When does `remove` fail to take one?',
          'Say with `∈`, or with `.contains(x)`, where `x` must be.',
        ],
      },
      moral:
        'At the start `Done` is empty, and at the end `Todo` is. No step changes their sum, so the output is a permutation of the input.',
    },
  ],
};
