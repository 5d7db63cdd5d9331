import { toCount } from '../core/count.js';
import type { Count } from '../core/count.js';
import { isTuple } from '../core/element.js';
import { describeValue, MultisetError } from '../core/errors.js';

/** Checks that a caller's value can be iterated. `what` names its items in the error. */
export function toIterable<T>(value: Iterable<T>, what: string): Iterable<T> {
  if (typeof value?.[Symbol.iterator] === 'function') return value;
  throw new MultisetError(`Expected an iterable of ${what}, but found ${describeValue(value)}.`);
}

/** Checks a caller's function. `role` names it in the error. */
export function toFunction<F>(value: F, role: string): F {
  if (typeof value === 'function') return value;
  throw new MultisetError(`The ${role} must be a function, but it is ${describeValue(value)}.`);
}

/** Checks a caller's pairs, as they are read. `shape` names them in the error. */
export function* toPairs<A, B>(
  pairs: Iterable<readonly [A, B]>,
  shape: string,
): Generator<readonly [A, B]> {
  for (const pair of toIterable(pairs, `${shape} pairs`)) {
    if (!isTuple(pair) || pair.length !== 2) {
      throw new MultisetError(`Expected ${shape}, but found ${describeValue(pair)}.`);
    }
    yield pair;
  }
}

/** Checks a caller's `[element, count]` pairs, as they are read. */
export function* toCountPairs<T>(pairs: Iterable<readonly [T, Count]>): Generator<[T, Count]> {
  for (const [element, count] of toPairs(pairs, '[element, count]')) {
    yield [element, toCount(count)];
  }
}
