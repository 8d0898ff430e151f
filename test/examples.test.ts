// Runs the manual's commands and its program, as they are written, in a copy of examples/.
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, expect, it, vi } from 'vitest';
import { run } from '../cli/run.ts';
import { readInputFiles } from '../core/formats/import/index.ts';

vi.mock('tournee', () => import('../lib/index.ts'));

const text = (path) => readFileSync(path, 'utf8').replaceAll('\r\n', '\n');
const commands = ['README.md', 'docs/command-line.md'].flatMap((page) =>
  [...text(page).matchAll(/^tournee ([^#\n]+)/gm)].map(([, words]) => words.trim()),
);
const [libraryPage, program] = [text('docs/library.md'), text('examples/solve.mjs')];
const [checkout, folder] = [process.cwd(), mkdtempSync(join(tmpdir(), 'tournee-examples-'))];

beforeAll(() => {
  cpSync('examples', folder, { recursive: true });
  process.chdir(folder);
});
afterEach(() => vi.restoreAllMocks());
afterAll(() => {
  process.chdir(checkout);
  rmSync(folder, { recursive: true });
});

const CHECKS = {
  region: (_, out) => expect(readFileSync(out).length).toBeGreaterThan(10_000),
  solve: (said) => expect(said).toMatch(/^Served 8 of 8 orders/),
  geocode: (_, out) => expect(text(out).match(/sure|doubtful|none/g)).toEqual(['sure', 'sure', 'none']),
  matrix: (_, out) =>
    expect(
      JSON.parse(text(out))
        .times.flat()
        .filter((seconds) => seconds > 0),
    ).toHaveLength(9 * 8),
};

it('finds every command in the manual', () => {
  expect(new Set(commands.map((line) => line.split(' ')[0]))).toEqual(new Set([...Object.keys(CHECKS), 'serve']));
});

it.each(commands)('tournee %s', async (line) => {
  const words = line.split(/ +/);
  const option = (flag) => words[words.indexOf(flag) + 1];
  // It would not return. server.test.ts starts it.
  if (words[0] === 'serve') return expect(existsSync(option('--roads'))).toBe(true);
  const stdout = vi.spyOn(process.stdout, 'write').mockReturnValue(true);
  expect(await run(words)).toBe(0);
  CHECKS[words[0]](stdout.mock.calls.map(([part]) => part).join(''), option('--out'));
});

it('holds the same day in each format', async () => {
  const rowsOf = async (...names) => {
    const { scenario } = await readInputFiles(names.map((name) => ({ name, bytes: readFileSync(name) })));
    return Object.values(scenario.tables).flatMap((rows) => rows.map(({ id, ...row }) => row));
  };
  const fromTables = await rowsOf('orders.csv', 'depots.csv', 'routes.csv');
  expect(fromTables).toHaveLength(11);
  expect(await rowsOf('day.xlsx')).toEqual(fromTables);
  expect(await rowsOf('day.json')).toEqual(fromTables);
});

it('runs the program of the library’s page', async () => {
  expect(libraryPage).toContain(program);
  const log = vi.spyOn(console, 'log').mockReturnValue();
  await import('../examples/solve.mjs');
  expect(log.mock.calls.filter(([route, stop]) => route.startsWith('Van') && stop !== 'Depot')).toHaveLength(8);
});
