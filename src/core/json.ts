import type { Count } from './count.js';
import { fieldsOf, isNestedMultiset, isPrimitive, isRecord, isTuple } from './element.js';
import type { NestedMultiset, Primitive } from './element.js';
import { describeValue, LimitError, MultisetError } from './errors.js';
import { LIMITS } from './limits.js';
import { sortEntries } from './order.js';

/** A multiset as JSON: sorted `[element, count]` pairs, with a huge count as a string of digits. */
export interface MultisetJSON {
  multiset: [ElementJSON, number | string][];
}

/** An element as JSON. What JSON cannot tell apart or cannot hold is wrapped in a tag. */
export type ElementJSON =
  | Primitive
  | ElementJSON[]
  | MultisetJSON
  | { record: Record<string, ElementJSON> }
  | { number: string };

export function multisetToJSON(multiset: NestedMultiset): MultisetJSON {
  return {
    multiset: sortEntries(multiset.entries()).map(([element, count]) => [
      elementToJSON(element),
      typeof count === 'bigint' ? String(count) : count,
    ]),
  };
}

function elementToJSON(element: unknown): ElementJSON {
  if (typeof element === 'number' && !Number.isFinite(element)) return { number: String(element) };
  if (isPrimitive(element)) return element;
  if (isTuple(element)) return element.map(elementToJSON);
  if (isNestedMultiset(element)) return multisetToJSON(element);
  const fields = fieldsOf(element as object);
  return { record: Object.fromEntries(fields.map(([k, v]) => [k, elementToJSON(v)])) };
}

/** Reads what `multisetToJSON` wrote. `build` checks the counts and makes each multiset. */
export function multisetFromJSON<M>(json: unknown, build: (entries: [unknown, Count][]) => M): M {
  function multiset(value: unknown, depth: number): M {
    if (!isRecord(value) || !isTuple(value.multiset)) throw malformed(value, '{"multiset": […]}');
    return build(
      value.multiset.map((pair) => {
        if (!isTuple(pair) || pair.length !== 2) throw malformed(pair, '[element, count]');
        const [item, count] = pair;
        const isDigits = typeof count === 'string' && /^\d+$/.test(count);
        return [element(item, depth + 1), isDigits ? BigInt(count) : (count as Count)];
      }),
    );
  }

  function element(value: unknown, depth: number): unknown {
    if (isPrimitive(value)) return value;
    if (depth > LIMITS.depth) {
      throw new LimitError(`An element may be nested ${LIMITS.depth} levels deep at most.`);
    }
    if (isTuple(value)) return value.map((item) => element(item, depth + 1));
    if (isRecord(value) && isRecord(value.record)) {
      const fields = Object.entries(value.record);
      return Object.fromEntries(fields.map(([k, v]) => [k, element(v, depth + 1)]));
    }
    if (isRecord(value) && String(Number(value.number)) === value.number) {
      return Number(value.number);
    }
    return multiset(value, depth);
  }

  return multiset(json, 0);
}

function malformed(value: unknown, expected: string): MultisetError {
  return new MultisetError(`Expected ${expected} in the JSON, but found ${describeValue(value)}.`);
}
