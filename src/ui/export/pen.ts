import { marksOf, toneVariable } from '../../chart/marks.js';
import type { Cell, ChartColumn } from '../../chart/model.js';
import type { Scale } from '../../chart/scale.js';
import { magnitude } from '../../core/count.js';
import type { Count } from '../../core/count.js';
import { escaped, tag } from './svg.js';

/** In pixels: the length of a full bar, and the size of ordinary text. */
export const TRACK = 156;
export const TEXT = 15;
const BAR = 18;

interface TextStyle {
  fill?: string;
  size?: number;
  weight?: number;
  anchor?: 'middle' | 'end';
}

/** Makes the marks of a picture in the theme's colours. Each `y` is a mark's middle. */
export class Pen {
  readonly #colour: (variable: string) => string;
  readonly #hatched = new Set<string>();

  constructor(colour: (variable: string) => string) {
    this.#colour = colour;
  }

  text(
    text: string,
    x: number,
    y: number,
    { fill = '--ink', size = TEXT, weight, anchor }: TextStyle,
  ): string {
    const style = {
      fill: this.#colour(fill),
      'font-size': size,
      'font-weight': weight,
      'text-anchor': anchor,
    };
    return tag('text', { x, y: y + 0.35 * size, ...style }, escaped(text));
  }

  count(text: string, right: number, y: number): string {
    return this.text(
      text,
      right,
      y,
      text === '0' ? { anchor: 'end', fill: '--ink-soft' } : { anchor: 'end', weight: 600 },
    );
  }

  line(x1: number, y1: number, x2: number, y2: number, stroke: string): string {
    return tag('line', { x1, y1, x2, y2, stroke: this.#colour(stroke) });
  }

  /** The ground of a column. */
  band(x: number, y: number, width: number, height: number, isResult: boolean): string {
    const tint = tag('rect', {
      x,
      y,
      width,
      height,
      fill: this.#colour('--tone-neutral'),
      'fill-opacity': 0.07,
    });
    return this.line(x, y, x, y + height, '--line-faint') + (isResult ? tint : '');
  }

  heading({ label, role, tone }: ChartColumn, x: number, y: number): string {
    if (role !== 'input') return this.text(label, x, y, { weight: 600 });
    const swatch = tag('rect', {
      x,
      y: y - 6,
      width: 12,
      height: 12,
      rx: 3,
      fill: this.#colour(toneVariable(tone)),
    });
    return swatch + this.text(label, x + 18, y, { weight: 600 });
  }

  axis({ ticks }: Scale, left: number, base: number): string {
    const marks = ticks.map(({ at, label }) => {
      const x = left + at * TRACK;
      return (
        this.line(x, base - 3, x, base, '--line-strong') +
        this.text(label, x, base - 11, { fill: '--ink-soft', size: 11, anchor: 'middle' })
      );
    });
    return marks.join('');
  }

  bar(cell: Cell, column: ChartColumn, scale: Scale, left: number, y: number): string {
    const marks = marksOf(cell, column.tone, scale).map(({ from, to, tone, mark }) => {
      const variable = toneVariable(tone);
      const width = (to - from) * TRACK * (scale.isCountable ? 0.86 : 1);
      if (mark !== 'cancelled')
        return this.#block(left + from * TRACK, y, width, { fill: this.#colour(variable) });
      this.#hatched.add(variable);
      const hatching = {
        fill: `url(#hatch${variable})`,
        stroke: this.#colour(variable),
        opacity: 0.6,
      };
      return this.#block(left + from * TRACK, y, width, hatching);
    });
    return marks.join('');
  }

  /** A bar from the centre: right for a surplus on the left side, and left for a shortfall. */
  gap(gap: Count, scale: Scale, centre: number, y: number): string {
    if (gap === 0) return '';
    const width = Math.max(2, (Math.min(1, scale.position(magnitude(gap))) * TRACK) / 2);
    return this.#block(gap > 0 ? centre : centre - width, y, width, {
      fill: this.#colour(toneVariable(gap > 0 ? 0 : 1)),
    });
  }

  /** The hatchings that the bars so far have used. */
  patterns(): string {
    const patterns = Array.from(this.#hatched, (variable) =>
      tag(
        'pattern',
        {
          id: `hatch${variable}`,
          width: 5,
          height: 5,
          patternUnits: 'userSpaceOnUse',
          patternTransform: 'rotate(45)',
        },
        tag('rect', { width: 1.5, height: 5, fill: this.#colour(variable) }),
      ),
    );
    return tag('defs', {}, ...patterns);
  }

  #block(x: number, y: number, width: number, paint: Record<string, string | number>): string {
    return tag('rect', {
      x,
      y: y - BAR / 2,
      width: Math.max(2, width),
      height: BAR,
      rx: 3,
      ...paint,
    });
  }
}
