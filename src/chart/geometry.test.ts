import fc from 'fast-check';
import { expect, test } from 'vitest';
import { countPieces, splitName } from './labels.js';
import { marksOf } from './marks.js';
import { createScale } from './scale.js';
import { Viewport } from './viewport.js';

test('ticks are whole numbers, however few the copies', () => {
  for (const width of [30, 60, 200, 900]) {
    for (const isLog of [false, true]) {
      const labels = createScale(2, width, isLog).ticks.map(({ label }) => label);
      expect(labels.join(' ')).toMatch(/^\d+( \d+)*$/);
    }
  }
});

test('counts of any size have a place on either scale', () => {
  const huge = 10n ** 400n;
  expect(createScale(huge, 200, false).position(huge / 4n)).toBeCloseTo(0.25);
  expect(createScale(huge, 200, false).countAt(0.5)).toBe(huge / 2n);
  expect(createScale(huge, 200, true).position(10n ** 100n)).toBeCloseTo(0.25);
  expect(createScale(huge, 200, true).countAt(0.5)).toBe(10n ** 200n);
});

test('dragging to a bar’s end gives its count', () => {
  fc.assert(
    fc.property(fc.nat(5000), fc.boolean(), (count, isLog) => {
      const scale = createScale(5000, 300, isLog);
      expect(scale.countAt(scale.position(count))).toBe(count);
    }),
  );
});

test('few copies are drawn one by one, and many as a bar', () => {
  const lengths = (largest) => marksOf({ count: 3 }, 0, createScale(largest, 200, false)).length;
  expect([lengths(3), lengths(3000)]).toEqual([3, 1]);
});

test('long names keep the part in which they differ', () => {
  const name = (middle) => 'x'.repeat(40) + middle + 'y'.repeat(29);
  expect(splitName(name('a'), [name('a'), name('b')])[1]).toMatch(/^xxxa/);
  expect(splitName('apple', ['apply'])).toEqual(['apple', '']);
  expect([1234, 7654321, 10n ** 400n + 1n].map((n) => countPieces(n).join(' '))).toEqual([
    '1234',
    '7 654 321',
    '10000…0001',
  ]);
});

test('every one of ten million rows can be scrolled into view', () => {
  const viewport = new Viewport(10_000_000, 40, 500);
  fc.assert(
    fc.property(fc.nat(9_999_999), fc.nat(5_000_000), (row, from) => {
      const scrollTop = viewport.reveal(row, from);
      const { start, count } = viewport.windowAt(scrollTop);
      const top = viewport.topOf(row, scrollTop) - scrollTop;
      expect(row >= start && row < start + count && viewport.isDrawn(row, scrollTop)).toBe(true);
      expect(top > -1 && top < 461 && scrollTop <= viewport.listHeight - 499).toBe(true);
    }),
    {
      examples: [
        [9_999_999, 0],
        [0, 5_000_000],
      ],
    },
  );
});
