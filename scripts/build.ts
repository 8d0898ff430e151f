// Builds whatever is out of date, several steps at a time. `--package` leaves out what only the tests need.
import { spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';

interface Step {
  name: string;
  /** Arguments to Node. */
  run: string[];
  sources: string[];
  output: string;
  after: Step[];
}

const STAMPS = 'build/stamps';
const SHARED_SOURCES = ['core', 'workers', 'package.json', 'tsconfig.json'];
/** The compiler is megabytes of script and WebAssembly. For tsx to read it, or V8 to optimise it, takes longer than its work. */
const COMPILER_FLAGS = ['--no-wasm-tier-up', '--no-wasm-dynamic-tiering', '--import', 'assemblyscript/asc'];

const script = (name: string, ...words: string[]): string[] => ['--import', 'tsx', `scripts/${name}.ts`, ...words];

function kernel(name: string, folder: string): Step {
  const sources = [
    `solver-as/${folder}`,
    'solver-as/common',
    'scripts/build-kernels.ts',
    'scripts/kernel-exports.ts',
    'scripts/kernel-bindings.ts',
  ];
  const run = [...COMPILER_FLAGS, ...script('build-kernels', name)];
  return { name, run, sources, output: `build/kernels/${name}.js`, after: [] };
}

function bundle(name: string, sources: string[]): Step {
  const all = [...SHARED_SOURCES, ...sources, 'scripts/build-package.ts', 'scripts/licences'];
  return { name, run: script('build-package', name), sources: all, output: `dist/${name}/index.js`, after: generated };
}

const kernels = [kernel('search', 'search'), kernel('roads', 'roads'), kernel('schedule', 'search')];
const messages: Step = {
  name: 'messages',
  run: script('build-messages'),
  sources: ['core/i18n', 'scripts/build-messages.ts', 'scripts/messages'],
  output: 'build/messages/core.js',
  after: [],
};
const generated = [...kernels, messages];
const demo: Step = {
  name: 'demo',
  run: script('build-demo'),
  sources: ['core', 'scripts/build-demo.ts', 'scripts/demo'],
  output: 'build/public/demo',
  after: generated,
};
const towns: Step = {
  name: 'towns',
  run: script('build-towns'),
  sources: ['core/areas/towns-file.ts', 'scripts/build-towns.ts', 'scripts/towns'],
  output: 'build/public/towns',
  after: [],
};
const pages = readdirSync('.').filter((name) => name.endsWith('.html'));
const app: Step = {
  name: 'app',
  run: ['node_modules/vite/bin/vite.js', 'build', '--outDir', 'dist/app', '--logLevel', 'warn'],
  sources: [...SHARED_SOURCES, ...pages, 'app', 'driver', 'public', 'scripts', 'vite.config.ts'],
  output: 'dist/app/index.html',
  after: [demo, towns],
};
const types: Step = {
  name: 'types',
  run: script('build-types', 'dist/types'),
  sources: [...SHARED_SOURCES, 'lib', 'scripts/build-types.ts', 'scripts/request-types.ts'],
  output: 'dist/types/lib/index.d.ts',
  after: generated,
};
const forTests = process.argv.includes('--package') ? [] : [kernel('search-debug', 'search')];
const steps = [
  ...generated,
  ...forTests,
  demo,
  towns,
  app,
  bundle('node', ['cli', 'lib']),
  bundle('browser', ['lib']),
  types,
];

function filesOf(path: string): string[] {
  if (!existsSync(path) || /\.test\.tsx?$/.test(path)) return [];
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path)
    .sort()
    .flatMap((name) => filesOf(join(path, name)));
}

function fingerprint({ sources, after }: Step): string {
  const hash = createHash('sha256');
  for (const path of [...sources, 'package-lock.json'].flatMap(filesOf)) hash.update(path).update(readFileSync(path));
  for (const earlier of after) hash.update(fingerprint(earlier));
  return hash.digest('hex');
}

async function perform(step: Step): Promise<void> {
  const [stampFile, stamp] = [join(STAMPS, step.name), fingerprint(step)];
  if (existsSync(step.output) && existsSync(stampFile) && readFileSync(stampFile, 'utf8') === stamp) return;
  rmSync(stampFile, { force: true });
  const started = performance.now();
  // `npm pack --json` needs the standard output for itself.
  const [code] = await once(spawn(process.execPath, step.run, { stdio: ['ignore', 2, 2] }), 'exit');
  if (code !== 0) {
    console.error(`Could not build: ${step.name}.`);
    process.exit(1);
  }
  writeFileSync(stampFile, stamp);
  console.error(`Built ${step.name} in ${((performance.now() - started) / 1000).toFixed(1)} s.`);
}

const waiting = new Set(steps);
const running = new Map<Step, Promise<unknown>>();
mkdirSync(STAMPS, { recursive: true });
while (waiting.size + running.size > 0) {
  const next = [...waiting].find(({ after }) => after.every((step) => !waiting.has(step) && !running.has(step)));
  if (next && running.size < availableParallelism()) {
    waiting.delete(next);
    const performed = perform(next).then(() => running.delete(next));
    running.set(next, performed);
  } else await Promise.race(running.values());
}
