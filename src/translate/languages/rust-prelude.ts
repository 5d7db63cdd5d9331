// What a Rust program defines for itself, since the mset crate lacks it.
import type { Variant } from './element-enum.js';

export const VARIANTS: Record<Variant, string> = {
  Null: '',
  Bool: '(bool)',
  Int: '(i64)',
  Decimal: "(&'static str)",
  Text: "(&'static str)",
  Tuple: '(Vec<Element>)',
  Record: "(Vec<(&'static str, Element)>)",
  Bag: '(BTreeMap<Element, usize>)',
};

const T = 'T: Hash + Eq + Clone';

const pairs = (pair: string): string => `
    let mut pairs = MultiSet::new();
    for (x, m) in a {
        for (y, n) in b {
            pairs.insert_times(${pair}, m * n);
        }
    }
    pairs
}`;

export const PRELUDE = {
  singleton: `
fn singleton<${T}>(x: T) -> MultiSet<T> {
    [x].into_iter().collect()
}`,
  union_max: `
fn union_max<${T}>(a: &MultiSet<T>, b: &MultiSet<T>) -> MultiSet<T> {
    a | &(b - a)
}`,
  scale: `
fn scale<${T}>(n: usize, a: &MultiSet<T>) -> MultiSet<T> {
    a.iter().filter(|_| n > 0).map(|(x, count)| (x.clone(), n * count)).collect()
}`,
  product: `
fn product<T, U>(a: &MultiSet<T>, b: &MultiSet<U>) -> MultiSet<(T, U)>
where
    ${T},
    U: Hash + Eq + Clone,
{${pairs('(x.clone(), y.clone())')}`,
  support: `
fn support<${T}>(a: &MultiSet<T>) -> MultiSet<T> {
    a.distinct_elements().cloned().collect()
}`,
  with_count: `
fn with_count<${T}>(a: &MultiSet<T>, x: T, n: usize) -> MultiSet<T> {
    let others = a.iter().filter(|(y, _)| **y != x).map(|(y, count)| (y.clone(), *count));
    others.chain((n > 0).then(|| (x.clone(), n))).collect()
}`,
  same_counts: `
fn same_counts<${T}>(a: &MultiSet<T>, b: &MultiSet<T>) -> bool {
    a.is_subset(b) && b.is_subset(a)
}`,
  is_proper_subset: `
fn is_proper_subset<${T}>(a: &MultiSet<T>, b: &MultiSet<T>) -> bool {
    a.is_subset(b) && a.len() < b.len()
}`,
};

/** The product where a pair is one more `Element`. */
export const MIXED_PRODUCT = `
fn product(a: &MultiSet<Element>, b: &MultiSet<Element>) -> MultiSet<Element> {${pairs('Tuple(vec![x.clone(), y.clone()])')}`;
