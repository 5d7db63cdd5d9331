import type { Count } from '../../core/count.js';
import { describeValue, MultisetError } from '../../core/errors.js';

/**
 * The last argument of each function. Left out, any input gives the right, well-formed result.
 * `'strict'` trusts the input to be well formed and skips the checks. `'lax'` keeps zero entries.
 */
export type Mode = 'strict' | 'lax' | undefined;

declare const form: unique symbol;

/** Any map from elements to natural numbers. */
export type Counts<T> = ReadonlyMap<T, Count>;

/** A plain `Map` of counts that may have zero entries. `'strict'` calls do not accept one. */
export interface Lax<T> extends Map<T, Count> {
  /** Exists only in the types. */
  readonly [form]?: 'well-formed' | 'lax';
}

/** A plain `Map` of counts, all above 0. */
export interface WellFormed<T> extends Map<T, Count> {
  /** Exists only in the types. */
  readonly [form]: 'well-formed';
}

/** What a mode accepts: `'strict'` refuses a `Lax` result. */
export type Input<T, M extends Mode> = Counts<T> &
  (M extends 'strict' ? { readonly [form]?: 'well-formed' } : unknown);

/** What a mode returns. */
export type Result<T, M extends Mode> = M extends 'lax' ? Lax<T> : WellFormed<T>;

/** @internal Checks a caller's mode. */
export function toMode(mode: unknown): Mode {
  if (mode === undefined || mode === 'strict' || mode === 'lax') return mode;
  throw new MultisetError(`The mode ${describeValue(mode)} is not 'strict' or 'lax'.`);
}

/** @internal Sorts out the arguments of a call whose count may be left out before its mode. */
export function countAndMode(count: unknown, mode: unknown): [count: unknown, mode: Mode] {
  const isMode = mode === undefined && (count === 'strict' || count === 'lax');
  return isMode ? [undefined, count] : [count, toMode(mode)];
}
