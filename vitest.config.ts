import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{app,cli,lib,core,workers,bench,scripts,test}/**/*.test.{ts,tsx}'],
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
