/** Past these, work is refused before it starts. docs/limits.md gives them to users. */
export const LIMITS = {
  /** Levels of tuples, records and multisets inside one element. */
  depth: 100,
  /** Values inside one element, at all levels together. */
  elementParts: 1_000_000,
  /** Distinct elements in one multiset; JavaScript's Map holds no more than 2^24. */
  distinct: 16_000_000,
  /** Pairs in a product. */
  pairs: 2_000_000,
  /** Copies written out into an array. */
  copies: 10_000_000,
  /** Digits of one number that comes from multiplying. */
  digits: 1_000_000,
  /** Digits of all the counts of one scaling or product. */
  totalDigits: 100_000_000,
} as const;
