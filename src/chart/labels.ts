import type { Count } from '../core/count.js';

/** Counts with more digits than this show their two ends in the chart. */
const MOST_DIGITS = 16;
const SHORT_NAME = 10;
export const LONG_NAME = 32;
const MOST_SHOWN = 120;

/** A count in groups of three digits, or its two ends if it is very long. */
export function countPieces(count: Count): string[] {
  const digits = String(count);
  if (digits.length > MOST_DIGITS) return [`${digits.slice(0, 5)}…${digits.slice(-4)}`];
  return digits.length <= 4 ? [digits] : digits.split(/(?=(?:\d{3})+$)/);
}

/** About how many digits wide `countPieces` is, for any count up to `largest`. */
export function countWidth(largest: Count): number {
  const digits = Math.min(MOST_DIGITS, String(largest).length);
  return digits <= 4 ? digits : digits + Math.floor((digits - 1) / 3) * 0.3;
}

/** Whether a name is too long for one line of the usual size, but fits whole in small print. */
export function fitsInSmallPrint(name: string, room: number): boolean {
  if (name.length <= LONG_NAME || name.length > room) return false;
  return name.length + (name.match(/[\u1100-\uffffA-Z@mw%]/g)?.length ?? 0) * 0.7 <= room;
}

/**
 * Splits a name where it first differs from the most similar of `others`. When there is no room for
 * all of it, the head gives way and the tail stays, so that long look-alikes can be told apart.
 */
export function splitName(name: string, others: readonly string[]): [head: string, tail: string] {
  let shared = 0;
  for (const other of name.length > SHORT_NAME ? others : []) {
    let length = 0;
    while (other !== name && length < name.length && name[length] === other[length]) length++;
    shared = Math.max(shared, length);
  }
  if (shared < SHORT_NAME) return [name.slice(0, MOST_SHOWN), ''];
  let cut = shared - 3;
  while (cut > 0 && /^(?:[\udc00-\udfff\u200d]|\p{M})/u.test(name.slice(cut, cut + 2))) cut--;
  return [name.slice(0, Math.min(cut, MOST_SHOWN)), name.slice(cut, cut + MOST_SHOWN)];
}
