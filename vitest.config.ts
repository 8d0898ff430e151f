import { readdirSync, readFileSync } from 'node:fs';
import { defineConfig, type TestProjectInlineConfiguration } from 'vitest/config';

const FOLDERS = ['app', 'cli', 'lib', 'core', 'workers', 'bench', 'scripts', 'test'];
/** It takes longest, so it has to start first. */
const INSTALL = 'test/install.test.ts';
/** No test is timed. The oracle's take over two minutes on a machine that is shared. */
const HANG_MS = 600_000;

const files = FOLDERS.flatMap((folder) =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => /\.test\.tsx?$/.test(name))
    .map((name) => `${folder}/${name.replaceAll('\\', '/')}`),
).filter((file) => file !== INSTALL);

/** The app's modules hold its stores, and a mock or a stub would outlast its file. */
function leavesTraces(file: string): boolean {
  return file.startsWith('app/') || /\bvi\.(?!fn\b)|\/app\/|globalThis|process\.chdir/.test(readFileSync(file, 'utf8'));
}

function project(name: string, include: string[], isolate: boolean): TestProjectInlineConfiguration {
  return { test: { name, include, isolate, testTimeout: HANG_MS, hookTimeout: HANG_MS } };
}

const apart = files.filter(leavesTraces);
const together = files.filter((file) => !apart.includes(file));

export default defineConfig({
  test: {
    // The default leaves a core free, and the install test would then hold up all the others.
    maxWorkers: '100%',
    // They run in the order of their names. Files that share a process load and warm up the code once for all.
    projects: [
      project('install', [INSTALL], true),
      project('isolated', apart, true),
      project('shared', together, false),
    ],
  },
});
