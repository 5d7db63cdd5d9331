import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['src/**/*.test.ts', 'docs/*.test.ts'],
    setupFiles: ['src/core/testing/setup.ts'],
    reporters: ['dot'],
    maxWorkers: '100%',
    testTimeout: 60_000,
  },
});
