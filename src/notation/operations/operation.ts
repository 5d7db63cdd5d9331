import type { Count } from '../../core/count.js';
import type { Element } from '../../core/element.js';
import type { Multiset } from '../../core/multiset.js';
import type { CountRule } from '../../core/rules.js';

export interface ValueOfType {
  multiset: Multiset;
  integer: Count;
  element: Element;
  boolean: boolean;
}

export type Type = keyof ValueOfType;
export type Value = ValueOfType[Type];

/** How tightly operators bind, loosest first. */
export const LEVEL = {
  quantifier: 0,
  iff: 1,
  implies: 2,
  or: 3,
  and: 4,
  not: 5,
  membership: 6,
  comparison: 7,
  sum: 8,
  intersection: 9,
  product: 10,
  sign: 11,
  atom: 12,
} as const;

/** The ways to write an operation. The first of each list is the one that is printed. */
export interface Spelling {
  readonly level?: number;
  readonly infix?: readonly string[];
  /** Infix symbols that take the operands the other way round: `A has x`. */
  readonly flipped?: readonly string[];
  readonly prefix?: readonly string[];
  /** Written round the operand: `|A|`. */
  readonly fence?: string;
  readonly functions?: readonly string[];
  /** Called on the first operand that is a multiset. */
  readonly methods?: readonly string[];
}

/** One element's passage through an operation. */
export interface Passage {
  /** For each operand: the element's count in it, an integer's value, or 1 if it is this element. */
  readonly inputs: readonly Count[];
  /** The same, written for a sentence. */
  readonly numbers: readonly string[];
  /** The operands as printed. */
  readonly labels: readonly string[];
  readonly output: Count;
}

/** How an element can make a comparison false: too many on the left, too few, or in both. */
export type Breach = 'over' | 'under' | 'shared';

type Values<P extends readonly Type[]> = { [I in keyof P]: ValueOfType[P[I]] };

/** All that the parser, the evaluator, the chart and the palette know about one operation. */
export interface Operation<
  P extends readonly Type[] = readonly Type[],
  R extends Type = Type,
> extends Spelling {
  readonly id: string;
  readonly name: string;
  readonly parameters: P;
  readonly result: R;
  apply(...operands: Values<P>): ValueOfType[R];
  /** The result, if the first operand alone settles it. */
  shortCircuit?(first: boolean): boolean | undefined;
  /** Steps to charge before it runs, where the result can dwarf the operands. */
  cost?(...operands: Values<P>): number;
  /** The rule in a few words, for a button. Operations that have one are offered in the palette. */
  readonly rule?: string;
  /** The rule in a sentence. */
  readonly help?: string;
  /** Set where each count of the result depends only on the two counts of the same element. */
  readonly counts?: CountRule;
  /** The element of each operand that an element of the result is made from, if not itself. */
  readonly sources?: (element: Element) => readonly Element[] | undefined;
  /** Why an element has its count in the result: the arithmetic, and the reason in words. */
  explain?(passage: Passage): { formula: string; words: string };
  readonly forbids?: readonly Breach[];
}

/** Checks `apply` against the declared types, then forgets them so that records share a list. */
export function operation<const P extends readonly Type[], R extends Type>(
  record: Operation<P, R>,
): Operation {
  return record;
}
