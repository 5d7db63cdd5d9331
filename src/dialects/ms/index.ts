/**
 * Elixir's One9.Ms: pure functions on a plain `Map` from elements to counts.
 *
 * @module
 */
export type { Count } from '../../core/count.js';
export { LimitError, MultisetError } from '../../core/errors.js';
export type { Counts, Input, Lax, Mode, Result, WellFormed } from './modes.js';
export {
  counts,
  delete,
  difference,
  differenceOrThrow,
  fromCounts,
  intersection,
  KeyError,
  put,
  sum,
  symmetricDifference,
  take,
  union,
} from './operations.js';
export {
  at,
  countElement,
  equals,
  isEmpty,
  isMember,
  isSubset,
  isWellFormed,
  size,
  support,
  supportSize,
  supportSize as supportCount,
  toList,
} from './queries.js';
