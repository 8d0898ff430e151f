// The library in a page. Its worker comes as text, so that no bundler has to be told about it.
import { blobSource } from '../core/roads/region/sources.ts';
import type { BrowserSetup } from '../workers/browser/start-planner.ts';
import { browserThread } from '../workers/browser/thread.ts';
import { connectPlanner } from '../workers/planner/client.ts';
import { lender, type StartPlanner } from './lending.ts';
import { createLibrary } from './tasks.ts';
import type { MapFile, WholeLibrary } from './types.ts';

export * from './errors.ts';

let workerUrl: string | undefined;

function asBlob(file: MapFile): Blob {
  if (typeof file === 'string')
    throw new TypeError('In a browser a map is a Blob or bytes, not a path. Fetch it first.');
  return file instanceof Blob ? file : new Blob([file as BlobPart]);
}

const start: StartPlanner = async ({ region, threads }) => {
  const setup: BrowserSetup = { region: region === undefined ? null : asBlob(region), threads };
  const { default: source } = await import('virtual:worker-source');
  workerUrl ??= URL.createObjectURL(new Blob([source], { type: 'text/javascript' }));
  return connectPlanner(
    browserThread(() => new Worker(workerUrl as string, { name: 'planner' })),
    setup,
  );
};

export const { validate, solve, evaluate, buildRegion, geocode, computeMatrix, learnSpeeds }: WholeLibrary =
  createLibrary(
    lender(start, async (region) => region),
    async (file) => blobSource(asBlob(file)),
    async (file) => {
      if (file === undefined) throw new TypeError('In a browser there is no demo map. Give a region file as `region`.');
      return (await import('../core/roads/region/open.ts')).openRegion(blobSource(asBlob(file)));
    },
  );
