// The library in Node. Its types are also those of the library in a page.
import { stat } from 'node:fs/promises';
import { resolve } from 'node:path';
import { bytesSource } from '../core/roads/region/sources.ts';
import { DEMO_REGION } from '../workers/node/installation.ts';
import { fileSource, loadRegion, type Roads } from '../workers/node/roads.ts';
import { startPlanner } from '../workers/node/start-planner.ts';
import { lender } from './lending.ts';
import { createLibrary } from './tasks.ts';
import type { MapFile, WholeLibrary } from './types.ts';

export * from './errors.ts';
export type * from './types.ts';

async function asRoads(file: MapFile): Promise<Roads> {
  if (typeof file === 'string') return resolve(file);
  return file instanceof Uint8Array ? file : new Uint8Array(file instanceof Blob ? await file.arrayBuffer() : file);
}

/** A file that has been written again is another map. */
async function identify(region: MapFile | undefined): Promise<unknown> {
  return typeof region === 'string' ? `${(await stat(region)).mtimeMs} ${resolve(region)}` : region;
}

const lend = lender(
  async ({ region = DEMO_REGION, threads }) => startPlanner({ roads: await asRoads(region), threads }),
  identify,
);

export const { validate, solve, evaluate, buildRegion, geocode, computeMatrix, learnSpeeds }: WholeLibrary =
  createLibrary(
    lend,
    async (file) => {
      const roads = await asRoads(file);
      return typeof roads === 'string' ? fileSource(roads) : bytesSource(roads);
    },
    async (file = DEMO_REGION) => loadRegion(await asRoads(file)),
  );
