// Runs every ```ts block of the manual. A line `expression; // => text` must print as that text.
import { readdirSync, readFileSync } from 'node:fs';
import { transform } from 'sucrase';
import { expect, test } from 'vitest';
import * as ms from '../src/dialects/ms/index.js';
import * as mset from '../src/dialects/mset/index.js';
import * as vstd from '../src/dialects/vstd/index.js';
import * as core from '../src/index.js';
import * as laws from '../src/laws/index.js';

const modules = { '': core, '/laws': laws, '/ms': ms, '/mset': mset, '/vstd': vstd };
const AsyncFunction = (async () => {}).constructor;

const pages = ['README.md', ...readdirSync('docs').map((name) => `docs/${name}`)].filter((path) =>
  path.endsWith('.md'),
);
const blocks = pages.flatMap((page) =>
  Array.from(readFileSync(page, 'utf8').matchAll(/^```ts\n(.*?)^```/gms), ([, code], i) => [
    page,
    i + 1,
    code,
  ]),
);

test.each(blocks)('%s, example %i', async (_page, _number, code) => {
  const checked = code.replace(
    /^(\s*)(.+); \/\/ => (.*)$/gm,
    (_, indent, value, text) => `${indent}check(${value}, ${JSON.stringify(text)});`,
  );
  const { code: script } = transform(checked, { transforms: ['typescript', 'imports'] });
  const require = (name) => ({ __esModule: true, ...modules[name.replace('multiset-lab', '')] });
  const check = (value, text) => expect(String(value)).toBe(text);
  expect.hasAssertions();
  await new AsyncFunction('require', 'check', 'exports', script)(require, check, {});
});

test.each(pages)('the links in %s lead to files', (page) => {
  const targets = readFileSync(page, 'utf8').matchAll(/\]\((?!https?:|#)([^)#\s]+\.(?:md|png))/g);
  const base = new URL(`../${page}`, import.meta.url);
  for (const [, target] of targets) expect(() => readFileSync(new URL(target, base))).not.toThrow();
});
