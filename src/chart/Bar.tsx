import type { CSSProperties, ReactNode } from 'react';
import { marksOf, toneVariable } from './marks.js';
import type { Cell, Tone } from './model.js';
import type { Scale } from './scale.js';

export const percent = (fraction: number): string => `${(100 * fraction).toFixed(3)}%`;

export function toneStyle(tone: Tone): CSSProperties {
  return { '--tone': `var(${toneVariable(tone)})` } as CSSProperties;
}

/** The marks of one cell. The number beside them says the same to a screen reader. */
export function Bar({ cell, tone, scale }: { cell: Cell; tone: Tone; scale: Scale }): ReactNode {
  return (
    <>
      {cell.emptySlot && (
        <span className="chart-slot" title="An entry with a count of 0">
          <span className="visually-hidden">, an empty entry</span>
        </span>
      )}
      {marksOf(cell, tone, scale).map(({ from, to, tone: own, mark }, i) => (
        <i
          key={i}
          className="chart-mark"
          data-mark={mark}
          style={{ ...toneStyle(own), left: percent(from), width: percent(to - from) }}
        />
      ))}
    </>
  );
}
