import type { Count } from '../../core/count.js';
import type { Element } from '../../core/element.js';
import { describeValue, MultisetError } from '../../core/errors.js';
import { frozenCopy, keyOf } from '../../core/identity.js';
import type { Key } from '../../core/identity.js';
import { countOf } from '../../core/inspect.js';
import { Multiset } from '../../core/multiset.js';

/** A key function: two values are one element when their keys are equal, by value. */
export type Hasher<T> = (value: T) => unknown;

/** @internal The default hasher. */
export const byValue = <T>(value: T): T => value;

/**
 * @internal What a `MultiSet` holds: a core multiset of keys and, under a caller's hasher, the
 * first value inserted for each key.
 */
export class Contents<T> {
  readonly hasher: Hasher<T>;
  counts: Multiset;
  #values: Map<Key, T>;
  /** Whether a copy reads `#values` too, so that a change must first copy it. */
  #shared = false;

  constructor(hasher: Hasher<T>, counts = Multiset.empty(), values = new Map<Key, T>()) {
    this.hasher = hasher;
    this.counts = counts;
    this.#values = values;
  }

  static ofPairs<T>(hasher: Hasher<T>, pairs: Iterable<readonly [T, Count]>): Contents<T> {
    if (hasher === byValue) return new Contents(hasher, Multiset.fromCounts(pairs) as Multiset);
    const contents = new Contents(hasher);
    for (const [value, count] of pairs) contents.add(value, count);
    return contents;
  }

  /** An independent copy, in constant time. */
  copy(): Contents<T> {
    const copy = new Contents(this.hasher, this.counts, this.#values);
    copy.#shared = this.#shared = true;
    return copy;
  }

  keyFor(value: T): Element {
    const key = this.hasher(value);
    if (key !== undefined || this.hasher === byValue) return key as Element;
    throw new MultisetError(`The hasher returned no key for ${describeValue(value)}.`);
  }

  /** The stored value of a key that is present. */
  valueAt(key: Element): T {
    return this.hasher === byValue ? (key as T) : (this.#values.get(keyOf(key)) as T);
  }

  entry(value: T): [T, Count] | undefined {
    const key = this.keyFor(value);
    const count = countOf(this.counts, key);
    return count === 0 ? undefined : [this.valueAt(frozenCopy(key)), count];
  }

  /** Adds copies, and says whether the element was absent. */
  add(value: T, copies: Count): boolean {
    const key = this.keyFor(value);
    const wasAbsent = !this.counts.has(key);
    this.counts = this.counts.insert(key, copies);
    if (wasAbsent && copies > 0) this.#ownValues()?.set(keyOf(key), value);
    return wasAbsent;
  }

  /** Removes up to `copies`, or all, and says how many there were. */
  remove(key: Element, copies?: Count): Count {
    const held = countOf(this.counts, key);
    this.counts = this.counts.remove(key, copies ?? held);
    if (held > 0 && (copies ?? held) >= held) this.#ownValues()?.delete(keyOf(key));
    return held;
  }

  /** Contents with these counts, whose values come from here or else from `other`. */
  withCounts(counts: Multiset, other: Contents<T>): Contents<T> {
    const result = new Contents(this.hasher, counts);
    if (this.hasher === byValue) return result;
    for (const [key] of counts.entries()) {
      result.#values.set(keyOf(key), (this.counts.has(key) ? this : other).valueAt(key));
    }
    return result;
  }

  #ownValues(): Map<Key, T> | undefined {
    if (this.hasher === byValue) return undefined;
    if (this.#shared) this.#values = new Map(this.#values);
    this.#shared = false;
    return this.#values;
  }
}
