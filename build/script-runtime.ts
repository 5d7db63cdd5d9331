import { fileURLToPath } from 'node:url';
import { build } from 'vite';
import type { Plugin, Rolldown } from 'vite';
import { notePackages } from './licences.js';
import { virtualModule } from './virtual-module.js';
import type { Generated } from './virtual-module.js';

const ENTRY = fileURLToPath(new URL('../src/script/runtime/worker.ts', import.meta.url));

/**
 * `virtual:script-runtime`: the sandbox's worker as the text of one classic script. The sandbox can
 * load nothing, so even what the library imports on demand is inside it.
 */
export function scriptRuntime(): Plugin {
  return virtualModule('script-runtime', bundleRuntime);
}

async function bundleRuntime(): Promise<Generated> {
  const [{ output }] = (await build({
    configFile: false,
    publicDir: false,
    logLevel: 'warn',
    plugins: [notePackages()],
    define: { 'process.env.NODE_ENV': '"production"' },
    build: {
      write: false,
      target: 'es2022',
      lib: { entry: ENTRY, formats: ['iife'], name: 'runtime' },
      // Error messages and `console.log` name the library's classes and functions.
      rolldownOptions: { output: { keepNames: true } },
    },
  })) as [Rolldown.RolldownOutput];
  const [{ code, moduleIds }] = output;
  return { value: code, sources: moduleIds.filter((id) => /\.ts$/.test(id)) };
}
