import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join, sep } from 'node:path';
import type { Plugin } from 'vite';

function namesIn(folder: string): string[] {
  if (!existsSync(folder)) return [];
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => statSync(join(folder, name)).isFile())
    .map((name) => name.replaceAll(sep, '/'));
}

/** Treats a folder of generated files as a second public folder, since Vite has only one. */
export function generatedFiles(folder: string): Plugin {
  return {
    name: 'tournee:generated-files',
    configureServer(server): void {
      server.middlewares.use((request, response, next) => {
        const name = request.url?.slice(1).split('?')[0] ?? '';
        if (namesIn(folder).includes(name)) response.end(readFileSync(join(folder, name)));
        else next();
      });
    },
    generateBundle(): void {
      for (const fileName of namesIn(folder)) {
        this.emitFile({ type: 'asset', fileName, source: readFileSync(join(folder, fileName)) });
      }
    },
  };
}
