import { Map } from './map.js';
import { Seq } from './seq.js';
import { Set } from './set.js';

/** `seq![1, 2]` is `seq(1, 2)`. */
export function seq<A>(...items: A[]): Seq<A> {
  return Seq.from(items);
}

/** `set![1, 2]` is `set(1, 2)`. */
export function set<A>(...members: A[]): Set<A> {
  return Set.from(members);
}

/** `map![1 => 10, 2 => 11]` is `map([1, 10], [2, 11])`. */
export function map<K, V>(...pairs: (readonly [K, V])[]): Map<K, V> {
  return Map.from(pairs);
}
