// Rust and Verus hold elements of several kinds in one enum, with a variant for each kind.
import { isNestedMultiset, isTuple } from '../../core/element.js';
import type { Element } from '../../core/element.js';
import { asMixed } from '../program.js';
import type { Program } from '../program.js';
import { isApplicationOf } from '../term.js';

export type Variant = 'Null' | 'Bool' | 'Int' | 'Decimal' | 'Text' | 'Tuple' | 'Record' | 'Bag';

export function variantOf(value: Element): Variant {
  if (value === null) return 'Null';
  if (typeof value === 'boolean') return 'Bool';
  if (typeof value === 'string') return 'Text';
  if (typeof value === 'number') return Number.isSafeInteger(value) ? 'Int' : 'Decimal';
  return isTuple(value) ? 'Tuple' : isNestedMultiset(value) ? 'Bag' : 'Record';
}

/** The variants that a program's elements need. */
export function variantsOf({ values, terms }: Program): Set<Variant> {
  const variants = new Set(values.map(variantOf));
  for (const term of terms) {
    if (term.kind === 'tuple' || isApplicationOf(term, 'product')) variants.add('Tuple');
    if (term.kind === 'record') variants.add('Record');
    if (term.kind === 'nested') variants.add('Bag');
  }
  return variants;
}

/** Neither language can count floats, so any number but an integer calls for the enum. */
export function withoutFloats(program: Program): Program {
  return variantsOf(program).has('Decimal') ? asMixed(program) : program;
}

export const RUST_KEYWORDS = `abstract as async await become box break const continue crate do dyn
  else enum extern false final fn for gen if impl in let loop macro match mod move mut override priv
  pub ref return self static struct super trait true try type typeof unsafe unsized use virtual where
  while yield`;
