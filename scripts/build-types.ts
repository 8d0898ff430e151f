// Writes the declarations that lib/index.ts leads to, and no others. Usage: build-types.ts FOLDER
import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { requestTypes } from './request-types.ts';

const ENTRY = join('lib', 'index.d.ts');
const IMPORT = /(?:from |import ?\(?)['"]([^'"]+)['"]/g;
const COMMENT = /\/\*.*?\*\//gs;

/** The compiler declares every file that the code imports. The declarations themselves import only a few. */
function reachable(folder: string): Set<string> {
  const paths = new Set([ENTRY]);
  for (const path of paths) {
    for (const [, target] of readFileSync(join(folder, path), 'utf8').replace(COMMENT, '').matchAll(IMPORT)) {
      if (!target.startsWith('.')) throw new Error(`${path} needs ${target}, but the package has no dependencies.`);
      paths.add(join(dirname(path), target.replace(/\.ts$/, '.d.ts')));
    }
  }
  return paths;
}

const [outDir] = process.argv.slice(2);
if (!outDir) throw new Error('Usage: build-types.ts FOLDER');
const declared = mkdtempSync(join(tmpdir(), 'tournee-types-'));
try {
  const compile = [
    'node_modules/@typescript/native/bin/tsc',
    '--project',
    'lib/tsconfig.types.json',
    '--outDir',
    declared,
  ];
  execFileSync(process.execPath, compile, { stdio: 'inherit' });
  writeFileSync(join(declared, 'lib', 'typed-request.d.ts'), requestTypes());
  rmSync(outDir, { recursive: true, force: true });
  for (const path of reachable(declared)) cpSync(join(declared, path), join(outDir, path));
} finally {
  rmSync(declared, { recursive: true });
}
