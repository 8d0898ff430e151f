import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{app,cli,lib,core,workers,bench,scripts,test}/**/*.test.{ts,tsx}'],
    // The default leaves a core free, and the install test would then hold up all the others.
    maxWorkers: '100%',
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
