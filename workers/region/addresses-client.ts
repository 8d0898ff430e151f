import { proxy } from 'comlink';
import { SourceError, type SourceFailure } from '../../core/addresses/source-error.ts';
import type { AddressSource } from '../../core/formats/address-sources/add.ts';
import { browserThread } from '../browser/thread.ts';
import { connect } from '../threads/thread.ts';
import type { AddressesWorker, Enlarged } from './addresses.worker.ts';

/** In a worker that ends with the job, which also ends its downloads. */
export async function enlargeRegion(
  region: Blob,
  sources: AddressSource[],
  onProgress: (done: number) => void,
  signal: AbortSignal,
): Promise<Enlarged> {
  const create = (): Worker =>
    new Worker(new URL('./addresses.worker.ts', import.meta.url), { type: 'module', name: 'addresses' });
  const worker = connect<AddressesWorker>(browserThread(create));
  signal.addEventListener('abort', worker.close);
  try {
    const answer = await worker.call<Enlarged | SourceFailure>((remote) =>
      remote.add(region, sources, proxy(onProgress)),
    );
    if ('code' in answer) throw new SourceError(answer.code, answer.values);
    return answer;
  } finally {
    worker.close();
  }
}
