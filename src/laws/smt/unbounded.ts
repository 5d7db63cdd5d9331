// The encoding that proofs rest on. Any counterexample, of any size, gives a model of it.
import { printExpression } from '../../notation/print.js';
import type { Expression } from '../../notation/syntax.js';
import { isApply, operandsOf } from '../build.js';
import { nodesOfClaim } from '../claim.js';
import type { Claim } from '../claim.js';
import type { Session } from '../solver/session.js';
import type { Encoding } from './bounded.js';
import { Crowd } from './crowd.js';
import { all, any, atMost, equal, implies, not, toZero } from './formula.js';
import { sidesOf } from './generic.js';
import { findLemmas } from './lemmas.js';
import { Linear } from './linear.js';
import { PointWorld } from './points.js';
import { findRegions, WHOLE } from './regions.js';
import type { Region, Shape } from './regions.js';
import { Translator } from './translate.js';
import { same, Unknowns } from './world.js';
import type { Point, Row, ValueOf } from './world.js';

/**
 * How much an encoding says. All are sound, and each costs more than the one before.
 * - `points`: what holds at single elements, and the plainest facts about sizes.
 * - `lemmas`: also the sums of a few inequalities that hold at each element.
 * - `regions`: also sums over regions.
 * - `cells`: regions so fine that their sums lose nothing.
 * - `deep`: also counts compared with unknown numbers, and more rounds of quantifiers.
 */
export type Detail = 'points' | 'lemmas' | 'regions' | 'cells' | 'deep';

/** With fewer comparisons than this, there are so few regions that lemmas would save nothing. */
const LEMMAS_FROM = 4;

/** Undefined where this level of detail would add nothing, or needs too many regions. */
export async function encodeUnbounded(
  claim: Claim,
  detail: Detail,
  session: Session,
): Promise<Encoding | undefined> {
  const unknowns = new Unknowns(claim);
  const { script } = unknowns;
  const world = new PointWorld(unknowns);
  const translator = new Translator(unknowns, world);
  script.assert(translator.failure());
  const isQuantified = world.quantifiers.length > 0;
  if (detail === 'deep' && !isQuantified) return undefined;
  const isCoarse = detail === 'points' || detail === 'lemmas';
  world.comparesBySize = !isCoarse;

  if (detail === 'deep') {
    for (const node of quantifiedMultisets(claim)) world.addExtremes(translator.counts(node));
  }
  addStrangers(unknowns, world);
  for (let round = detail === 'deep' ? 2 : 1; round > 0; round--) {
    world.instantiate([...world.points]);
    addStrangers(unknowns, world);
  }

  let crowds: Crowd[] = [];
  if (world.totals.size > 0) {
    const plan = planRegions(claim, world, detail);
    if (!plan) return undefined;
    const { splits, shape, isCounted } = plan;
    const options = { shape, setsOnly: claim.setsOnly ?? false };
    const regions =
      splits.length === 0 ? [WHOLE] : await findRegions(world.generic, splits, options, session);
    if (!regions) return undefined;
    const delegates = isCoarse || !isQuantified ? 0 : Math.min(world.depth, 3);
    crowds = addSizes(unknowns, world, regions, { isCounted, delegates });
    if (detail === 'lemmas') {
      const lemmas = await findLemmas(world, options.setsOnly, session);
      if (!lemmas) return undefined;
      const sums = lemmas.forms.map((form) => toZero(crowds[0]!.sum(form), '<='));
      script.assert(implies(lemmas.premise, all(sums)));
    }
  } else if (detail !== 'points' && detail !== 'deep') return undefined;
  world.compareEverywhere();

  const cells = world.points.flatMap((point) => [point.id, ...world.countsAt(point)]);
  const sums = crowds.flatMap((crowd) => [crowd.size, ...crowd.sums]);
  return {
    query: script.query([...unknowns.terms(), ...cells, ...sums]),
    decode(valueOf) {
      const rows = [...rowsAt(world, valueOf), ...crowds.flatMap((crowd) => crowd.rows(valueOf))];
      return unknowns.assignment(valueOf, rows);
    },
  };
}

/** The multisets in which the claim counts a quantified element. */
function quantifiedMultisets(claim: Claim): Iterable<Expression> {
  const multisets = nodesOfClaim(claim)
    .filter((node) => isApply(node, 'count') && node.dependsOn.length > 0)
    .map((node) => operandsOf(node)[1]!)
    .filter((multiset) => multiset.dependsOn.length === 0);
  return new Map(multisets.map((multiset) => [printExpression(multiset), multiset])).values();
}

/** There are always more elements than any finite multiset holds. */
function addStrangers(unknowns: Unknowns, world: PointWorld): void {
  if (world.quantifiers.length === 0) return;
  while (world.points.filter(({ id }) => id.isConstant).length < world.depth) {
    unknowns.script.assert(world.isAbsent(world.another()));
  }
}

