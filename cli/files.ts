// The command's own reading and writing, with errors that name the file.

import { rmSync, writeFileSync } from 'node:fs';
import { access, constants, readFile, realpath, rename, stat, writeFile } from 'node:fs/promises';
import { basename, dirname, extname } from 'node:path';
import { checkFileSize } from '../core/formats/import/refusals.ts';
import type { BuildProgress } from '../core/roads/region/build.ts';
import { isUrl } from '../workers/node/roads.ts';
import { attempt, UsageError } from './errors.ts';
import { showProgress } from './terminal.ts';

export function checkReadable(path: string): Promise<void> {
  return attempt(`read ${path}`, async () => {
    await access(path, constants.R_OK);
    if ((await stat(path)).isDirectory()) throw new Error(`Cannot read ${path}: it is a folder, not a file.`);
  });
}

/** A URL is checked when it is opened. */
export async function checkRoads(roads: string): Promise<void> {
  if (!isUrl(roads)) await checkReadable(roads);
}

export function readInput(path: string): Promise<Uint8Array> {
  return attempt(`read ${path}`, async () => {
    checkFileSize(basename(path), (await stat(path)).size);
    return readFile(path);
  });
}

const existing = (path: string): Promise<string | null> => realpath(path).catch(() => null);

/** Endings that promise no format: scripts' own, and the random ones of temporary files. */
const NEUTRAL_ENDING = /^(|txt|out|tmp|temp|log|dat|new|\d+|.{9,})$/;

/** So that no file holds another format than its name says. */
export function checkEnding(path: string, endings: string[]): void {
  const ending = extname(path).slice(1).toLowerCase();
  if (endings.includes(ending) || NEUTRAL_ENDING.test(ending)) return;
  const known = new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(endings.map((each) => `.${each}`));
  throw new UsageError(`--out ends in .${ending}, which this command does not write; expected ${known}.`);
}

/** Before any long work, so that none is wasted and no input is lost. */
export async function checkWritable(path: string, inputs: string[]): Promise<void> {
  const target = await existing(path);
  if (target && (await Promise.all(inputs.map(existing))).includes(target)) {
    throw new UsageError(`--out would overwrite the input ${path}.`);
  }
  if (target && (await stat(target)).isDirectory()) throw new UsageError(`--out is the folder ${path}; name a file.`);
  await attempt(`write ${path}`, () => access(target ?? dirname(path), constants.W_OK));
}

const INTERRUPTIONS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Removes the draft however the work ends: a signal would end the process before any `finally`. */
async function withDraft(draft: string, work: () => Promise<void>): Promise<void> {
  const cleanUp = (): void => {
    rmSync(draft, { force: true });
    for (const signal of INTERRUPTIONS) process.off(signal, interrupt);
  };
  const interrupt = (signal: NodeJS.Signals): void => {
    cleanUp();
    process.kill(process.pid, signal);
  };
  for (const signal of INTERRUPTIONS) process.on(signal, interrupt);
  await work().finally(cleanUp);
}

/** An earlier file stays whole until the new one is. A device or a pipe is written to as it is. */
export function writeOutput(path: string, contents: string | Uint8Array | Iterable<string>): Promise<void> {
  return attempt(`write ${path}`, async () => {
    const found = await stat(path).catch(() => null);
    if (found && !found.isFile()) return writeFile(path, contents);
    const target = (await existing(path)) ?? path;
    const draft = `${target}.${process.pid}.part`;
    await withDraft(draft, async () => {
      // Made at once and then only opened, so that no write under way can bring it back after a signal.
      writeFileSync(draft, '', { mode: found?.mode });
      await writeFile(draft, contents, { flag: 'r+' });
      await rename(draft, target);
    });
  });
}

export function showBuildProgress({ stage, done }: BuildProgress): void {
  showProgress({ reading: 'Reading the map', streets: 'Joining streets', map: 'Drawing the map' }[stage], done);
}
