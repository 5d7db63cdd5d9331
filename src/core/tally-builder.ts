import { Column } from './column.js';
import { add } from './count.js';
import type { Count } from './count.js';
import { ElementIndex } from './element-index.js';
import { keyOf } from './identity.js';
import { Tally } from './tally.js';

/** Counts elements with one hash look-up each. */
export class TallyBuilder<T> {
  readonly index = new ElementIndex<T>();
  readonly #slots = this.index.slots;
  #column = new Column(8);

  add(element: T, count: Count): void {
    const key = keyOf(element);
    if (count === 0) return;
    const slot = this.#slots.get(key) ?? this.index.add(key, element);
    if (slot === this.#column.length) this.#column = this.#column.resized(2 * slot);
    this.#column.set(slot, add(this.#column.get(slot), count));
  }

  build(): Tally<T> {
    return new Tally(this.index, this.#column.resized(this.index.length));
  }
}
