import { readFile } from 'node:fs/promises';
import { dirname, relative, sep } from 'node:path';
import { entryOf, type ReadyEntry, readCatalogue, writeCatalogue } from '../core/areas/catalogue.ts';
import type { RegionInfo } from '../core/roads/region/types.ts';
import { attempt, UsageError } from './errors.ts';
import { checkWritable, writeOutput } from './files.ts';

/** Checks the catalogue before any long work. The function that it returns enters the region in it. */
export async function prepareCatalogue(
  path: string,
  regionPath: string,
): Promise<(info: RegionInfo, bytes: number) => Promise<void>> {
  const steps = relative(dirname(path), regionPath).split(sep);
  if (steps[0] === '..' || relative(path, regionPath) === '')
    throw new UsageError('--out must be another file in the folder of --catalogue, so that one host serves both.');
  const file = steps.map(encodeURIComponent).join('/');
  const entries = (): Promise<ReadyEntry[]> =>
    attempt(`read ${path}`, () =>
      readFile(path, 'utf8').then(
        (text) => readCatalogue(text, path),
        (error: NodeJS.ErrnoException) => (error.code === 'ENOENT' ? [] : Promise.reject(error)),
      ),
    );
  await checkWritable(path, []);
  await entries();
  return async (info, bytes) => {
    const others = (await entries()).filter((entry) => entry.file !== file);
    await writeOutput(path, writeCatalogue([...others, entryOf(info, file, bytes)]));
  };
}
