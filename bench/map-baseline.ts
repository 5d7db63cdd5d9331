// Multisets as a careful programmer writes them with a plain Map: the peers of the algebra.

export type Counts = Map<string, number>;

export function count(items: readonly string[]): Counts {
  const counts: Counts = new Map();
  for (const item of items) counts.set(item, (counts.get(item) ?? 0) + 1);
  return counts;
}

export function intersection(a: Counts, b: Counts): Counts {
  const result: Counts = new Map();
  for (const [item, n] of a) {
    const m = b.get(item);
    if (m !== undefined) result.set(item, Math.min(n, m));
  }
  return result;
}

export function difference(a: Counts, b: Counts): Counts {
  const result: Counts = new Map();
  for (const [item, n] of a) {
    const left = n - (b.get(item) ?? 0);
    if (left > 0) result.set(item, left);
  }
  return result;
}

export function union(a: Counts, b: Counts): Counts {
  const result = new Map(a);
  for (const [item, n] of b) if (n > (result.get(item) ?? 0)) result.set(item, n);
  return result;
}

export function sum(a: Counts, b: Counts): Counts {
  const result = new Map(a);
  for (const [item, n] of b) result.set(item, (result.get(item) ?? 0) + n);
  return result;
}

export function symmetricDifference(a: Counts, b: Counts): Counts {
  const result: Counts = new Map();
  for (const [item, n] of a) {
    const gap = Math.abs(n - (b.get(item) ?? 0));
    if (gap > 0) result.set(item, gap);
  }
  for (const [item, n] of b) if (!a.has(item)) result.set(item, n);
  return result;
}
