/** An iterator that knows how many items it has left, like Rust's `ExactSizeIterator`. */
export interface SizedIterator<T> extends IterableIterator<T> {
  /** The number of items not yet visited. */
  len(): number;
}

/** @internal Visits the `length` items of `source`, each passed through `transform`. */
export function sizedIterator<S, T>(
  source: Iterable<S>,
  length: number,
  transform: (item: S) => T,
): SizedIterator<T> {
  function* visit(): Generator<T> {
    for (const item of source) {
      length--;
      yield transform(item);
    }
  }
  return Object.assign(visit(), { len: () => length });
}
