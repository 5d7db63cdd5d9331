import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Multiset } from '../core/multiset.js';
import { anyCount, anyMultiset, anyText } from '../core/testing/arbitraries.js';
import { readMultiset } from './read/read.js';
import { writeMultiset } from './write.js';

const risky = fc.constantFrom(
  ...['=1+1', "'=1", "''-", '-3', -3, -Infinity, '@a', '\t=1', ' =1', "'", '#', 'a;b', 'a|b'],
  ...['element', 'count', 'Total', 'sep=;', 'a, b', '"', 'x\ny', 7, '7', null, '\ufeff'],
);
const plain = fc.oneof(risky, anyText);
const multisetOf = (element) =>
  fc.array(fc.tuple(element, anyCount), { maxLength: 5 }).map((list) => Multiset.fromCounts(list));
const any = fc.oneof(
  anyMultiset,
  multisetOf(risky),
  multisetOf(plain),
  multisetOf(fc.tuple(risky, risky)),
);

test.each([
  ['csv', 'x.csv'],
  ['json', 'x.json'],
  ['notation', 'x.mset'],
])('%s reads back equal, with its name or without', async (format, name) => {
  await fc.assert(
    fc.asyncProperty(any, fc.constantFrom(name, undefined), async (multiset, name) => {
      const bytes = Buffer.from(writeMultiset(multiset, format));
      expect(await readMultiset(bytes, { name })).toEqual({ multiset, warnings: [] });
    }),
    { numRuns: 500 },
  );
});

test('a formula stays text in a spreadsheet, and a number stays a number', () => {
  const multiset = Multiset.of('=1+1', '+1', '-x', '@a', -3, '7');
  expect(writeMultiset(multiset, 'csv').split('\r\n')).toEqual([
    ...['element,count', '-3,1', "'+1,1", "'-x,1", '"7",1', "'=1+1,1", "'@a,1", ''],
  ]);
});

test('tuples get a column for each part, and other structures the notation', () => {
  expect(writeMultiset(Multiset.of([1, 'a']), 'csv')).toBe(
    'element 1,element 2,count\r\n1,a,1\r\n',
  );
  expect(writeMultiset(Multiset.of([1, 'a'], '=b'), 'csv')).toBe(
    'element (notation),count\r\n\'=b,1\r\n"(1, a)",1\r\n',
  );
});

test('an unknown format is refused', () => {
  expect(() => writeMultiset(Multiset.empty(), 'xml')).toThrow('csv, json, notation');
});
