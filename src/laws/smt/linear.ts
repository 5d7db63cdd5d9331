import type { Count } from '../../core/count.js';

const numeral = (n: bigint): string => (n < 0n ? `(- ${-n})` : String(n));

/** A constant plus whole multiples of SMT terms. Equal sums print alike. */
export class Linear {
  static readonly ZERO = Linear.of(0);
  static readonly ONE = Linear.of(1);

  readonly constant: bigint;
  /** The coefficient of each term, never 0. */
  readonly terms: ReadonlyMap<string, bigint>;
  #text: string | undefined;

  private constructor(constant: bigint, terms: ReadonlyMap<string, bigint>) {
    this.constant = constant;
    this.terms = terms;
  }

  static of(value: Count | string): Linear {
    if (typeof value === 'string') return new Linear(0n, new Map([[value, 1n]]));
    return new Linear(BigInt(value), new Map());
  }

  static sum(parts: Iterable<Linear>): Linear {
    let constant = 0n;
    const terms = new Map<string, bigint>();
    for (const part of parts) {
      constant += part.constant;
      for (const [term, coefficient] of part.terms) {
        const total = (terms.get(term) ?? 0n) + coefficient;
        if (total === 0n) terms.delete(term);
        else terms.set(term, total);
      }
    }
    return new Linear(constant, terms);
  }

  get isConstant(): boolean {
    return this.terms.size === 0;
  }

  get isZero(): boolean {
    return this.isConstant && this.constant === 0n;
  }

  plus(other: Linear): Linear {
    return Linear.sum([this, other]);
  }

  minus(other: Linear): Linear {
    return this.plus(other.times(-1));
  }

  times(factor: Count): Linear {
    const n = BigInt(factor);
    if (n === 0n) return Linear.ZERO;
    return new Linear(this.constant * n, new Map([...this.terms].map(([t, c]) => [t, c * n])));
  }

  /** This sum with each term replaced, and with `unit` in place of the number 1. */
  map(replace: (term: string) => Linear, unit: Linear = Linear.ONE): Linear {
    const parts = [...this.terms].map(([term, coefficient]) => replace(term).times(coefficient));
    return Linear.sum([unit.times(this.constant), ...parts]);
  }

  toString(): string {
    return (this.#text ??= this.#print());
  }

  #print(): string {
    const parts = [...this.terms]
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(([term, n]) => (n === 1n ? term : `(* ${numeral(n)} ${term})`));
    if (this.constant !== 0n || parts.length === 0) parts.push(numeral(this.constant));
    return parts.length === 1 ? parts[0]! : `(+ ${parts.join(' ')})`;
  }
}
