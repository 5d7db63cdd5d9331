// npm run bench -- [--tenfold] [--record] [case…]: the library against its peers, side by side.
import { parseArgs } from 'node:util';
import { CASES } from './library.js';
import type { Size } from './library.js';
import { describeMachine, markdownTable, resultsTable, rounded } from './measure.js';
import type { Result } from './measure.js';
import { record } from './record.js';

const USUAL: Size = { items: 1_000_000, distinct: 100_000, rounds: 11 };
const TENFOLD: Size = { items: 10_000_000, distinct: 1_000_000, rounds: 3 };

const { values, positionals } = parseArgs({
  options: { tenfold: { type: 'boolean' }, record: { type: 'boolean' } },
  allowPositionals: true,
});
const names = positionals.length > 0 ? positionals : Object.keys(CASES);
const unknown = names.find((name) => !Object.hasOwn(CASES, name));
if (unknown) {
  console.error(`There is no case "${unknown}". The cases are ${Object.keys(CASES).join(', ')}.`);
  process.exit(1);
}

const paragraphs: string[] = [];

function say(paragraph: string): void {
  paragraphs.push(paragraph);
  console.log(`${paragraph}\n`);
}

async function run(size: Size): Promise<Result[]> {
  say(`### ${rounded(size.items)} items, ${rounded(size.distinct)} distinct`);
  const results: Result[] = [];
  for (const name of names) results.push(...(await CASES[name]!(size)));
  say(resultsTable(results));
  return results;
}

function growthTable(usual: readonly Result[], tenfold: readonly Result[]): string {
  const rows = usual.map(({ work, peer, ours, theirs }, i) => {
    const [ourGrowth, theirGrowth] = [tenfold[i]!.ours / ours, tenfold[i]!.theirs / theirs];
    const verdict = ourGrowth <= theirGrowth ? 'met' : '**missed**';
    return [work, peer, `${rounded(ourGrowth)}×`, `${rounded(theirGrowth)}×`, verdict];
  });
  return markdownTable(['Work', 'Against', 'Ours grows', 'Theirs grows', 'No faster'], rows);
}

say(`Measured on ${describeMachine()}.`);
const usual = await run(USUAL);
if (values.tenfold) {
  const tenfold = await run(TENFOLD);
  say('### Growth from the first size to the second');
  say(growthTable(usual, tenfold));
}
if (values.record) record('library', paragraphs.join('\n\n'));
