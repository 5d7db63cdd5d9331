import type { ReadOptions, ReadSource } from '../read/options.js';
import { readMultiset } from '../read/read.js';

/** The multiset as it prints, then each warning. */
export async function read(source: ReadSource, options: ReadOptions | string = {}) {
  const { multiset, warnings } = await readMultiset(
    source,
    typeof options === 'string' ? { name: options } : options,
  );
  return [multiset, ...warnings].map(String);
}
