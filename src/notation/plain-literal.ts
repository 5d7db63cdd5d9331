import type { Count } from '../core/count.js';
import type { Element } from '../core/element.js';
import { Multiset } from '../core/multiset.js';
import { readWord, toNfc, WORD } from '../core/word.js';

const ENTRY = new RegExp(String.raw`(?:"([^"\\\n\r]*)"|(?!∅)(${WORD})): (\d{1,15})(?:, |\}$)`, 'y');

/**
 * A short cut for the commonest large text: a printed multiset of words, numbers and text without
 * escapes, which is how an imported file is kept. It gives undefined for anything else.
 */
export function readPlainLiteral(text: string): Multiset | undefined {
  if (!text.startsWith('{') || !text.endsWith('}')) return undefined;
  let position = 1;
  function* entries(): Generator<[Element, Count]> {
    for (let entry; (ENTRY.lastIndex = position), (entry = ENTRY.exec(text));) {
      position = ENTRY.lastIndex;
      yield [entry[1] === undefined ? readWord(entry[2]!) : toNfc(entry[1]), Number(entry[3])];
    }
  }
  const multiset = Multiset.fromCounts(entries());
  return position === text.length ? multiset : undefined;
}
