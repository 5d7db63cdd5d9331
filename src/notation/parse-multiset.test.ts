import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sameElement } from '../core/identity.js';
import { Multiset } from '../core/multiset.js';
import { printElement } from '../core/print.js';
import { anyElement, anyMultiset, anyText } from '../core/testing/arbitraries.js';
import { parseCount } from './arithmetic.js';
import { NotationError } from './errors.js';
import { evaluate } from './evaluate.js';
import { countWords, parseElement, parseMultiset, parseTypedElement } from './parse-multiset.js';
import { readPlainLiteral } from './plain-literal.js';
import { errorFrom, nearNotation } from './testing/arbitraries.js';

test.each([
  ...[
    '{a, a, b}',
    '{a: 2, b}',
    '{a, b, a: 1, c: 0,}',
    '{\n  a: 2 // two\n  b\n}',
    'a a b',
    'a, a, b,',
    'a\r\na\r\n\r\nb\r\n',
    'a: 2, b: 1',
    'a: 2 b',
    'a\t2\nb\t1',
    '// my list\na a b',
    '[a, a, b]',
    '["a", "a", "b"]',
    '{“a”: 2, ‘b’}',
    '\ufeff{"a": 2.0, "b": 1}',
    '{"multiset": [["a", 2], ["b", "1"]]}',
    "Counter({'a': 2, 'b': 1})",
    "collections.Counter(['a', 'b', 'a'])",
    "Counter('aba')",
    'Counter(a=2, b=1)',
    '%{"a" => 2, "b" => 1}',
    '%{:a => 2, b: 1}',
  ].map((text) => [text, '{a: 2, b: 1}']),
  ...['', ' \n', '{}', '∅', '[]', 'Counter()', '%{}'].map((text) => [text, '{}']),
  ['{7, -3, 1.5, 007, 1.50, "7", -0}', '{-3: 1, 1.5: 1, 7: 1, -0: 1, 007: 1, 1.50: 1, "7": 1}'],
  ['{true, "true", null, 梨, 🍐, c++}', '{null: 1, true: 1, c++: 1, "true": 1, 梨: 1, 🍐: 1}'],
  ['{e\u0301, é, "e\u0301"}', '{é: 3}'],
  ['{(1, a): 2, [1, a], (b), (b,), ()}', '{b: 1, (): 1, (1, a): 3, (b,): 1}'],
  ['{{a}, {a}, ∅}', '{{}: 1, {a: 1}: 2}'],
  ['[{"id": 1, "t": [{}]}, {"t": [{}], "id": 1}]', '{(id: 1, t: ((:),)): 2}'],
  ['[12345678901234567890123]', '{12345678901234567890123: 1}'],
  ['{x: 2 * 10^20 + 1, y: 1e3, z: 1_000}', '{x: 200000000000000000001, y: 1000, z: 1000}'],
  [`{${'long'.repeat(20)}}`, `{${'long'.repeat(20)}: 1}`],
  ['x: 10^3 + 1', '{x: 1001}'],
  ["Counter({(1, 'a'): 2, True: 1, None: 1})", '{null: 1, true: 1, (1, a): 2}'],
  ['%{{1, :a} => 2, nil => 1}', '{null: 1, (1, a): 2}'],
  ['new york\nparis\nnew york', '{"new york": 2, paris: 1}'],
  ['"new york" paris "a, b"', '{"a, b": 1, "new york": 1, paris: 1}'],
  ["'tis\ndon't\ndogs'\n(a) b", `{"'tis": 1, "(a) b": 1, dogs': 1, don't: 1}`],
  ['12:30\nhttp://a.b/c\nERROR: 5 lost', '{"12:30": 1, "ERROR: 5 lost": 1, "http://a.b/c": 1}'],
  ['[INFO] up\n[INFO] up', '{"[INFO] up": 2}'],
  ['she said: go go', '{go: 2, "said:": 1, she: 1}'],
  ['(1, 2) (1, 2)', '{(1, 2): 2}'],
])('%j reads as %s', (text, printed) => {
  expect(String(parseMultiset(text))).toBe(printed);
});

