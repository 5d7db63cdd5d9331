/**
 * Verus's vstd, made executable: its collections and views.
 *
 * @module
 */
export type { Count } from '../../core/count.js';
export { LimitError, MultisetError } from '../../core/errors.js';
export { extEqual, extEqualDeep } from './collections/equality.js';
export { map, seq, set } from './collections/macros.js';
export { Map } from './collections/map.js';
export { Multiset } from './collections/multiset.js';
export type { Leq } from './collections/recommends.js';
export { Seq } from './collections/seq.js';
export { Set } from './collections/set.js';
export { deepView, unambiguousView, view } from './collections/view.js';
export type { DeepViewOf, ViewOf } from './collections/view.js';
export { ContractError, UncomputableError } from './errors.js';
