import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import ts from 'typescript';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { SETTINGS, TABLES } from '../../core/scenario/fields/index.ts';

const project = mkdtempSync(join(tmpdir(), 'tournee-consumer-'));
const installed = join(project, 'node_modules/tournee');
const types = join(installed, 'dist/types');
const PROGRAMS = ['program.ts', 'implementer.ts', 'typed-program.ts'];

beforeAll(() => {
  execFileSync(process.execPath, ['--import', 'tsx', 'scripts/build-types.ts', types]);
  cpSync('package.json', join(installed, 'package.json'));
  for (const name of [...PROGRAMS, 'released.d.ts']) cpSync(join('test/consumer', name), join(project, name));
  writeFileSync(join(project, 'package.json'), '{"type": "module"}');
});
afterAll(() => rmSync(project, { recursive: true }));

it('compiles programs of the first release and of this one with the shipped types, and needs every one of their files', () => {
  const flags = ['--strict', '--noEmit', '--module', 'nodenext', '--target', 'es2022', '--listFiles'];
  const tsc = resolve('node_modules/@typescript/native/bin/tsc');
  const { status, stdout } = spawnSync(process.execPath, [tsc, ...flags, ...PROGRAMS], {
    cwd: project,
    encoding: 'utf8',
  });
  expect(status, stdout).toBe(0);
  const read = [...stdout.matchAll(/tournee\/dist\/types\/(\S+)/g)].map(([, path]) => join(path));
  const shipped = readdirSync(types, { recursive: true }).filter((path) => path.endsWith('.ts'));
  expect(shipped.sort()).toEqual(read.sort());
});

it('lets an editor complete the tables, fields, settings and choices in a call', () => {
  const path = join(project, 'editing.ts');
  const text = `import { solve } from 'tournee';
    solve({ /*1*/ });
    solve({ routes: { features: [{ attributes: { /*2*/ } }] } });
    solve({ time_units: '/*3*/' });`;
  const editor = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => ({ module: ts.ModuleKind.NodeNext, strict: true, lib: ['lib.es5.d.ts'], types: [] }),
    getCurrentDirectory: () => project,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getScriptFileNames: () => [path],
    getScriptVersion: () => '1',
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(name === path ? text : (ts.sys.readFile(name) ?? '')),
  });
  const offered = (mark) =>
    editor
      .getCompletionsAtPosition(path, text.indexOf(`/*${mark}*/`), {})
      .entries.map(({ name }) => name.replaceAll('"', ''));
  const names = (list) => list.map(({ name }) => name);
  expect(offered(1).sort()).toEqual([...Object.keys(TABLES), ...names(SETTINGS), 'travel_matrix'].sort());
  expect(offered(2).sort()).toEqual(names(TABLES.routes.fields).sort());
  expect(offered(3).sort()).toEqual(['Days', 'Hours', 'Minutes', 'Seconds']);
});
