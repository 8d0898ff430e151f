import { proxy } from 'comlink';
import type { BuildProgress } from '../../core/roads/region/build.ts';
import { RegionError } from '../../core/roads/region/errors.ts';
import { browserThread } from '../browser/thread.ts';
import { type Connection, connect } from '../threads/thread.ts';
import type { GeocoderWorker } from './geocoder.worker.ts';
import type { ReadyRegion, Refusal, RegionOrder, RegionWorker } from './region.worker.ts';

/** Builds an extract, or checks a region file, in a worker that ends with the job and so gives its memory back. */
export async function prepareRegion(
  input: Blob,
  order: RegionOrder,
  onProgress: (progress: BuildProgress) => void,
  signal: AbortSignal,
): Promise<ReadyRegion> {
  signal.throwIfAborted();
  const create = (): Worker =>
    new Worker(new URL('./region.worker.ts', import.meta.url), { type: 'module', name: 'region' });
  const worker = connect<RegionWorker>(browserThread(create));
  signal.addEventListener('abort', worker.close);
  try {
    const answer = await worker.call<ReadyRegion | Refusal>((remote) =>
      remote.prepare(input, order, proxy(onProgress)),
    );
    if ('code' in answer) throw new RegionError(answer.code, answer.detail, answer.fileName);
    return answer;
  } finally {
    worker.close();
  }
}

export function startGeocoder(): Connection<GeocoderWorker> {
  const create = (): Worker =>
    new Worker(new URL('./geocoder.worker.ts', import.meta.url), { type: 'module', name: 'geocoder' });
  return connect<GeocoderWorker>(browserThread(create));
}
