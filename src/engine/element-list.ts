import type { Element } from '../core/element.js';
import { distinctElements } from '../core/inspect.js';
import type { Multiset } from '../core/multiset.js';
import { compareElements } from '../core/order.js';

/** Up to this many elements, text is ordered as a dictionary would. Beyond it, that is too slow. */
const DICTIONARY_ORDER = 20_000;

const sortedSupports = new WeakMap<Multiset, readonly Element[]>();
const collator = new Intl.Collator('en', { numeric: true });

/** Every element of these multisets once, in order. A multiset is sorted only the first time. */
export function listElements(multisets: readonly Multiset[]): readonly Element[] {
  const elements = [...new Set(multisets)].map(sortedSupport).reduce(merge, []);
  return elements.length > DICTIONARY_ORDER ? elements : elements.toSorted(compareForReaders);
}

function sortedSupport(multiset: Multiset): readonly Element[] {
  let elements = sortedSupports.get(multiset);
  if (!elements)
    sortedSupports.set(multiset, (elements = distinctElements(multiset).sort(compareElements)));
  return elements;
}

function merge(a: readonly Element[], b: readonly Element[]): readonly Element[] {
  if (a.length === 0 || b.length === 0) return a.length === 0 ? b : a;
  const merged: Element[] = [];
  let [i, j] = [0, 0];
  while (i < a.length && j < b.length) {
    const order = compareElements(a[i], b[j]);
    merged.push((order <= 0 ? a[i] : b[j]) as Element);
    if (order <= 0) i++;
    if (order >= 0) j++;
  }
  return merged.concat(a.slice(i), b.slice(j));
}

function compareForReaders(a: Element, b: Element): number {
  const bothText = typeof a === 'string' && typeof b === 'string';
  return (bothText && collator.compare(a, b)) || compareElements(a, b);
}
