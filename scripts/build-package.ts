// Bundles the command and the library, so that the package needs no dependencies. Usage: build-package.ts node|browser
import { chmodSync } from 'node:fs';
import { build, type InlineConfig, type Plugin, type Rolldown } from 'vite';
import { licences } from './licences/plugins.ts';
import { WITHOUT_ICU_PARSER } from './messages/without-parser.ts';

const WORKER_SOURCE = 'virtual:worker-source';
const COMMON: InlineConfig = {
  configFile: false,
  publicDir: false,
  logLevel: 'warn',
  resolve: { alias: WITHOUT_ICU_PARSER },
};
const notices = licences();

/** Threads are looked for beside whichever chunk starts them, so everything lies in one folder. */
const NODE_ENTRIES = {
  tournee: 'cli/tournee.ts',
  index: 'lib/index.ts',
  'planner-thread': 'workers/node/planner-thread.ts',
  'helper-thread': 'workers/node/helper-thread.ts',
  'job-thread': 'cli/server/job-thread.ts',
  'intake-thread': 'cli/server/intake-thread.ts',
};

async function buildForNode(outDir: string): Promise<void> {
  const output = { entryFileNames: '[name].js', chunkFileNames: '[name]-[hash].js' };
  await build({
    ...COMMON,
    plugins: [notices.write],
    ssr: { noExternal: true },
    build: { ssr: true, outDir, target: 'node20', rolldownOptions: { input: NODE_ENTRIES, output } },
  });
  chmodSync(`${outDir}/tournee.js`, 0o755);
}

async function bundleWorker(): Promise<string> {
  const lib = { entry: 'lib/browser-worker.ts', formats: ['iife' as const], name: 'worker' };
  const config = { ...COMMON, plugins: [notices.collect()], build: { write: false, lib } };
  const [{ output }] = (await build(config)) as Rolldown.RolldownOutput[];
  return output[0].code;
}

async function buildForBrowser(outDir: string): Promise<void> {
  const workerSource: Plugin = {
    name: 'tournee:worker-source',
    resolveId: (id) => (id === WORKER_SOURCE ? `\0${id}` : null),
    load: async (id) =>
      id === `\0${WORKER_SOURCE}` ? `export default ${JSON.stringify(await bundleWorker())};` : null,
  };
  await build({
    ...COMMON,
    plugins: [workerSource, notices.write],
    build: { outDir, lib: { entry: { index: 'lib/browser.ts' }, formats: ['es'] } },
  });
}

await (process.argv[2] === 'node' ? buildForNode('dist/node') : buildForBrowser('dist/browser'));
