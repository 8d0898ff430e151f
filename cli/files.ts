// The command's own reading and writing, with errors that name the file.

import { access, constants, readFile, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { basename, dirname } from 'node:path';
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

/** Before any long work, so that none is wasted and no input is lost. */
export async function checkWritable(path: string, inputs: string[]): Promise<void> {
  const target = await existing(path);
  if (target && (await Promise.all(inputs.map(existing))).includes(target)) {
    throw new UsageError(`--out would overwrite the input ${path}.`);
  }
  if (target && (await stat(target)).isDirectory()) throw new UsageError(`--out is the folder ${path}; name a file.`);
  await attempt(`write ${path}`, () => access(target ?? dirname(path), constants.W_OK));
}

/** An earlier file stays whole until the new one is. A device or a pipe is written to as it is. */
export function writeOutput(path: string, contents: string | Uint8Array | Iterable<string>): Promise<void> {
  return attempt(`write ${path}`, async () => {
    const found = await stat(path).catch(() => null);
    if (found && !found.isFile()) return writeFile(path, contents);
    const target = (await existing(path)) ?? path;
    const draft = `${target}.${process.pid}.part`;
    try {
      await writeFile(draft, contents, { mode: found?.mode });
      await rename(draft, target);
    } finally {
      await rm(draft, { force: true });
    }
  });
}

export function showBuildProgress({ stage, done }: BuildProgress): void {
  showProgress({ reading: 'Reading the map', streets: 'Joining streets', map: 'Drawing the map' }[stage], done);
}
