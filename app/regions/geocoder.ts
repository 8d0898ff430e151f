// The current region's geocoder. Its worker starts when first needed, and ends when it has long been idle.
import type { Remote } from 'comlink';
import type { AddressMatch, AddressQuery, Candidate } from '../../core/addresses/types.ts';
import type { LonLat } from '../../core/geo/types.ts';
import { RegionError } from '../../core/roads/region/errors.ts';
import { startGeocoder } from '../../workers/region/client.ts';
import type { GeocoderWorker } from '../../workers/region/geocoder.worker.ts';
import type { Connection } from '../../workers/threads/thread.ts';
import { failureText } from './failures.ts';
import { settledRegion, useRegion } from './store.ts';

const BATCH_SIZE = 200;
const IDLE_MS = 300_000;

let running: { file: Blob; worker: Connection<GeocoderWorker> } | null = null;
let idleTimer: ReturnType<typeof setTimeout> | undefined;

async function ask<Result>(request: (remote: Remote<GeocoderWorker>, file: Blob) => Promise<Result>): Promise<Result> {
  const file = (await settledRegion())?.file;
  if (!file) throw new Error(useRegion.getState().error ?? failureText(new RegionError('not-on-device')));
  if (running?.file !== file || !running.worker.isAlive()) {
    running?.worker.close();
    running = { file, worker: startGeocoder() };
  }
  const { worker } = running;
  clearTimeout(idleTimer);
  idleTimer = setTimeout(worker.close, IDLE_MS);
  return worker.call((remote) => request(remote, file));
}

export function suggestAddresses(text: string, near?: LonLat): Promise<Candidate[]> {
  return ask((remote, file) => remote.suggest(file, text, near));
}

/** One match for each query, in order. `onProgress` runs from 0 to 1. */
export async function geocodeAddresses(
  queries: AddressQuery[],
  { onProgress, signal }: { onProgress?: (done: number) => void; signal?: AbortSignal } = {},
): Promise<AddressMatch[]> {
  const matches: AddressMatch[] = [];
  while (matches.length < queries.length) {
    const batch = queries.slice(matches.length, matches.length + BATCH_SIZE);
    matches.push(...(await ask((remote, file) => remote.locate(file, batch))));
    signal?.throwIfAborted();
    onProgress?.(matches.length / queries.length);
  }
  return matches;
}
