import { expose } from 'comlink';
import { type BuildOptions, type BuildProgress, buildRegion } from '../../core/roads/region/build.ts';
import { RegionError } from '../../core/roads/region/errors.ts';
import { HEADER_BYTES } from '../../core/roads/region/file/header.ts';
import { isRegionFile, openRegion, verifyRegion } from '../../core/roads/region/open.ts';
import { blobSource } from '../../core/roads/region/sources.ts';
import type { RegionInfo } from '../../core/roads/region/types.ts';
import { ownerEndpoint } from '../browser/thread.ts';

export type RegionOrder = Pick<BuildOptions, 'name' | 'fileName' | 'bbox'>;

export interface ReadyRegion {
  file: Blob;
  info: RegionInfo;
}

/** An error loses its class and its fields on the way out of a worker, so these travel as a value. */
export type Refusal = Pick<RegionError, 'code' | 'detail' | 'fileName'>;

const PROGRESS_STEP = 0.01;

async function makeReady(
  input: Blob,
  order: RegionOrder,
  report: (progress: BuildProgress) => void,
): Promise<ReadyRegion> {
  const source = blobSource(input);
  if (isRegionFile(await source.read(0, HEADER_BYTES)))
    return { file: input, info: await verifyRegion(source, order.fileName) };
  let reported = -1;
  const onProgress = (progress: BuildProgress): void => {
    if (progress.done < reported + PROGRESS_STEP) return;
    reported = progress.done;
    report(progress);
  };
  const file = new Blob([(await buildRegion(source, { ...order, onProgress })) as BlobPart]);
  return { file, info: (await openRegion(blobSource(file))).info };
}

const api = {
  async prepare(
    input: Blob,
    order: RegionOrder,
    report: (progress: BuildProgress) => void,
  ): Promise<ReadyRegion | Refusal> {
    try {
      return await makeReady(input, order, report);
    } catch (error) {
      if (!(error instanceof RegionError)) throw error;
      return { code: error.code, detail: error.detail, fileName: error.fileName };
    }
  },
};

export type RegionWorker = typeof api;

expose(api, ownerEndpoint());
