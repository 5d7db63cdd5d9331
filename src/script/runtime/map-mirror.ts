import { isPrimitive } from '../../core/element.js';
import { observe } from '../../dialects/observe.js';
import type { Observation } from '../../dialects/observe.js';

/** A `Map` that is not one of counts gets a second look after a change only up to this size. */
const RETRY_SIZE = 200;

/**
 * Keeps up with a plain `Map` of counts at the cost of its edits, where `observe` would read it
 * whole each time. It hears of them through hidden methods of the map's own.
 */
export class MapMirror {
  readonly #map: Map<unknown, unknown>;
  #seen: Observation | undefined;
  #edited: unknown[] | 'all' = 'all';

  constructor(map: Map<unknown, unknown>) {
    this.#map = map;
    for (const name of ['set', 'delete', 'clear'] as const) {
      const method: (...args: never[]) => unknown = Reflect.get(map, name);
      const note = (key: unknown): void => this.#note(name === 'clear' ? undefined : key);
      Reflect.defineProperty(map, name, {
        configurable: true,
        writable: true,
        value(this: unknown, ...args: never[]) {
          note(args[0]);
          return method.apply(this, args);
        },
      });
    }
  }

  /** Whether `read` has work to do. */
  get isStale(): boolean {
    return this.#edited.length > 0;
  }

  /** The map's counts, as the same object for as long as it is not edited. */
  read(): Observation | undefined {
    if (!this.isStale) return this.#seen;
    const keys = this.#edited;
    this.#edited = [];
    this.#seen = keys === 'all' ? observe(this.#map) : this.#afterEdits(keys);
    return this.#seen;
  }

  #note(key: unknown): void {
    if (this.#edited === 'all') return;
    if (!this.#seen && this.#map.size > RETRY_SIZE) return;
    const isSimple = this.#seen && isPrimitive(key) && this.#edited.length <= this.#map.size;
    if (isSimple) this.#edited.push(key);
    else this.#edited = 'all';
  }

  #afterEdits(keys: readonly unknown[]): Observation | undefined {
    const map = this.#map;
    const edits = observe(new Map(keys.filter((k) => map.has(k)).map((k) => [k, map.get(k)])));
    if (!edits) return undefined;
    let { multiset, emptySlots } = this.#seen!;
    for (const key of keys as string[]) {
      multiset = multiset.withCount(key, edits.multiset.bigCount(key));
    }
    emptySlots = emptySlots.filter((slot) => !keys.includes(slot)).concat(edits.emptySlots);
    return { multiset, emptySlots };
  }
}
