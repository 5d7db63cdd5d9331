// Runs checkLaw on the MAPA problems: npm run bench:mapa -- path/to/problems.jsonl
import { readFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { checkLaw } from '../src/laws/index.js';

interface Problem {
  name: string;
  law: string;
  verdict: string;
}

const SECONDS_ALLOWED = 5;

const [path] = process.argv.slice(2);
if (!path) {
  console.error('Give the path of a file with one {"name", "law", "verdict"} object on each line.');
  process.exit(2);
}
const problems = readFileSync(path, 'utf8')
  .split('\n')
  .filter((line) => line.trim())
  .map((line) => JSON.parse(line) as Problem);

const results = [];
for (const { name, law, verdict: expected } of problems) {
  const start = performance.now();
  const { verdict, smallest, forSets } = await checkLaw(law);
  const seconds = (performance.now() - start) / 1000;
  results.push({ name, expected, verdict, smallest, forSets, seconds });
  if (verdict !== expected || seconds > SECONDS_ALLOWED) {
    console.log(`${name}: ${verdict}, expected ${expected}, in ${seconds.toFixed(2)} s`);
  }
}

results.sort((a, b) => a.seconds - b.seconds);
const right = results.filter(({ verdict, expected }) => verdict === expected).length;
const unknown = results.filter(({ verdict }) => verdict === 'unknown').length;
const refuted = results.filter(({ verdict }) => verdict === 'refuted');
const slowest = results.at(-1)!;
const total = results.reduce((sum, { seconds }) => sum + seconds, 0);
console.log(`Node ${process.versions.node}, ${cpus().length} × ${cpus()[0]?.model}`);
console.log(`${right} right, ${results.length - right - unknown} wrong, ${unknown} unknown`);
console.log(
  `Of ${refuted.length} refuted: ${refuted.filter(({ smallest }) => smallest).length} shown smallest, ` +
    `${refuted.filter(({ forSets }) => forSets !== 'unknown').length} decided for sets`,
);
console.log(
  `${total.toFixed(1)} s in all, median ${results[results.length >> 1]!.seconds.toFixed(2)} s, ` +
    `slowest ${slowest.seconds.toFixed(2)} s (${slowest.name})`,
);
process.exitCode = right === results.length && slowest.seconds <= SECONDS_ALLOWED ? 0 : 1;
