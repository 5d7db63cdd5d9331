import { expect, test } from 'vitest';
import { historyLine } from './history-line.js';

const moment = (step: number, entry: number | bigint) => ({ step, entry, isChange: true });

test('a spike of one step in 100,000 is drawn, by a short path', () => {
  const history = Array.from({ length: 100_000 }, (_, i) => moment(i, i === 50_000 ? 9 : i % 2));
  const { path, highest } = historyLine(history, history.length);
  expect(highest).toBe(9);
  expect(path).toContain('H300V2V40');
  expect(path.length).toBeLessThan(12_000);
});

test('counts past any float are drawn in proportion', () => {
  const { path } = historyLine([moment(0, 10n ** 400n), moment(1, 2n * 10n ** 400n)], 2);
  expect(path).toBe('M0 40H0V21V21V21H300V2V2V2H600');
});