interface Plan {
  readonly splits: readonly Linear[];
  readonly shape: Shape;
  readonly isCounted: boolean;
}

/** Chooses the comparisons that divide the elements. Any choice is sound. */
function planRegions(claim: Claim, world: PointWorld, detail: Detail): Plan | undefined {
  const { generic } = world;
  const gaps = world.comparisons.flatMap((c) => sidesOf(c.gap.at(generic.point), c.relation));
  const sized = [...world.totals.keys()].map((term) => Linear.of(term));
  const isLocal = (form: Linear): boolean =>
    generic.termsIn([form]).every((term) => generic.varies(term));
  const quantified = (world.quantifiers.length > 0 ? generic.quantifiedForms(world) : []).filter(
    (form) => detail === 'deep' || isLocal(form),
  );
  const bends = generic.termsIn([...sized, ...gaps, ...quantified]).flatMap((term) => {
    const bend = generic.bendOf(term);
    return bend && bend.kind !== 'scaled' ? [bend.left.minus(bend.right)] : [];
  });
  const isCounted =
    !!claim.setsOnly || world.quantifiers.length > 0 || bends.some((form) => form.constant !== 0n);
  if (detail === 'lemmas' && bends.length < LEMMAS_FROM) return undefined;
  if (detail === 'points' || detail === 'lemmas') return { splits: [], shape: 'side', isCounted };
  if (detail === 'cells' && (!isCounted || claim.setsOnly)) return undefined;

  const forms = [
    ...(claim.setsOnly ? generic.counts : []),
    ...bends,
    ...quantified,
    ...(detail === 'cells' ? [...gaps, ...generic.counts] : []),
  ];
  const splits = new Map(forms.filter((f) => !f.isConstant).map((form) => [String(form), form]));
  const shape = detail === 'cells' ? 'cell' : isCounted ? 'side' : 'cone';
  return { splits: [...splits.values()], shape, isCounted };
}

/**
 * Each total is the sum over the points and over the crowds. Where there are quantifiers, a region
 * first gives up to `delegates` of its elements as points, at which they can be asserted.
 */
function addSizes(
  unknowns: Unknowns,
  world: PointWorld,
  regions: readonly Region[],
  { isCounted, delegates }: { isCounted: boolean; delegates: number },
): Crowd[] {
  const { script } = unknowns;
  const { generic } = world;
  const earlier = [...world.points];
  const chosen: Point[] = [];
  const crowds = regions.map((region) => {
    const crowd = new Crowd(unknowns, generic, region, isCounted);
    for (let i = 0; i < delegates; i++) {
      const point = world.another();
      const valueAt = generic.at(world.countsAt(point));
      const isInside = all(region.walls.map((wall) => toZero(valueAt(wall), '<=')));
      script.assert(any([world.isAbsent(point), isInside]));
      script.assert(implies(world.isAbsent(point), crowd.isEmpty));
      chosen.push(point);
    }
    return crowd;
  });
  const counted = new Set([...earlier, ...chosen]);
  world.instantiate([...counted]);

  const inCrowds = (form: Linear): Linear => Linear.sum(crowds.map((crowd) => crowd.sum(form)));
  const valuations = new Map(world.points.map((p) => [p, generic.at(world.countsAt(p))]));
  for (const [term, total] of world.totals) {
    const form = Linear.of(term);
    const valueAt = (point: Point): Linear => valuations.get(point)!(form);
    const parts = [unknowns.sumOver(earlier, valueAt), ...chosen.map(valueAt), inCrowds(form)];
    script.assert(equal(total, Linear.sum(parts)));
  }
  for (const { flag, gap, relation } of world.comparisons) {
    // The form is wrong at the elements that are mentioned, so none of them may be in a crowd.
    if (!gap.mentions.every((point) => counted.has(point))) continue;
    const form = gap.at(generic.point);
    script.assert(implies(flag, all(crowds.map((crowd) => toZero(crowd.sum(form), relation)))));
  }
  // A witness that turned up only now has a point already, or is in a crowd, or is in nothing.
  for (const late of world.points.filter((point) => !counted.has(point))) {
    const isNew = all([...counted].map((point) => not(same(point, late))));
    const fits = world.countsAt(late).map((n, i) => atMost(n, inCrowds(generic.counts[i]!)));
    script.assert(implies(isNew, all(fits)));
  }
  return crowds;
}

function rowsAt(world: PointWorld, valueOf: ValueOf): Row[] {
  const rows = new Map<bigint, Row>();
  for (const point of world.points) {
    const id = valueOf(point.id);
    rows.set(id, { id, counts: world.countsAt(point).map(valueOf) });
  }
  return [...rows.values()];
}
