// Forms: counts as functions of an element that has no name, known only by its count in each
// multiset variable.
import type { Relation } from './formula.js';
import { Linear } from './linear.js';
import type { Bend } from './script.js';
import { Translator } from './translate.js';
import type { Point, Unknowns, World } from './world.js';

/** Ids at or below this belong to generic points, and to no element. */
export const GENERIC_ID = -1_000_000;

export class Generic {
  /** The point at which a multiset expression gives its form. */
  readonly point: Point = { id: Linear.of(GENERIC_ID) };
  /** The terms for its count in each multiset variable. */
  readonly counts: readonly Linear[];
  readonly #unknowns: Unknowns;
  readonly #varies = new Map<string, boolean>();

  constructor(unknowns: Unknowns) {
    this.#unknowns = unknowns;
    this.counts = unknowns.multisets.map(() => unknowns.script.natural());
    for (const count of this.counts) this.#varies.set(String(count), true);
  }

  /** Whether a term changes from element to element. Any other term is one fixed number. */
  varies(term: string): boolean {
    if (!this.#varies.has(term)) {
      const bend = this.#unknowns.script.bendOf(term);
      const operands = bend && bend.kind !== 'times' ? operandsThatVary(bend) : [];
      const terms = operands.flatMap((operand) => [...operand.terms.keys()]);
      this.#varies.set(
        term,
        terms.some((inner) => this.varies(inner)),
      );
    }
    return this.#varies.get(term)!;
  }

  /** How a term that varies is made, unless it is the count in a variable. */
  bendOf(term: string): Bend | undefined {
    return this.varies(term) ? this.#unknowns.script.bendOf(term) : undefined;
  }

  /** Every term in these forms, inner ones first. */
  termsIn(forms: Iterable<Linear>): string[] {
    const found = new Set<string>();
    const visit = (form: Linear): void => {
      for (const term of form.terms.keys()) {
        if (found.has(term)) continue;
        const bend = this.bendOf(term);
        if (bend) operandsThatVary(bend).forEach(visit);
        found.add(term);
      }
    };
    for (const form of forms) visit(form);
    return [...found];
  }

  /** The value of forms at an element with these counts. */
  at(counts: readonly Linear[]): (form: Linear) => Linear {
    const { script } = this.#unknowns;
    const known = new Map(this.counts.map((count, i) => [String(count), counts[i]!]));
    const valueOf = (form: Linear): Linear =>
      form.map((term) => {
        const bend = this.bendOf(term);
        if (bend && !known.has(term)) {
          const left = bend.kind === 'scaled' ? bend.left : valueOf(bend.left);
          known.set(term, script.bend(bend.kind, left, valueOf(bend.right)));
        }
        return known.get(term) ?? Linear.of(term);
      });
    return valueOf;
  }

  /**
   * The forms that the claim's quantifiers compare with 0. They only guide how the elements are
   * sorted into regions: whatever they are, the encoding is sound.
   */
  quantifiedForms(real: World): Linear[] {
    const forms: Linear[] = [];
    let probes = 0;
    const probe = (): Point => ({ id: Linear.of(GENERIC_ID - ++probes) });
    const isProbe = ({ id }: Point): boolean => id.isConstant && id.constant <= GENERIC_ID;
    const compared = (gap: Linear, relation: Relation): void => {
      if ([...gap.terms.keys()].some((term) => this.varies(term)))
        forms.push(...sidesOf(gap, relation));
    };
    const world: World = {
      compared,
      countIn: (name, point) => real.countIn(name, isProbe(point) ? this.point : point),
      size: (counts) => real.size(counts),
      everywhere(gap, relation) {
        for (const point of gap.mentions.filter(isProbe)) compared(gap.at(point), relation);
        return 'true';
      },
      forAll: (body, polarity) => body(probe(), polarity),
    };
    new Translator(this.#unknowns, world).failure();
    return forms;
  }
}

/** The forms whose signs settle whether `gap` is at most 0, or is 0. */
export function sidesOf(gap: Linear, relation: Relation): Linear[] {
  return relation === '=' ? [gap, gap.times(-1)] : [gap];
}

/** The factor of a scaling is the same for every element. */
function operandsThatVary({ kind, left, right }: Bend): Linear[] {
  return kind === 'scaled' ? [right] : [left, right];
}
