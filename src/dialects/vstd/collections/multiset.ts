import { toCountPairs, toFunction, toIterable } from '../../arguments.js';
import { COUNTS } from '../../observe.js';
import type { Count } from '../../../core/count.js';
import { countOf, sizeOf } from '../../../core/inspect.js';
import { Multiset as Counts } from '../../../core/multiset.js';
import { sortEntries } from '../../../core/order.js';
import { Collection, expectKind, INTERNAL } from './collection.js';
import { fromElement, toElement } from './elements.js';
import { extEqualDeep } from './equality.js';
import { derived, least } from './least.js';
import { Map } from './map.js';
import { recommend } from './recommends.js';
import { Set } from './set.js';

/** Verus's `Multiset`: immutable and finite, with exact counts. `add` is the **sum**. */
export class Multiset<V> extends Collection implements Iterable<V> {
  readonly #counts: Counts;

  private constructor(key: typeof INTERNAL, counts: Counts) {
    super(key, 'Multiset');
    this.#counts = counts;
  }

  /** @internal */
  static ofCounts<V>(counts: Counts): Multiset<V> {
    return new Multiset(INTERNAL, counts);
  }

  /** The multiset with no elements. */
  static empty<V>(): Multiset<V> {
    return Multiset.ofCounts(Counts.empty());
  }

  /** One copy of `v`. */
  static singleton<V>(v: V): Multiset<V> {
    return Multiset.of(v);
  }

  /** One copy for each argument. */
  static of<V>(...values: V[]): Multiset<V> {
    return Multiset.from(values);
  }

  /** One copy for each item. */
  static from<V>(values: Iterable<V>): Multiset<V> {
    if (values instanceof Multiset) return values as Multiset<V>;
    if (values instanceof Counts) return Multiset.fromCounts((values as Counts<V>).entries());
    const elements = Array.from(toIterable(values, 'elements'), (v) => toElement(v));
    return Multiset.ofCounts(Counts.from(elements));
  }

  /** From `[element, count]` pairs. Repeats add. */
  static fromCounts<V>(pairs: Iterable<readonly [V, Count]>): Multiset<V> {
    const entries = Array.from(toCountPairs(pairs), ([v, n]) => [toElement(v), n] as const);
    return Multiset.ofCounts(Counts.fromCounts(entries));
  }

  /** From a finite map of elements to their counts. */
  static fromMap<V>(m: Map<V, Count> | ReadonlyMap<V, Count>): Multiset<V> {
    if (m instanceof Map) m.dom().listed('Multiset.fromMap');
    return Multiset.fromCounts(m);
  }

  /** The same as `fromMap`. */
  static new<V>(m: Map<V, Count> | ReadonlyMap<V, Count>): Multiset<V> {
    return Multiset.fromMap(m);
  }

  /** One copy of each member of a finite set. */
  static fromSet<V>(s: Set<V>): Multiset<V> {
    return Multiset.ofCounts(expectKind(s, s instanceof Set, 'Set').listed('Multiset.fromSet'));
  }

  /** @internal */
  get counts(): Counts {
    return this.#counts;
  }

  /** The number of copies of `value`; a bigint only past 2^53 − 1. */
  count(value: V): Count {
    return countOf(this.#counts, toElement(value));
  }

  /** The number of copies in all; a bigint only past 2^53 − 1. */
  len(): Count {
    return sizeOf(this.#counts);
  }

  /** Whether there is at least one copy of `v`. */
  contains(v: V): boolean {
    return this.#counts.has(toElement(v));
  }

  /** `self has v`: the same as `contains`. */
  specHas(v: V): boolean {
    return this.contains(v);
  }

  /** Whether there are no elements. */
  isEmpty(): boolean {
    return this.len() === 0;
  }

  /** Whether there is exactly one copy of exactly one element. */
  isSingleton(): boolean {
    return this.len() === 1;
  }

  /** The set of the elements that have a copy. */
  dom(): Set<V> {
    return Set.ofMembers(this.#counts.support());
  }

  /** The counts **add**. */
  add(m2: Multiset<V>): Multiset<V> {
    return Multiset.ofCounts(this.#counts.sum(countsOf(m2)));
  }

  /** The counts subtract, stopping at 0. */
  sub(m2: Multiset<V>): Multiset<V> {
    return Multiset.ofCounts(derived(this.#counts, this.#counts.difference(countsOf(m2))));
  }

  /** One more copy of `v`. */
  insert(v: V): Multiset<V> {
    const element = toElement(v);
    return Multiset.ofCounts(derived(this.#counts, this.#counts.insert(element), element));
  }

  /** One copy fewer of `v`, if there is one. */
  remove(v: V): Multiset<V> {
    return Multiset.ofCounts(derived(this.#counts, this.#counts.remove(toElement(v))));
  }

  /** Exactly `mult` copies of `v`. */
  update(v: V, mult: Count): Multiset<V> {
    const element = toElement(v);
    return Multiset.ofCounts(derived(this.#counts, this.#counts.withCount(element, mult), element));
  }

  /** Every copy of the elements that pass `f`. */
  filter(f: (v: V) => boolean): Multiset<V> {
    toFunction(f, 'predicate');
    return Multiset.ofCounts(this.#counts.filter((element) => f(fromElement(element))));
  }

  /** The smaller of the two counts. */
  intersectionWith(other: Multiset<V>): Multiset<V> {
    return Multiset.ofCounts(this.#counts.intersection(countsOf(other)));
  }

  /** The same as `sub`. */
  differenceWith(other: Multiset<V>): Multiset<V> {
    return this.sub(other);
  }

  /** Whether no count here is above its count in `m2`. */
  subsetOf(m2: Multiset<V>): boolean {
    return this.#counts.isSubsetOf(countsOf(m2));
  }

  /** `<=`: the same as `subsetOf`. */
  specLe(m2: Multiset<V>): boolean {
    return this.subsetOf(m2);
  }

  /** Whether no element is in both. */
  isDisjointFrom(other: Multiset<V>): boolean {
    return this.#counts.isDisjointFrom(countsOf(other));
  }

  /** The first element in the order of printing, so equal multisets choose alike. */
  choose(): V {
    recommend(!this.isEmpty(), 'Multiset.choose', 'self.len() > 0', { self: this });
    return fromElement(least(this.#counts));
  }

  extEqual(other: Multiset<V>): boolean {
    return this.#counts.equals(countsOf(other));
  }

  extEqualDeep(other: Multiset<V>): boolean {
    return this.extEqual(other) || extEqualDeep(this, other);
  }

  /** Each `[element, count]`, in the order of printing. */
  *entries(): IterableIterator<[V, Count]> {
    for (const [element, n] of sortEntries(this.#counts.entries())) yield [fromElement(element), n];
  }

  /** Every copy, lazily, in the order of printing. */
  *[Symbol.iterator](): IterableIterator<V> {
    for (const copy of Counts.fromCounts(sortEntries(this.#counts.entries()))) {
      yield fromElement(copy);
    }
  }

  /** The multiset in the notation, such as `{a: 2, b: 1}`. */
  toString(): string {
    return String(this.#counts);
  }

  /** @internal */
  [COUNTS](): Counts {
    return this.#counts;
  }
}

function countsOf<V>(multiset: Multiset<V>): Counts {
  return expectKind(multiset, multiset instanceof Multiset, 'Multiset').counts;
}
