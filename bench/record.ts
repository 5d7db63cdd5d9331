import { readFileSync, writeFileSync } from 'node:fs';

const PAGE = new URL('../docs/performance.md', import.meta.url);

/** Replaces what docs/performance.md has between `<!-- section -->` and `<!-- /section -->`. */
export function record(section: string, markdown: string): void {
  const page = readFileSync(PAGE, 'utf8');
  const [opener, closer] = [`<!-- ${section} -->`, `<!-- /${section} -->`];
  const [start, end] = [page.indexOf(opener), page.indexOf(closer)];
  if (start < 0 || end < start) throw new Error(`docs/performance.md has no ${opener}…${closer}.`);
  writeFileSync(PAGE, `${page.slice(0, start)}${opener}\n\n${markdown}\n\n${page.slice(end)}`);
}
