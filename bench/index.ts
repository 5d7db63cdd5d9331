// npm run bench [-- --tenfold] [-- case…]: the library against its peers, side by side.
import { parseArgs } from 'node:util';
import { CASES } from './library.js';
import type { Size } from './library.js';
import { describeMachine, printResults } from './measure.js';
import type { Result } from './measure.js';

const USUAL: Size = { items: 1_000_000, distinct: 100_000, rounds: 15 };
const TENFOLD: Size = { items: 10_000_000, distinct: 1_000_000, rounds: 3 };

const { values, positionals } = parseArgs({
  options: { tenfold: { type: 'boolean' } },
  allowPositionals: true,
});
const names = positionals.length > 0 ? positionals : Object.keys(CASES);
const unknown = names.find((name) => !Object.hasOwn(CASES, name));
if (unknown) {
  console.error(`There is no case "${unknown}". The cases are ${Object.keys(CASES).join(', ')}.`);
  process.exit(1);
}

console.log(`${describeMachine()}\n`);
for (const size of values.tenfold ? [USUAL, TENFOLD] : [USUAL]) {
  const [items, distinct] = [size.items, size.distinct].map((n) => n.toLocaleString('en'));
  console.log(`### ${items} items, ${distinct} distinct\n`);
  const results: Result[] = [];
  for (const name of names) results.push(...(await CASES[name]!(size)));
  printResults(results);
}
