// The worked cases of files, through the command.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, expect, it, vi } from 'vitest';
import { run } from '../cli/run.ts';
import { checkResult } from './support/expectations.ts';
import { FILE_CASES } from './support/file-cases.ts';

const printed = vi.hoisted(() => []);

vi.mock('../cli/terminal.ts', async (original) => ({
  ...(await original()),
  printLine: (text) => printed.push(text),
  printError: (text) => printed.push(text),
}));

// Each map is read once, and planned on in this thread: starting workers for each case would take a minute.
vi.mock('../workers/node/roads.ts', async (original) => {
  const roads = await original();
  const { regionAt } = await import('./support/kept-regions.ts');
  return { ...roads, loadRegion: (path) => regionAt(path, roads.loadRegion) };
});

vi.mock('../workers/node/planner.ts', async () => {
  const { plannerOn } = await import('./support/kept-regions.ts');
  const forward =
    (region, call) =>
    async (...given) =>
      plannerOn(await region())[call](...given);
  return {
    createNodePlanner: ({ region }) => ({
      solve: forward(region, 'solve'),
      directions: forward(region, 'directions'),
      dispose() {},
    }),
  };
});

afterEach(vi.unstubAllEnvs);

async function solveFiles(files, flags) {
  const folder = mkdtempSync(join(tmpdir(), 'tournee-'));
  const [paths, out] = [files.map(({ name }) => join(folder, name)), join(folder, 'result.json')];
  printed.length = 0;
  try {
    for (const [at, { bytes }] of files.entries()) writeFileSync(paths[at], bytes);
    const status = await run(['solve', ...paths, '--out', out, '--iterations', '200', '--threads', '1', ...flags]);
    return { status, result: JSON.parse(readFileSync(out, 'utf8')), text: printed.join('\n') };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

for (const { name, files, roads, zone, wanted, isSkipped } of FILE_CASES) {
  it.skipIf(isSkipped)(name, async () => {
    vi.stubEnv('TZ', zone);
    const { status, result, text } = await solveFiles(files, roads ? ['--roads', roads] : []);
    expect(status === 0).toBe(result.solve_succeeded);
    // The list of columns names every header, and would pass for any warning.
    checkResult(wanted, result, text.replace(/^ {2}.* = .*$/gm, ''));
  });
}

it('lists how each column was read, and takes the user’s word on one', async () => {
  const { files } = FILE_CASES.find(({ name }) => name === 'unknown-time-columns-are-named');
  const half = await solveFiles(files, ['--column', 'Qx=TimeWindowStart1']);
  expect([half.status, half.text]).toEqual([1, expect.stringContaining('Pass --column "Qy=TimeWindowEnd1"')]);
  const { result, text } = await solveFiles(files, ['--column', 'Qx=TimeWindowStart1', '--column', 'qy=until']);
  expect(text).toMatch(/Read orders.csv as orders:\n {2}Name = Name\n.*Qy {3}= TimeWindowEnd1\n/s);
  expect(text).not.toContain('Warning');
  checkResult({ stops: { A: { DepartTime: '14:00' } } }, result);
});
