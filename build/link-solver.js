// Points the built library at the copy of Z3 that the built app carries, so the package has one.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';

const dist = new URL('../dist/', import.meta.url);
const target = new URL('lib/laws/solver/z3-files.js', dist);
const assets = readdirSync(new URL('app/assets/', dist));

let code = readFileSync(target, 'utf8');
for (const extension of ['js', 'wasm']) {
  const copies = assets.filter((name) => new RegExp(`^z3-built.*\\.${extension}$`).test(name));
  if (copies.length !== 1) {
    throw new Error(
      `Expected one z3-built.${extension} in dist/app/assets: ${copies.length} found.`,
    );
  }
  const address = new RegExp(`(['"])\\.\\./[^'"]*/z3-built[^'"]*\\.${extension}\\1`);
  if (!address.test(code)) throw new Error(`No address of z3-built.${extension} in ${target}.`);
  code = code.replace(address, `'../../../app/assets/${copies[0]}'`);
}
writeFileSync(target, code);
