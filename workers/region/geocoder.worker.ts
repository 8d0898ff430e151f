import { expose } from 'comlink';
import { createGeocoder } from '../../core/addresses/geocoder.ts';
import type { AddressMatch, AddressQuery, Candidate, Geocoder } from '../../core/addresses/types.ts';
import type { LonLat } from '../../core/geo/types.ts';
import { openRegion } from '../../core/roads/region/open.ts';
import { blobSource } from '../../core/roads/region/sources.ts';
import { ownerEndpoint } from '../browser/thread.ts';

let geocoder: Promise<Geocoder> | undefined;

/** A worker serves one region, which it reads at the first call. */
function geocoderOf(region: Blob): Promise<Geocoder> {
  geocoder ??= openRegion(blobSource(region)).then(createGeocoder);
  return geocoder;
}

const api = {
  async locate(region: Blob, queries: AddressQuery[]): Promise<AddressMatch[]> {
    const ready = await geocoderOf(region);
    return Promise.all(queries.map((query) => ready.locate(query)));
  },
  async suggest(region: Blob, text: string, near?: LonLat): Promise<Candidate[]> {
    return (await geocoderOf(region)).suggest(text, near);
  },
};

export type GeocoderWorker = typeof api;

expose(api, ownerEndpoint());
