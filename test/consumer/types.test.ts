import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterAll, beforeAll, expect, it } from 'vitest';

const project = mkdtempSync(join(tmpdir(), 'tournee-consumer-'));
const installed = join(project, 'node_modules/tournee');
const types = join(installed, 'dist/types');

beforeAll(() => {
  execFileSync(process.execPath, ['--import', 'tsx', 'scripts/build-types.ts', types]);
  cpSync('package.json', join(installed, 'package.json'));
  for (const name of ['program.ts', 'released.d.ts']) cpSync(join('test/consumer', name), join(project, name));
  writeFileSync(join(project, 'package.json'), '{"type": "module"}');
});
afterAll(() => rmSync(project, { recursive: true }));

it('compiles a program of the first release with the shipped types, and needs every one of their files', () => {
  const flags = ['--strict', '--noEmit', '--module', 'nodenext', '--target', 'es2022', '--listFiles'];
  const tsc = resolve('node_modules/@typescript/native/bin/tsc');
  const { status, stdout } = spawnSync(process.execPath, [tsc, ...flags, 'program.ts'], {
    cwd: project,
    encoding: 'utf8',
  });
  expect(status, stdout).toBe(0);
  const read = [...stdout.matchAll(/tournee\/dist\/types\/(\S+)/g)].map(([, path]) => join(path));
  const shipped = readdirSync(types, { recursive: true }).filter((path) => path.endsWith('.ts'));
  expect(shipped.sort()).toEqual(read.sort());
});
