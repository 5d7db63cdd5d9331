export type { Count } from './core/count.js';
export type { Element } from './core/element.js';
export { LimitError, MultisetError } from './core/errors.js';
export type { MultisetJSON } from './core/json.js';
export { Multiset } from './core/multiset.js';
export { NotationError } from './notation/errors.js';
export { evaluate } from './notation/evaluate.js';
export { parseMultiset } from './notation/parse-multiset.js';
