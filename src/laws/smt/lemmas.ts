// Regions can double with each operation. Often a few inequalities on counts will do in their place.
import type { Session } from '../solver/session.js';
import { all, not, toZero } from './formula.js';
import type { Formula } from './formula.js';
import { sidesOf } from './generic.js';
import { Linear } from './linear.js';
import type { PointWorld } from './points.js';
import { Specimen } from './specimen.js';

/** Wherever `premise` holds, each of the forms is at most 0 at every element that has no name. */
export interface Lemmas {
  readonly premise: Formula;
  readonly forms: readonly Linear[];
}

const MOST_ROUNDS = 40;

/** Guesses inequalities, and drops those that the solver refutes until it proves all the rest. */
export async function findLemmas(
  world: PointWorld,
  setsOnly: boolean,
  session: Session,
): Promise<Lemmas | undefined> {
  const { generic } = world;
  // At an element that a comparison mentions, its form is not its value.
  const given = world.comparisons.filter(
    ({ gap, polarity }) => polarity === 1 && gap.mentions.length === 0,
  );
  const walls = given.flatMap(({ gap, relation }) => sidesOf(gap.at(generic.point), relation));
  let forms = guesses(world, walls);
  for (let round = 0; round < MOST_ROUNDS && forms.length > 0; round++) {
    const specimen = new Specimen(generic, [...walls, ...forms], setsOnly);
    const { script, symbolic, unknowns } = specimen;
    const hold = (some: readonly Linear[]): Formula =>
      all(some.map((f) => toZero(symbolic(f), '<=')));
    script.assert(all([hold(walls), not(hold(forms))]));
    const answer = await session.ask(script.query(unknowns), 0.25);
    if (answer.status === 'unsat') return { premise: all(given.map(({ flag }) => flag)), forms };
    if (answer.status !== 'sat') break;
    const valueOf = specimen.at(unknowns.map((unknown) => answer.valueOf(String(unknown))));
    forms = forms.filter((form) => valueOf(form) <= 0n);
  }
  return undefined;
}

/** That a comparison of sizes holds count by count, and that a union fits inside a variable. */
function guesses(world: PointWorld, walls: readonly Linear[]): Linear[] {
  const { generic } = world;
  const termOfTotal = new Map([...world.totals].map(([term, total]) => [String(total), term]));
  const sizes = world.gaps
    .map((gap) => gap.map((t) => Linear.of(termOfTotal.get(t) ?? 0), Linear.ZERO))
    .flatMap((form) => sidesOf(form, '='));
  const bounds = generic.counts.filter((n) =>
    walls.some((w) => (w.terms.get(String(n)) ?? 0n) < 0n),
  );
  const unions = generic.termsIn(sizes).flatMap((term) => {
    const bend = generic.bendOf(term);
    return bend?.kind === 'pairs' ? bend.left.plus(bend.right).minus(Linear.of(term)) : [];
  });
  const forms = [...sizes, ...unions.flatMap((union) => bounds.map((bound) => union.minus(bound)))];
  return [...new Map(forms.filter((f) => !f.isConstant).map((f) => [String(f), f])).values()];
}
