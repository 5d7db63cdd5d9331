import { ticks } from 'd3-array';
import { scaleLinear } from 'd3-scale';
import { add, log10, max, narrow, ratio } from '../core/count.js';
import type { Count } from '../core/count.js';

/** The widest and the narrowest that one countable cell may be, in pixels. */
const CELL = { widest: 26, narrowest: 6 };
const MOST_CELLS = 30;
const TICK_SPACING = 56;

export interface Tick {
  readonly at: number;
  readonly label: string;
}

/** Maps counts of any size to fractions of a bar's track. Every column shares one. */
export interface Scale {
  /** The count at the end of the track. */
  readonly top: Count;
  /** Whether copies are few enough to be drawn one by one. */
  readonly isCountable: boolean;
  /** Always at whole numbers. */
  readonly ticks: readonly Tick[];
  position(count: Count): number;
  /** The count at a fraction of the track. It may lie past the end. */
  countAt(position: number): Count;
}

/** @param width Of a track, in pixels. */
export function createScale(largest: Count, width: number, isLog: boolean): Scale {
  const tickCount = Math.max(2, Math.floor(width / TICK_SPACING));
  if (isLog) return logScale(max(largest, 10), tickCount);
  const top = max(largest, Math.max(1, Math.floor(width / CELL.widest)));
  if (typeof top === 'bigint') {
    return {
      top,
      isCountable: false,
      ticks: [{ at: 0, label: '0' }],
      position: (count) => ratio(count, top),
      countAt: (at) => narrow((top * BigInt(Math.round(Math.max(0, at) * 1000))) / 1000n),
    };
  }
  const linear = scaleLinear([0, top], [0, 1]);
  return {
    top,
    isCountable: top <= MOST_CELLS && width / top >= CELL.narrowest,
    ticks: ticks(0, top, tickCount)
      .filter(Number.isInteger)
      .map((count) => ({ at: linear(count), label: compact.format(count) })),
    position: (count) => linear(Number(count)),
    countAt: (at) => narrow(BigInt(Math.round(Math.max(0, linear.invert(at))))),
  };
}

const compact = new Intl.NumberFormat('en', { notation: 'compact', maximumSignificantDigits: 3 });

// Positions follow log(1 + count), so that 0 has a place and a single copy has a bar.
function logScale(top: Count, tickCount: number): Scale {
  const decades = log10(add(top, 1));
  const position = (count: Count): number => log10(add(count, 1)) / decades;
  const powers = ticks(0, decades, tickCount).filter(Number.isInteger);
  return {
    top,
    isCountable: false,
    ticks: powers.map((power) => ({
      at: power < 15 ? position(10 ** power) : power / decades,
      label: power < 15 ? compact.format(10 ** power) : `10${superscript(power)}`,
    })),
    position,
    countAt(at) {
      const power = Math.max(0, at) * decades;
      if (power < 15) return Math.round(10 ** power - 1);
      const zeros = Math.floor(power) - 2;
      return narrow(BigInt(Math.round(10 ** (power - zeros))) * 10n ** BigInt(zeros));
    },
  };
}

function superscript(power: number): string {
  return String(power).replace(/\d/g, (digit) => '⁰¹²³⁴⁵⁶⁷⁸⁹'[Number(digit)]!);
}
