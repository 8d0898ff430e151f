// Vite's own list of licences leaves out what only a worker, a style sheet or a kernel holds.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';
import { dataNotice, packageNotice } from './notices.ts';

const PACKAGE_FOLDER = /^\0?(.*\/node_modules\/(?:@[^/]+\/)?[^/]+)\//;
/** Its runtime is compiled into every kernel. */
const KERNEL_PACKAGE = 'assemblyscript';

interface LicencePlugins {
  /** For the build of a worker. */
  collect(): Plugin;
  /** For the main build: writes licenses.md. */
  write: Plugin;
}

/** `unseen` names the packages that reach the output without being imported. */
export function licences(unseen: string[] = []): LicencePlugins {
  const folders = new Set([KERNEL_PACKAGE, ...unseen].map((name) => join('node_modules', name)));
  const collect = (): Plugin => ({
    name: 'tournee:collect-licences',
    renderChunk(_, { moduleIds }): void {
      for (const id of moduleIds) {
        const folder = PACKAGE_FOLDER.exec(id.replaceAll('\\', '/'))?.[1];
        if (folder && existsSync(join(folder, 'package.json'))) folders.add(folder);
      }
    },
  });
  const write: Plugin = {
    ...collect(),
    name: 'tournee:write-licences',
    generateBundle(): void {
      const notices = [...new Set([...folders].map(packageNotice))].sort();
      const source = ['# Licences of the bundled packages and data', ...notices, dataNotice()].join('\n\n');
      this.emitFile({ type: 'asset', fileName: 'licenses.md', source: `${source}\n` });
    },
  };
  return { collect, write };
}
