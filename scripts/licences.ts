// Vite's own list of licences leaves out what only a worker, a style sheet or a kernel holds.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';

const PACKAGE_FOLDER = /^\0?(.*\/node_modules\/(?:@[^/]+\/)?[^/]+)\//;
const NOTICE_FILE = /^(licen[cs]e|copying|notice)/i;
/** Its runtime is compiled into every kernel. */
const KERNEL_PACKAGE = 'assemblyscript';

interface LicencePlugins {
  /** For the build of a worker. */
  collect(): Plugin;
  /** For the main build: writes licenses.md. */
  write: Plugin;
}

function noticeOf(folder: string): string {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const texts = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && NOTICE_FILE.test(entry.name))
    .map((entry) => readFileSync(join(folder, entry.name), 'utf8').trim());
  return [`## ${name} ${version}${license ? ` (${license})` : ''}`, ...texts].join('\n\n');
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
      const notices = [...new Set([...folders].map(noticeOf))].sort();
      const source = ['# Licences of the bundled packages', ...notices].join('\n\n');
      this.emitFile({ type: 'asset', fileName: 'licenses.md', source: `${source}\n` });
    },
  };
  return { collect, write };
}
