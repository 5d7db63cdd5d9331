import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { transformWithOxc } from 'vite';
import type { Plugin, Rollup } from 'vite';
import type { Manifest } from '../src/offline/manifest.js';

const SOURCE = 'src/offline/service-worker.ts';
const EDITOR_FILE = /\/(?:ts\.worker|editor\.worker|editorWebWorkerMain|codicon)-/;
const SOLVER_FILE = /\/z3-built-/;
const SELDOM_NEEDED = /\/inter-(?!latin-wght)|^licences/;

/** Writes sw.js: the service worker, with the list of this build's files. */
export function offline(): Plugin {
  return {
    name: 'offline',
    apply: 'build',
    async writeBundle({ dir = '' }, bundle) {
      const files = readdirSync(dir, { recursive: true, withFileTypes: true })
        .filter((entry) => entry.isFile())
        .map((entry) => relative(dir, join(entry.parentPath, entry.name)).replaceAll(sep, '/'))
        .sort();
      // The other files are named by their contents.
      const hash = createHash('sha256').update(files.join());
      for (const file of files)
        if (!file.startsWith('assets/')) hash.update(readFileSync(join(dir, file)));

      const monaco = new Set(Object.values(bundle).flatMap(monacoFiles));
      const editor = files.filter((file) => monaco.has(file) || EDITOR_FILE.test(file));
      const solver = files.filter((file) => SOLVER_FILE.test(file));
      const rest = files.filter((file) => SELDOM_NEEDED.test(file));
      const manifest: Manifest = {
        version: hash.digest('hex').slice(0, 12),
        shell: files.filter((file) => ![...editor, ...solver, ...rest].includes(file)),
        extras: { editor, solver },
        rest,
      };
      const { code } = await transformWithOxc(readFileSync(SOURCE, 'utf8'), SOURCE);
      const script = code.replace(/^export \{\};?$/m, '');
      writeFileSync(join(dir, 'sw.js'), `const MANIFEST = ${JSON.stringify(manifest)};\n${script}`);
    },
  };
}

function monacoFiles(output: Rollup.OutputBundle[string]): string[] {
  if (output.type !== 'chunk' || !output.moduleIds.some((id) => id.includes('monaco-editor')))
    return [];
  return [output.fileName, ...(output.viteMetadata?.importedCss ?? [])];
}
