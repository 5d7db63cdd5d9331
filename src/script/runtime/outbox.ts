import { SCRIPT_LIMITS } from '../limits.js';
import type { RunEvent } from '../protocol.js';

/** So many events go out one by one: they arrive even if the script then hangs in native code. */
const EAGER_EVENTS = 200;
const BATCH_CHARACTERS = 100_000;
const BATCH_MILLISECONDS = 50;

/** Sends events to the page in batches, from inside a script that may never yield. */
export class Outbox {
  readonly #post: (message: string) => void;
  #batch = '';
  #events = 0;
  #sentAt = performance.now();

  constructor(post: (message: string) => void) {
    this.#post = post;
  }

  /** Whether the last message went out long enough ago for another. */
  get isDue(): boolean {
    return performance.now() - this.#sentAt >= BATCH_MILLISECONDS;
  }

  /** Queues an event, and gives the number of characters that it takes. */
  send(event: RunEvent): number {
    const text = JSON.stringify(event);
    this.#batch += this.#batch ? `,${text}` : text;
    if (++this.#events <= EAGER_EVENTS || this.#batch.length >= BATCH_CHARACTERS) this.flush();
    return text.length;
  }

  flush(): void {
    if (!this.#batch) return;
    this.#post(`[${this.#batch}]`);
    this.#batch = '';
    this.#sentAt = performance.now();
  }
}

/** About how many characters a value takes in a message. */
export function lengthOnWire(value: unknown): number {
  return typeof value === 'number' ? 20 : JSON.stringify(value).length;
}

/** Splits `items` into runs that are each small enough for one event. There is always one. */
export function inChunks<T>(items: readonly T[], lengthOf: (item: T) => number): T[][] {
  const chunks: T[][] = [[]];
  let length = 0;
  for (const item of items) {
    if (length > SCRIPT_LIMITS.valueCharacters) {
      chunks.push([]);
      length = 0;
    }
    chunks.at(-1)!.push(item);
    length += lengthOf(item);
  }
  return chunks;
}
