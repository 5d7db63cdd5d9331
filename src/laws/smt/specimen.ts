import { all, atMost } from './formula.js';
import type { Generic } from './generic.js';
import { Linear } from './linear.js';
import { Script } from './script.js';
import type { Bend } from './script.js';

/** A script of its own about one element, for questions on what forms can do at any element. */
export class Specimen {
  readonly script = new Script();
  /** What the forms are made of: counts in variables, scaled counts, and fixed numbers. */
  readonly leaves: readonly string[];
  /** The script's unknown for each leaf. */
  readonly unknowns: readonly Linear[];
  /** The value of a form in the script. */
  readonly symbolic: (form: Linear) => Linear;
  readonly #minimums = new Map<string, Bend>();

  constructor(generic: Generic, forms: readonly Linear[], setsOnly: boolean) {
    const { script } = this;
    const terms = generic.termsIn([...generic.counts, ...forms]);
    for (const term of terms) {
      const bend = generic.bendOf(term);
      if (bend && bend.kind !== 'scaled') this.#minimums.set(term, bend);
    }
    this.leaves = terms.filter((term) => !this.#minimums.has(term));
    this.unknowns = this.leaves.map((l) =>
      generic.varies(l) ? script.natural() : script.integer(),
    );
    this.symbolic = this.#valuation(this.unknowns);
    if (setsOnly)
      script.assert(all(generic.counts.map((n) => atMost(this.symbolic(n), Linear.ONE))));
  }

  /** The value of forms when the leaves are these numbers. */
  at(numbers: readonly bigint[]): (form: Linear) => bigint {
    const valueOf = this.#valuation(numbers.map((n) => Linear.of(n)));
    return (form) => valueOf(form).constant;
  }

  #valuation(values: readonly Linear[]): (form: Linear) => Linear {
    const known = new Map(this.leaves.map((leaf, i) => [leaf, values[i]!]));
    const valueOf = (form: Linear): Linear => form.map((term) => known.get(term)!);
    for (const [term, { left, right }] of this.#minimums) {
      known.set(term, this.script.bend('min', valueOf(left), valueOf(right)));
    }
    return valueOf;
  }
}
