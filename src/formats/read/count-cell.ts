import type { Count } from '../../core/count.js';
import { describeValue, MultisetError } from '../../core/errors.js';
import { NUMBER, NumberReader } from '../../notation/arithmetic.js';

export type DecimalMark = '.' | ',';

/** Why a cell is no count. `ambiguous`, `fraction` and `negative` are still numbers. */
export type CountFault = 'empty' | 'ambiguous' | 'fraction' | 'negative' | 'huge' | 'text';

const PLAIN_NUMBER = new RegExp(`^${NUMBER}$`);
/** Thousands as in `1,234,567`, `1 234`, `1'234` or India's `12,34,567`, and perhaps decimals. */
const GROUPED = /^([1-9]\d{0,2}([,. '’])(?:\d{2,3}\2)*\d{3})(?:(?!\2)[.,](\d+))?$/;
const LONGEST = 1_000_000;

/** Reads a count as people and spreadsheets write one, exactly: `12`, `1,234`, `1 234`, `12.0`. */
export function readCount(cell: string, decimalMark?: DecimalMark): Count | CountFault {
  if (/^\d{1,15}$/.test(cell)) return Number(cell);
  if (cell.length > LONGEST) return 'huge';
  // A superscript would pass for a digit once normalised.
  const written = /\p{No}/u.test(cell) ? cell : cell.normalize('NFKC').trim();
  if (written === '') return 'empty';
  const [, sign, unsigned] = /^([-−+]?)([^]*)$/.exec(written)!;
  const count = readUnsigned(unsigned!, decimalMark);
  const isNegative = sign !== '' && sign !== '+' && count !== 0 && count !== 'text';
  return isNegative ? 'negative' : count;
}

function readUnsigned(text: string, decimalMark: DecimalMark | undefined): Count | CountFault {
  let plain = text.replace(/^(\d*),(?=\d+(?:[eE][-+]?\d+)?$)/, '$1.').replace(/^\./, '0.');
  const [, whole, separator, decimals] = GROUPED.exec(text) ?? [];
  if (whole !== undefined && separator !== decimalMark) {
    if (!decimalMark && /^\d+\.\d{3}$/.test(text)) return 'ambiguous';
    plain = `${whole.replace(/\D/g, '')}.${decimals ?? 0}`;
  }
  if (!PLAIN_NUMBER.test(plain)) return 'text';
  try {
    return new NumberReader().whole(plain, { start: 0, end: plain.length }) ?? 'fraction';
  } catch (error) {
    if (error instanceof MultisetError) return 'huge';
    throw error;
  }
}

/** The fault as a sentence that follows a line number. */
export function describeCountFault(fault: CountFault, cell: string): string {
  const count = `the count ${describeValue(cell.trim())}`;
  switch (fault) {
    case 'empty':
      return 'the count is missing.';
    case 'ambiguous':
      return `${count} is ambiguous: the point may mark thousands or decimals. Choose the decimal mark.`;
    case 'negative':
      return `${count} is negative.`;
    case 'huge':
      return `${count} has too many digits.`;
    default:
      return `${count} is not a whole number.`;
  }
}
