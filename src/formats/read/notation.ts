import { Multiset } from '../../core/multiset.js';
import { NotationError } from '../../notation/errors.js';
import { parseMultiset } from '../../notation/parse-multiset.js';
import type { Collector } from './collector.js';
import { ReadError } from './messages.js';
import { countLineEnds } from './text-input.js';
import type { TextInput } from './text-input.js';

export async function readNotation(input: TextInput, collector: Collector): Promise<void> {
  const text = await input.text();
  if (input.isCut) return collector.addAll(parseStart(text));
  try {
    collector.addAll(parseMultiset(text));
  } catch (error) {
    if (!(error instanceof NotationError)) throw error;
    throw new ReadError(error.message, 1 + countLineEnds(text.slice(0, error.range.start)));
  }
}

/** The entries of a literal that is cut short, up to one of the last commas. */
function parseStart(text: string): Multiset {
  const closer = { '{': '}', '[': ']' }[text.trimStart().charAt(0)] ?? '';
  let end = Math.min(text.length, 20_000);
  for (let tries = 0; tries < 20 && (end = text.lastIndexOf(',', end - 1)) > 0; tries++) {
    try {
      return parseMultiset(text.slice(0, end) + closer);
    } catch (error) {
      if (!(error instanceof NotationError)) throw error;
    }
  }
  return Multiset.empty();
}
