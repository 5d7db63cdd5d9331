import { toNfc } from '../core/word.js';
import { NotationError } from './errors.js';
import type { Scanner } from './scanner.js';

export const QUOTE = /["'“”„‘’]/y;

// Word processors guess which way a curly quote faces, so either one closes it.
const CLOSERS: Record<string, string> = { '"': '"', "'": "'", '‘': '‘’', '’': '‘’' };
const CURLY_DOUBLE = '“”';
const ESCAPE =
  /\\(?:u\{([\da-fA-F]{1,6})\}|u([\da-fA-F]{4})|U([\da-fA-F]{8})|x([\da-fA-F]{2})|(.))/uy;
const CONTROLS: Record<string, string> = { n: '\n', r: '\r', t: '\t', b: '\b', f: '\f' };

/** Reads quoted text, if that is what comes next. What is typed is normalised; escapes are not. */
export function readQuoted(scanner: Scanner): string | undefined {
  const opener = scanner.take(QUOTE);
  if (!opener) return undefined;
  const { source } = scanner;
  const closers = CLOSERS[opener.text] ?? CURLY_DOUBLE;
  let text = '';
  let from = opener.end;
  let at = from;
  while (at < source.length && source[at] !== '\n' && source[at] !== '\r') {
    if (closers.includes(source[at]!)) {
      scanner.position = at + 1;
      return text + toNfc(source.slice(from, at));
    }
    ESCAPE.lastIndex = at;
    const escape = source[at] === '\\' && ESCAPE.exec(source);
    if (escape) {
      text += toNfc(source.slice(from, at)) + unescape(escape);
      at = from = at + escape[0].length;
    } else at++;
  }
  throw new NotationError(`This quote is never closed. End the text with ${closers.at(-1)}.`, {
    start: opener.start,
    end: at,
  });
}

function unescape([whole, ...groups]: RegExpExecArray): string {
  const character = groups.pop();
  if (character !== undefined) {
    // An unknown escape keeps its backslash, as in a Windows path.
    return CONTROLS[character] ?? (/["'“”‘’\\/]/.test(character) ? character : whole);
  }
  const code = parseInt(groups.find(Boolean)!, 16);
  return code <= 0x10ffff ? String.fromCodePoint(code) : whole;
}
