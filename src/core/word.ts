import type { Primitive } from './element.js';

/**
 * The element that an unquoted word stands for: a number if it is exactly how JavaScript prints
 * that number, `true`, `false` and `null` themselves, and otherwise text in NFC.
 */
export function readWord(word: string): Primitive {
  if (word === 'true') return true;
  if (word === 'false') return false;
  if (word === 'null') return null;
  if (/^[-\dNI]/.test(word) && String(Number(word)) === word) return Number(word);
  return toNfc(word);
}

/** Text in Unicode's composed form, so that `é` is one element however it was typed. */
export function toNfc(text: string): string {
  return /[\u0300-\uffff]/.test(text) ? text.normalize('NFC') : text;
}

const PLAIN = String.raw`[^\s,:{}()[\]"“”„/=]`;
const SIGN = '(?:/(?!/)|=(?!>))';

/**
 * The source of a pattern for an unquoted word in a literal. A word stops at space, brackets,
 * double quotes, `,`, `:`, `//` and `=>`, and does not start with a single quote. Each word matches
 * in one way only, so a pattern that goes on after it cannot backtrack exponentially.
 */
export const WORD = `(?!['‘’])(?:${PLAIN}|${SIGN})${PLAIN}*(?:${SIGN}${PLAIN}*)*`;
