// Signals and failed writes need a process of their own.
import { spawnSync } from 'node:child_process';
import {
  closeSync,
  existsSync,
  mkdtempSync,
  openSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, it } from 'vitest';

const folder = mkdtempSync(join(tmpdir(), 'tournee-output-'));
afterAll(() => rmSync(folder, { recursive: true }));

const node = (words, options) =>
  spawnSync(process.execPath, ['--import', 'tsx', ...words], { encoding: 'utf8', ...options });

it.each(['SIGINT', 'SIGTERM'])('leaves the earlier file and no draft when %s ends a write', (signal) => {
  const path = join(folder, 'out.json');
  writeFileSync(path, 'earlier');
  const script = `
    const { writeOutput } = await import('./cli/files.ts');
    function* slowly() {
      yield 'begun';
      process.kill(process.pid, '${signal}');
      for (let part = 0; part < 100_000; part++) yield '.';
    }
    await writeOutput(process.argv[1], slowly());`;
  expect(node(['--input-type=module', '--eval', script, path]).signal).toBe(signal);
  expect(readdirSync(folder)).toEqual(['out.json']);
  expect(readFileSync(path, 'utf8')).toBe('earlier');
});

it.skipIf(!existsSync('/dev/full'))('fails when the standard output cannot be written', () => {
  const full = openSync('/dev/full', 'w');
  const ended = node(['cli/tournee.ts', '--version'], { stdio: ['ignore', full, 'pipe'] });
  closeSync(full);
  expect(ended).toMatchObject({ status: 1, stderr: expect.stringContaining('standard output: the disk is full') });
});
