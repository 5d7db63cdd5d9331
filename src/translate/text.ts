// Users' text inside string literals and comments.
import { excerpt } from '../core/errors.js';
import { printElement } from '../core/print.js';

// What cannot be seen could end a line or reorder it, and some compilers refuse it even in comments.
const INVISIBLE = String.raw`(?! )[\p{C}\p{Z}]`;
const SHORT_ESCAPES: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

export const LONE_SURROGATE = /\p{Cs}/u;

/** `\u{1f350}`, as JavaScript, Rust and Elixir write a code point. */
export function bracedEscape(codePoint: number): string {
  return `\\u{${codePoint.toString(16)}}`;
}

/** `\u00a0` or `\U0001f350`, as Python and PostgreSQL write one. */
export function paddedEscape(codePoint: number): string {
  const hex = codePoint.toString(16);
  return hex.length > 4 ? `\\U${hex.padStart(8, '0')}` : `\\u${hex.padStart(4, '0')}`;
}

function escapeInvisible(text: string, escape: (codePoint: number) => string): string {
  return text.replace(
    new RegExp(INVISIBLE, 'gu'),
    (character) => SHORT_ESCAPES[character] ?? escape(character.codePointAt(0)!),
  );
}

/** `text` with a backslash before each match of `special`, and with nothing invisible left. */
export function escaped(text: string, special: RegExp, escape: (code: number) => string): string {
  return escapeInvisible(text.replace(special, '\\$&'), escape);
}

/** A comment that is sure to stay on one line. */
export function comment(marker: string, text: string): string {
  return `${marker} ${escapeInvisible(excerpt(text, 240), bracedEscape)}`;
}

/** An element for a sentence, in which backticks mark code. */
export function mention(element: unknown): string {
  return `\`${excerpt(printElement(element), 60).replaceAll('`', '\\u0060')}\``;
}
