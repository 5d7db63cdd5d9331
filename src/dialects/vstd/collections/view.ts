import { isRecord, isTuple } from '../../../core/element.js';
import { describeValue, MultisetError } from '../../../core/errors.js';
import { LIMITS } from '../../../core/limits.js';
import { Multiset as Counts } from '../../../core/multiset.js';
import { ContractError } from '../errors.js';
import { Collection } from './collection.js';
import { mapFields, tooDeep } from './elements.js';
import { extEqual } from './equality.js';
import { Map } from './map.js';
import { Multiset } from './multiset.js';
import { Seq } from './seq.js';
import { Set } from './set.js';

/** What `view` gives for a `T`. */
export type ViewOf<T> = T extends { view(): infer V }
  ? V
  : T extends string
    ? Seq<string>
    : T extends Counts<infer A>
      ? Multiset<A>
      : T extends ReadonlyMap<infer K, infer V>
        ? Map<K, V>
        : T extends ReadonlySet<infer A>
          ? Set<A>
          : T extends ArrayLike<infer A>
            ? Seq<A>
            : T;

/** What `deepView` gives for a `T`. */
export type DeepViewOf<T> = T extends { deepView(): infer V }
  ? V
  : T extends string
    ? Seq<string>
    : ViewOf<T> extends Seq<infer A>
      ? Seq<DeepViewOf<A>>
      : ViewOf<T> extends Set<infer A>
        ? Set<DeepViewOf<A>>
        : ViewOf<T> extends Multiset<infer A>
          ? Multiset<DeepViewOf<A>>
          : ViewOf<T> extends Map<infer K, infer V>
            ? Map<DeepViewOf<K>, DeepViewOf<V>>
            : ViewOf<T> extends infer V extends object
              ? { [Name in keyof V]: DeepViewOf<V[Name]> }
              : ViewOf<T>;

type OptedIn = Partial<Record<'view' | 'deepView', () => unknown>>;

/**
 * `value@`, one level down: an array becomes a `Seq`, a string a `Seq` of its code points, and a
 * native Map or Set a vstd one. A class opts in with a `view()` method. Plain values are unchanged.
 */
export function view<T>(value: T): ViewOf<T>;
export function view(value: unknown): unknown {
  if (typeof value === 'string') return Seq.from(value);
  if (typeof value !== 'object' || value === null) return value;
  if (hasMethod(value, 'view')) return value.view();
  if (isTuple(value) || isTypedArray(value)) return Seq.from(value);
  if (value instanceof globalThis.Set) return Set.from(value);
  if (value instanceof globalThis.Map) return withDistinctKeys([...value]);
  if (value instanceof Counts) return Multiset.fromCounts(value.entries());
  if (isRecord(value)) return value;
  throw new MultisetError(`There is no view of ${describeValue(value)}. Give it a view() method.`);
}

/** `view` at every level. A class may have its own `deepView()`, or else its `view()` is followed. */
export function deepView<T>(value: T): DeepViewOf<T> {
  return descend(value, 0, false) as DeepViewOf<T>;
}

/**
 * The view, where it makes no difference how deep it goes.
 *
 * @throws ContractError naming both, if `view` and `deepView` differ.
 */
export function unambiguousView<T>(value: T): ViewOf<T> {
  const [shallow, deep] = [view(value), deepView(value)];
  if (extEqual(shallow, deep)) return shallow;
  throw new ContractError('unambiguousView', 'view(value) == deepView(value)', {
    'view(value)': shallow,
    'deepView(value)': deep,
  });
}

/** @internal `deepView`, except that strings and objects with no view stay as they are. */
export function comparableView(value: unknown): unknown {
  return descend(value, 0, true);
}

/** @internal Whether a value is a native container or an object that has opted in. */
export function hasView(value: unknown): value is object {
  if (typeof value !== 'object' || value === null) return false;
  const isNative = value instanceof globalThis.Map || value instanceof globalThis.Set;
  return (
    isNative || isTypedArray(value) || hasMethod(value, 'view') || hasMethod(value, 'deepView')
  );
}

function descend(value: unknown, depth: number, lenient: boolean): unknown {
  if (typeof value !== 'object' || value === null) return lenient ? value : view(value);
  if (depth > LIMITS.depth) throw tooDeep();
  if (hasMethod(value, 'deepView')) return value.deepView();
  if (lenient && !hasView(value) && !isTuple(value) && !isRecord(value)) return value;
  // In a spec value, a string of one code point is a character, which has no further view.
  const isSpec = value instanceof Collection;
  const inner = (part: unknown): unknown =>
    isSpec && typeof part === 'string' && /^.$/su.test(part)
      ? part
      : descend(part, depth + 1, lenient);

  if (value instanceof Seq) return value.mapValues(inner);
  if (value instanceof Set) return value.isKnownFinite() ? value.map(inner) : value;
  if (value instanceof Multiset) {
    return Multiset.fromCounts(Array.from(value.entries(), ([x, count]) => [inner(x), count]));
  }
  if (value instanceof Map && !value.dom().isKnownFinite()) return value;
  if (value instanceof Map || value instanceof globalThis.Map) {
    const entries = value as Iterable<[unknown, unknown]>;
    return withDistinctKeys(Array.from(entries, ([k, v]) => [inner(k), inner(v)]));
  }
  if (!hasMethod(value, 'view')) {
    if (isTuple(value)) return Seq.from(Array.from(value, inner));
    if (value instanceof globalThis.Set) return Set.from(Array.from(value, inner));
    if (isRecord(value)) return mapFields(value, inner);
  }
  const shallow = view(value);
  return shallow === value ? value : descend(shallow, depth + 1, lenient);
}

function withDistinctKeys(entries: (readonly [unknown, unknown])[]): Map<unknown, unknown> {
  const map = Map.from(entries);
  if (map.len() === entries.length) return map;
  throw new MultisetError('There is no view of a Map in which two keys are equal by value.');
}

function hasMethod<M extends keyof OptedIn>(
  value: object,
  name: M,
): value is Required<Pick<OptedIn, M>> {
  return typeof (value as OptedIn)[name] === 'function';
}

function isTypedArray(value: object): value is Iterable<unknown> {
  return ArrayBuffer.isView(value) && Symbol.iterator in value;
}
