/**
 * Rust's mset crate: a mutable multiset.
 *
 * @module
 */
export type { Count } from '../../core/count.js';
export { LimitError, MultisetError } from '../../core/errors.js';
export type { Hasher } from './contents.js';
export { MultiSet } from './multi-set.js';
export type { SizedIterator } from './sized-iterator.js';
