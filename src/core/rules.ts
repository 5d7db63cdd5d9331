import { add, min, multiply, subtract } from './count.js';
import type { Count } from './count.js';

/**
 * Pair off an element's copies on the left with its copies on the right. Each binary operation is
 * then three weights: what it keeps of the unpaired copies on either side, and of each pair.
 */
export interface CountRule {
  readonly left: 0 | 1;
  readonly pairs: 0 | 1 | 2;
  readonly right: 0 | 1;
}

export const SUM: CountRule = { left: 1, pairs: 2, right: 1 };
export const UNION: CountRule = { left: 1, pairs: 1, right: 1 };
export const INTERSECTION: CountRule = { left: 0, pairs: 1, right: 0 };
export const DIFFERENCE: CountRule = { left: 1, pairs: 0, right: 0 };
export const SYMMETRIC_DIFFERENCE: CountRule = { left: 1, pairs: 0, right: 1 };

/** The count in the result, for an element with `a` copies on the left and `b` on the right. */
export function applyRule(rule: CountRule, a: Count, b: Count): Count {
  const pairs = min(a, b);
  const unpaired = a > b ? rule.left && subtract(a, b) : rule.right && subtract(b, a);
  return add(unpaired, multiply(rule.pairs, pairs));
}
