import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import type { Plugin } from 'vite';
import { virtualModule } from './virtual-module.js';
import type { Generated } from './virtual-module.js';

const SOURCE = fileURLToPath(new URL('../src/', import.meta.url)).replaceAll('\\', '/');
const PACKAGE = '/node_modules/multiset-lab';

/** The entry points that a script can import, each with its folder under src/. */
const ENTRY_POINTS = {
  index: '',
  ms: 'dialects/ms/',
  mset: 'dialects/mset/',
  vstd: 'dialects/vstd/',
};

/** `virtual:script-declarations`: the library's declaration files by path, as if installed. */
export function scriptDeclarations(): Plugin {
  return virtualModule('script-declarations', emitDeclarations);
}

export function emitDeclarations(): Generated & { value: Record<string, string> } {
  const entries = Object.entries(ENTRY_POINTS);
  const program = ts.createProgram(
    entries.map(([, folder]) => `${SOURCE}${folder}index.ts`),
    {
      target: ts.ScriptTarget.ES2023,
      module: ts.ModuleKind.ESNext,
      moduleResolution: ts.ModuleResolutionKind.Bundler,
      strict: true,
      types: [],
      declaration: true,
      emitDeclarationOnly: true,
      stripInternal: true,
      // `tsc` checks the library. Here only its declarations are wanted.
      noCheck: true,
      rootDir: SOURCE,
      outDir: `${PACKAGE}/lib`,
    },
  );
  const files: Record<string, string> = {};
  const { diagnostics } = program.emit(undefined, (path, text) => (files[path] = text));
  if (diagnostics[0]) {
    throw new Error(ts.flattenDiagnosticMessageText(diagnostics[0].messageText, '\n'));
  }
  for (const [name, folder] of entries) {
    files[`${PACKAGE}/${name}.d.ts`] = `export * from './lib/${folder}index.js';\n`;
  }
  const sources = program.getSourceFiles().map(({ fileName }) => fileName);
  return { value: files, sources: sources.filter((file) => file.startsWith(SOURCE)) };
}
