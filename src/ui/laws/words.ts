import type { Exhibit } from '../../laws/exhibit.js';
import type { Verdict } from '../../laws/report.js';

export const VERDICT_NAMES: Record<Verdict, string> = {
  proved: 'Proved',
  refuted: 'Refuted',
  unknown: 'Unknown',
};

/** `A = {apple: 1}`, `n = 3`. */
export function valuesOf({ multisets, others }: Exhibit): string[] {
  return [...multisets.map(([name, literal]) => `${name} = ${literal}`), ...others];
}
