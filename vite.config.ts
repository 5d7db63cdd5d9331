import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import { licences, notePackages } from './build/licences.js';
import { offline } from './build/offline.js';
import { scriptDeclarations } from './build/script-declarations.js';
import { scriptRuntime } from './build/script-runtime.js';

const checks = { bundlerTimings: false };

export default defineConfig({
  base: './',
  plugins: [react(), scriptRuntime(), scriptDeclarations(), licences(), offline()],
  worker: { format: 'es', plugins: () => [notePackages()], rolldownOptions: { checks } },
  build: {
    outDir: 'dist/app',
    target: 'es2023',
    chunkSizeWarningLimit: 8000,
    // The first load is one file: fewer requests, and it compresses better.
    rolldownOptions: {
      checks,
      output: { codeSplitting: { groups: [{ name: 'app', tags: ['$initial'] }] } },
    },
  },
});
