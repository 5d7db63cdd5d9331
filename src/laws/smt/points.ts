import { all, any, atMost, implies, not, toZero } from './formula.js';
import type { Formula, Relation } from './formula.js';
import { Generic, GENERIC_ID } from './generic.js';
import { Linear } from './linear.js';
import type { Body, Counts, Point, Polarity, Unknowns, World } from './world.js';

/** A statement about all elements, which is true wherever `flag` is. */
interface Universal {
  readonly flag: Formula;
  readonly body: Body;
  readonly done: Set<Point>;
}

export interface Comparison extends Universal {
  readonly gap: Counts;
  readonly relation: Relation;
  readonly polarity: Polarity;
}

/**
 * The world of all finite multisets, seen at finitely many points. A statement about all elements
 * becomes a flag: if it is false there is a witness, a new point, and if it is true it holds at each
 * point. Every real counterexample satisfies all this, so "unsat" is a proof.
 */
export class PointWorld implements World {
  readonly generic: Generic;
  readonly points: Point[] = [];
  readonly quantifiers: Universal[] = [];
  readonly comparisons: Comparison[] = [];
  /** For each term of a form whose size is wanted, its sum over all elements. */
  readonly totals = new Map<string, Linear>();
  /** The difference between the sides of each comparison of integers. */
  readonly gaps: Linear[] = [];
  /**
   * Whether multisets are now compared by size. Under a quantifier that is asserted at many points,
   * one size serves them all, where each would need a witness.
   */
  comparesBySize = false;
  /** The deepest nesting of quantifiers. */
  depth = 0;
  readonly #unknowns: Unknowns;
  readonly #functions: ReadonlyMap<string, string>;
  /** The lowest id in use. A witness may be any element, also one that has a point already. */
  #floor = 0;

  constructor(unknowns: Unknowns) {
    this.#unknowns = unknowns;
    this.#functions = new Map(unknowns.multisets.map((name) => [name, unknowns.script.function()]));
    this.generic = new Generic(unknowns);
    for (const point of unknowns.named) this.#add(point);
  }

  countIn(name: string, point: Point): Linear {
    if (point === this.generic.point) {
      return this.generic.counts[this.#unknowns.multisets.indexOf(name)]!;
    }
    return Linear.of(`(${this.#functions.get(name)!} ${String(point.id)})`);
  }

  countsAt(point: Point): Linear[] {
    return this.#unknowns.multisets.map((name) => this.countIn(name, point));
  }

  /** That an element is in no multiset variable. */
  isAbsent(point: Point): Formula {
    return toZero(Linear.sum(this.countsAt(point)), '<=');
  }

  /** The total of the form, put right at the elements that are mentioned. */
  size(counts: Counts): Linear {
    const form = counts.at(this.generic.point);
    const total = form.map((term) => {
      if (!this.totals.has(term)) this.totals.set(term, this.#unknowns.script.integer());
      return this.totals.get(term)!;
    });
    const excess = (point: Point): Linear =>
      counts.at(point).minus(this.generic.at(this.countsAt(point))(form));
    return total.plus(this.#unknowns.sumOver(counts.mentions, excess));
  }

  compared(gap: Linear): void {
    this.gaps.push(gap);
  }

  everywhere(gap: Counts, relation: Relation, polarity: Polarity): Formula {
    if (this.comparesBySize && polarity <= 0) {
      const breach = (point: Point): Linear => {
        const below = this.#unknowns.script.bend('min', Linear.ZERO, gap.at(point));
        return gap.at(point).minus(below.times(relation === '=' ? 2 : 1));
      };
      return toZero(this.size({ ...gap, at: breach }), '<=');
    }
    const universal = this.#universal((point) => toZero(gap.at(point), relation), polarity);
    if (polarity >= 0) this.comparisons.push({ ...universal, gap, relation, polarity });
    return universal.flag;
  }

  forAll(body: Body, polarity: Polarity, depth: number): Formula {
    this.depth = Math.max(this.depth, depth);
    const universal = this.#universal(body, polarity);
    if (polarity >= 0) this.quantifiers.push(universal);
    return universal.flag;
  }

  /** A point for an element that differs from those of all the points so far. */
  another(): Point {
    if (this.#floor - 1 <= GENERIC_ID) throw new Error('The ids of points have run out.');
    return this.#add({ id: Linear.of(--this.#floor) });
  }

  /** A finite multiset has a commonest element, and a rarest one unless it is empty. */
  addExtremes(counts: Counts): void {
    const { script } = this.#unknowns;
    const at = (point: Point): Linear => counts.at(point);
    const [top, bottom] = [this.#witness(), this.#witness()];
    const isIn = (point: Point): Formula => not(toZero(at(point), '<='));
    const body = (point: Point): Formula =>
      all([
        atMost(at(point), at(top)),
        any([not(isIn(point)), all([isIn(bottom), atMost(at(bottom), at(point))])]),
      ]);
    script.assert(this.forAll(body, 1, 1));
  }

  /** Asserts each quantified statement at `points`, and so too the ones that turn up inside. */
  instantiate(points: readonly Point[]): void {
    // The list grows while it is read.
    for (const quantifier of this.quantifiers) this.#assertAt(quantifier, points);
  }

  /** Asserts each comparison of multisets at every point. */
  compareEverywhere(): void {
    for (const comparison of this.comparisons) this.#assertAt(comparison, this.points);
  }

  #assertAt({ flag, body, done }: Universal, points: readonly Point[]): void {
    for (const point of points.filter((other) => !done.has(other))) {
      done.add(point);
      this.#unknowns.script.assert(implies(flag, body(point, 1)));
    }
  }

  #universal(body: Body, polarity: Polarity): Universal {
    const { script } = this.#unknowns;
    const flag = script.boolean();
    if (polarity <= 0) script.assert(any([flag, not(body(this.#witness(), -1))]));
    return { flag, body, done: new Set() };
  }

  #witness(): Point {
    return this.#add(this.#unknowns.point(this.#floor));
  }

  #add(point: Point): Point {
    this.points.push(point);
    this.#unknowns.script.assert(all(this.countsAt(point).map((n) => this.#unknowns.isCount(n))));
    return point;
  }
}
