import { grouped } from '../core/count.js';
import type { Count } from '../core/count.js';
import type { Totals } from '../engine/protocol.js';

/** `1 item`, `1,234 items`. */
export function counted(count: Count, noun: string, plural = `${noun}s`): string {
  return `${grouped(count)} ${count === 1 ? noun : plural}`;
}

export function describeTotals({ size, distinct }: Totals): string {
  return `${counted(size, 'item')}, ${grouped(distinct)} distinct`;
}
