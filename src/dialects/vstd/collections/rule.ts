// How an infinite map finds the value of a key. Map operations in a loop pile these up to any depth,
// so they are data, and are followed without recursion.

/** The functions take `never`, since a chain of rules changes its types as it goes. */
export type Rule =
  | ((key: never) => unknown)
  | { readonly base: Rule; readonly change: (key: never, value: never) => unknown }
  | { readonly test: (key: never) => boolean; readonly ifSo: Rule; readonly ifNot: Rule };

export function follow(rule: Rule, key: unknown): unknown {
  const changes = [];
  while (typeof rule !== 'function') {
    if ('base' in rule) changes.push(rule.change);
    rule = 'base' in rule ? rule.base : rule.test(key as never) ? rule.ifSo : rule.ifNot;
  }
  return changes.reduceRight(
    (value, change) => change(key as never, value as never),
    rule(key as never),
  );
}
