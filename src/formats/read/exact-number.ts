import { readWord } from '../../core/word.js';

/** A written number as an element: a number if that loses no digit, and otherwise its text. */
export function exactNumber(written: string): number | string {
  const value = Number(written);
  if (/^-?\d{16,}$/.test(written)) return readWord(written) as number | string;
  return significantDigits(String(value)) === significantDigits(written) ? value : written;
}

function significantDigits(written: string): string {
  const digits = written.replace(/[eE].*|[-.]/g, '').replace(/^0+/, '');
  let end = digits.length;
  while (digits[end - 1] === '0') end--;
  return digits.slice(0, end);
}
