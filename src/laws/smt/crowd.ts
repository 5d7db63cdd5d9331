import { all, atMost, equal, implies, toZero } from './formula.js';
import type { Formula } from './formula.js';
import type { Generic } from './generic.js';
import { Linear } from './linear.js';
import type { Region } from './regions.js';
import { checkElements } from './world.js';
import type { Row, Unknowns, ValueOf } from './world.js';

const { ZERO, ONE } = Linear;

/**
 * The elements of one region that are in some multiset and have no point of their own. They are
 * known only by their number and their sums, and all that is asserted is true of any such sums.
 */
export class Crowd {
  /** The number of its elements. */
  readonly size: Linear;
  /** Its copies in each multiset variable. */
  readonly sums: readonly Linear[];
  readonly #unknowns: Unknowns;
  readonly #generic: Generic;
  readonly #region: Region;
  readonly #isCounted: boolean;
  readonly #known = new Map<string, Linear>();

  /** @param isCounted Whether the number of its elements matters, or they could be merged. */
  constructor(unknowns: Unknowns, generic: Generic, region: Region, isCounted: boolean) {
    const { script, claim } = unknowns;
    this.#unknowns = unknowns;
    this.#generic = generic;
    this.#region = region;
    this.#isCounted = isCounted;
    this.size = script.natural();
    this.sums = generic.counts.map((count) => {
      const isAbsent = region.isLow.get(String(count));
      // In a set, each element of a region has the same count, 0 or 1.
      if (claim.setsOnly && isAbsent !== undefined) return isAbsent ? ZERO : this.size;
      return script.natural();
    });
    generic.counts.forEach((count, i) => this.#known.set(String(count), this.sums[i]!));

    script.assert(all(region.walls.map((wall) => toZero(this.sum(wall), '<='))));
    if (!isCounted) return;
    const copies = Linear.sum(this.sums);
    script.assert(atMost(this.size, copies));
    script.assert(
      claim.setsOnly
        ? all(this.sums.map((sum) => atMost(sum, this.size)))
        : implies(this.isEmpty, toZero(copies, '<=')),
    );
  }

  get isEmpty(): Formula {
    return toZero(this.size, '<=');
  }

  /** The sum of a form over the crowd's elements. */
  sum(form: Linear): Linear {
    return form.map((term) => {
      if (!this.#known.has(term)) this.#known.set(term, this.#sumOfTerm(term));
      return this.#known.get(term)!;
    }, this.size);
  }

  /** Elements with these sums. Unless the region is a cone or a cell, they may stray out of it. */
  rows(valueOf: ValueOf): Row[] {
    const sums = this.sums.map(valueOf);
    if (!this.#isCounted) return [{ counts: sums }];
    const size = valueOf(this.size);
    checkElements(size);
    const { corner } = this.#region;
    return Array.from({ length: Number(size) }, (_, i) => ({
      counts: sums.map((sum, column) => {
        if (!corner) return (sum + BigInt(i)) / size;
        return i > 0 ? corner[column]! : sum - (size - 1n) * corner[column]!;
      }),
    }));
  }

  #sumOfTerm(term: string): Linear {
    const { script } = this.#unknowns;
    const bend = this.#generic.bendOf(term);
    if (!bend) return script.bend('times', Linear.of(term), this.size);
    if (bend.kind === 'scaled') return script.bend('times', bend.left, this.sum(bend.right));
    const [left, right] = [this.sum(bend.left), this.sum(bend.right)];
    const leftIsLess = this.#region.isLow.get(String(bend.left.minus(bend.right)));
    if (leftIsLess !== undefined) return leftIsLess ? left : right;

    const sum = bend.kind === 'pairs' ? script.natural() : script.integer();
    script.assert(all([atMost(sum, left), atMost(sum, right)]));
    if (bend.kind === 'pairs' && String(bend.left) === String(ONE)) {
      script.assert(implies(equal(sum, ZERO), equal(right, ZERO)));
    }
    return sum;
  }
}
