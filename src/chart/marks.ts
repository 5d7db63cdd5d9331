import { add } from '../core/count.js';
import type { Count } from '../core/count.js';
import type { Cell, Part, Tone } from './model.js';
import type { Scale } from './scale.js';

/** The number of colours in the theme, `--tone-0` and up. */
export const TONES = 8;

/** A rectangle of a bar. `from` and `to` are fractions of the track. */
export interface Mark extends Omit<Part, 'count'> {
  readonly from: number;
  readonly to: number;
}

/** The CSS variable that holds a tone's colour. */
export function toneVariable(tone: Tone): string {
  return `--tone-${tone === 'neutral' ? tone : tone % TONES}`;
}

/** A cell's bar as rectangles: one for each copy where they can be counted, else one for each part. */
export function marksOf(cell: Cell, columnTone: Tone, scale: Scale): Mark[] {
  const marks: Mark[] = [];
  let start: Count = 0;
  for (const { count, ...look } of cell.parts ?? [{ count: cell.count, tone: columnTone }]) {
    const end = add(start, count);
    while (start < end && start < scale.top) {
      const next: Count = scale.isCountable ? add(start, 1) : end;
      marks.push({ ...look, from: scale.position(start), to: Math.min(1, scale.position(next)) });
      start = next;
    }
  }
  return marks;
}