test.each([
  ['{a: 1.5}', '1.5', /"1.5" is not a whole number/],
  ['{a: -4}', '-4', /"-4" is negative/],
  ['a: −4', '−4', /negative/],
  ['{a: NaN}', 'NaN', /"NaN" is not a whole number/],
  ['{a: 3, fi', '{', /never closed. Add "}"/],
  ['{ant: 7,654,321}', '7,654,321', /A comma ends a count/],
  ['ant: 7,654\nbee: 2', '7,654', /A comma ends a count/],
  ['{a: }', '}', /Expected a count/],
  ['a: 2, b:', 'b:', /Expected a count/],
  ['a: 2, b}', '}', /closes nothing/],
  ['{"new yo', '"new yo', /quote is never closed/],
  ['{new york: 3}', 'york', /quote the whole element: "new york"/],
  ['{a} b', 'b', /nothing after the closing bracket/],
  ['(1, ', '(', /never closed/],
  ['{(a: 1, a: 2)}', 'a', /given twice/],
  ['{x: 9^9^9}', '9^9^9', /power is too large/],
  ['{x: 9^200000, y: 8^200000}', '8^200000', /power is too large/],
  ['{'.repeat(100_000), '{', /nested too deeply/],
])('%j is refused', (text, underlined, message) => {
  const error = errorFrom(() => parseMultiset(text));
  expect(error.message).toMatch(message);
  expect(text.slice(error.range.start, error.range.end)).toBe(underlined);
});

test('what is printed parses back, in a box and in an expression', () => {
  fc.assert(
    fc.property(anyMultiset, anyElement, (multiset, element) => {
      expect(parseMultiset(String(multiset)).equals(multiset)).toBe(true);
      expect(evaluate(String(multiset)).equals(multiset)).toBe(true);
      expect(sameElement(parseElement(printElement(element)), element)).toBe(true);
    }),
    { numRuns: 2000 },
  );
});

test('the short cut for printed text agrees with the full reader', () => {
  const entry = fc.tuple(fc.oneof(nearNotation, anyText), fc.constantFrom('', '"'), fc.nat(3));
  fc.assert(
    fc.property(fc.array(entry, { maxLength: 2 }), (entries) => {
      const text = `{${entries.map(([word, quote, n]) => `${quote}${word}${quote}: ${n}`).join(', ')}}`;
      const plain = readPlainLiteral(text);
      fc.pre(plain !== undefined);
      expect(plain).toEqual(parseMultiset(` ${text}`));
    }),
    { numRuns: 2000 },
  );
});

test('the deepest element and a very long one parse back', () => {
  const deep = Array.from({ length: 101 }).reduce((inner) => Multiset.of(inner), 'a');
  const long = Multiset.of('a/'.repeat(100_000), ' '.repeat(100_000));
  for (const multiset of [deep, long]) {
    expect(parseMultiset(String(multiset)).equals(multiset)).toBe(true);
    expect(evaluate(String(multiset)).equals(multiset)).toBe(true);
  }
});

test('any text gives a value, or an error of ours with a range inside the text', () => {
  fc.assert(
    fc.property(nearNotation, (text) => {
      const A = Multiset.of('a');
      for (const read of [parseMultiset, parseElement, parseCount, (t) => evaluate(t, { A })]) {
        const error = errorFrom(() => read(text));
        if (!error) continue;
        expect(error).toBeInstanceOf(NotationError);
        const { start, end } = error.range;
        expect(0 <= start && start <= end && end <= text.length).toBe(true);
      }
    }),
    { numRuns: 10_000 },
  );
});

test('fields of their own are lenient', () => {
  expect([' 1,234 ', '10^3', '0'].map(parseCount)).toEqual([1234, 1000, 0]);
  expect([' new york ', '7', '"7"', '(1, a)'].map(parseTypedElement)).toEqual([
    'new york',
    7,
    '7',
    [1, 'a'],
  ]);
  expect(String(countWords('Don\'t stop, "don\'t" stop.'))).toBe("{Don't: 1, don't: 1, stop: 2}");
});
