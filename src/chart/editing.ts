import type { Count } from '../core/count.js';

/** One count in an input column. */
export interface CountPlace {
  readonly id: string;
  readonly element: string;
  readonly shown: Count;
}

/** What the chart needs in order to let its input columns be edited. */
export interface CountEditor {
  step(place: CountPlace, by: number): void;
  /** @param drag The same for every change of one drag. */
  set(place: CountPlace, count: Count, drag?: string): void;
  /** Takes a typed count, and gives the reason if it cannot. */
  type(place: CountPlace, text: string): string | undefined;
}

const STEPS: Record<string, number> = { ArrowUp: 1, ArrowDown: -1, PageUp: 10, PageDown: -10 };
const SIDEWAYS: Record<string, number> = { ArrowRight: 1, ArrowLeft: -1 };

/** How much a key changes a count by, if at all. Shift makes it tenfold. */
export function stepFor(
  key: { key: string; shiftKey: boolean },
  sideways: boolean,
): number | undefined {
  const step = STEPS[key.key] ?? (sideways ? SIDEWAYS[key.key] : undefined);
  return step && (key.shiftKey ? 10 * step : step);
}
