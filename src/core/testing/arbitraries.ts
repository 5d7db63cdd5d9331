import fc from 'fast-check';
import { Multiset } from '../multiset.js';

const awkwardText = [
  ...['', ' ', '7', '007', '-0', '1e+21', 'NaN', 'true', 'null', '∅', '__proto__', 'c++', 'a b'],
  ...['e\u0301', 'é', '\0', '\0[]', '\ud800', '👨‍👩‍👧', "'tis", "don't", 'a//b', 'a=>b', '#[trigger]'],
  ...['“a”', 'a\\', 'a\u00a0', '\n', 'a:b', '(a)', 'in', 'A', '|', 'multiset'],
];

export const anyText = fc.oneof(
  fc.constantFrom(...awkwardText),
  fc.string({ maxLength: 4 }),
  fc.string({ unit: 'binary', maxLength: 3 }),
);

export const anyCount = fc.oneof(
  { weight: 6, arbitrary: fc.nat(4) },
  fc.bigInt(2n ** 52n - 2n, 2n ** 52n + 2n),
  fc.bigInt(2n ** 53n - 3n, 2n ** 53n + 3n),
  fc.bigInt(10n ** 100n, 10n ** 100n + 2n),
);

export const { element: anyElement, multiset: anyMultiset } = fc.letrec((tie) => ({
  element: fc.oneof(
    { maxDepth: 2 },
    { weight: 5, arbitrary: anyText },
    fc.oneof(fc.integer({ min: -2, max: 7 }), fc.double(), fc.boolean(), fc.constant(null)),
    fc.array(tie('element'), { maxLength: 3 }),
    fc.dictionary(anyText, tie('element'), { maxKeys: 2 }),
    tie('multiset'),
  ),
  multiset: fc
    .array(fc.tuple(tie('element'), anyCount), { maxLength: 5 })
    .map((entries) => Multiset.fromCounts(entries)),
}));
