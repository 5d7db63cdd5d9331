import { excerpt } from '../../core/errors.js';
import { HOOKS } from '../compile/sites.js';
import type { Site } from '../compile/sites.js';
import { SCRIPT_LIMITS } from '../limits.js';

const HOOK_CALL = new RegExp(String.raw`${HOOKS}\[(\d+)\]\(\.\.\.\)`, 'g');

/** Text on one line, short enough to send as a label. */
export function toLabel(text: string, length: number = SCRIPT_LIMITS.labelCharacters): string {
  return excerpt(text.replace(/\s*\n\s*(\.?)/g, (_, dot: string) => dot || ' ').trim(), length);
}

/** An engine's message, such as `x.y is not a function`, with the user's code in place of ours. */
export function withoutHooks(message: string, sites: readonly Site[]): string {
  return message.replace(HOOK_CALL, (call, n: string) => toLabel(sites[+n]?.text ?? call, 60));
}
