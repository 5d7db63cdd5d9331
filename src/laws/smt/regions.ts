// Sorts the elements into regions, in each of which every comparison has one outcome.
import { LAW_LIMITS } from '../limits.js';
import { seededBelow } from '../search/random.js';
import type { Session } from '../solver/session.js';
import { all, not, toZero } from './formula.js';
import type { Generic } from './generic.js';
import { Linear } from './linear.js';
import { Specimen } from './specimen.js';

/**
 * - `cone`: for forms with no constant. Its elements can be merged into one.
 * - `side`: all the elements on one side of each comparison.
 * - `cell`: a corner, plus anything in the cone of its side. Any sum of k of its elements is k − 1
 *   corners and one more element, so nothing is lost by knowing only the sum.
 */
export type Shape = 'cone' | 'side' | 'cell';

export interface Region {
  /** Forms that are at most 0 at each element of the region. */
  readonly walls: readonly Linear[];
  /** For each form that was split on, whether it is at most 0 here. If not, it is at least 0. */
  readonly isLow: ReadonlyMap<string, boolean>;
  /** A cell's smallest element. */
  readonly corner?: readonly bigint[];
}

export const WHOLE: Region = { walls: [], isLow: new Map() };

/** Draws in a row that may find no new region before the solver is asked for the rest. */
const PATIENCE = 300;

/**
 * Regions that hold every element between them, or undefined if there are too many. Sampling finds
 * most of them cheaply; that none is missing is the solver's answer.
 */
export async function findRegions(
  generic: Generic,
  splits: readonly Linear[],
  { shape, setsOnly }: { shape: Shape; setsOnly: boolean },
  session: Session,
): Promise<Region[] | undefined> {
  const specimen = new Specimen(generic, splits, setsOnly);
  const { script, leaves, unknowns, symbolic } = specimen;
  const isCount = (leaf: string): boolean => generic.counts.some((n) => String(n) === leaf);

  const regions = new Map<string, Region[]>();
  let howMany = 0;
  /** Adds the region of an element, unless one that is known holds it. */
  function cover(element: readonly bigint[]): boolean {
    const valueOf = specimen.at(element);
    const signs = splits.map((form) => valueOf(form) <= 0n);
    const alike = regions.get(signs.join()) ?? [];
    if (alike.some(({ walls }) => walls.every((wall) => valueOf(wall) <= 0n))) return false;
    const region = regionAround(generic, splits, shape, valueOf);
    regions.set(signs.join(), [...alike, region]);
    script.assert(not(all(region.walls.map((wall) => script.named(toZero(symbolic(wall), '<='))))));
    howMany++;
    return true;
  }

  const below = seededBelow();
  // Cones are found from inside, so that their faces are no regions of their own. Cells are found
  // from the smallest elements up, so that one corner serves for many.
  const ranges = { cone: [10_000], side: [2, 3, 5, 12], cell: [2, 3, 4] }[shape];
  for (const range of ranges) {
    for (let idle = 0; idle < PATIENCE && howMany <= LAW_LIMITS.regions; idle++) {
      const element = leaves.map((leaf) => BigInt(below(setsOnly && isCount(leaf) ? 2 : range)));
      if (cover(element)) idle = 0;
    }
  }
  for (let asked = 0; asked < 60 && howMany <= LAW_LIMITS.regions; asked++) {
    const answer = await session.ask(script.query(unknowns));
    if (answer.status === 'unsat') return [...regions.values()].flat();
    if (answer.status !== 'sat') break;
    cover(unknowns.map((unknown) => answer.valueOf(String(unknown))));
  }
  return undefined;
}

function regionAround(
  generic: Generic,
  splits: readonly Linear[],
  shape: Shape,
  valueOf: (form: Linear) => bigint,
): Region {
  const isLow = new Map(splits.map((form) => [String(form), valueOf(form) <= 0n]));
  const gap = shape === 'cone' ? Linear.ZERO : Linear.ONE;
  const walls = splits.map((form) => (valueOf(form) <= 0n ? form : gap.minus(form)));
  if (shape !== 'cell') return { walls, isLow };
  const floors = generic.counts.map((count) => count.times(-1));
  return {
    walls: [...walls, ...floors].map((wall) => wall.minus(Linear.of(valueOf(wall)))),
    isLow,
    corner: generic.counts.map(valueOf),
  };
}
