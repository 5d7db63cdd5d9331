import { readFileSync } from 'node:fs';

/**
 * Seeded random calls to omultiset 0.4.0-rc.0 or mset 0.1.1, with the answers that they gave.
 * `build` makes each `{"ms": pairs}` into a multiset.
 */
export function recordedCalls(name, build) {
  return readFileSync(new URL(`${name}.jsonl`, import.meta.url), 'utf8')
    .trim()
    .split('\n')
    .map((line) => ({ line, ...JSON.parse(line, (_, v) => (v?.ms ? build(v.ms) : v)) }));
}

export const camelCase = (name) => name.replace(/_(.)/g, (_, letter) => letter.toUpperCase());
