import { expose } from 'comlink';
import { SourceError, type SourceFailure } from '../../core/addresses/source-error.ts';
import { type AddedSet, type AddressSource, addAddresses } from '../../core/formats/address-sources/add.ts';
import { blobSource } from '../../core/roads/region/sources.ts';
import { ownerEndpoint } from '../browser/thread.ts';

export interface Enlarged {
  file: Blob;
  added: AddedSet[];
}

const api = {
  async add(region: Blob, sources: AddressSource[], report: (done: number) => void): Promise<Enlarged | SourceFailure> {
    try {
      const { bytes, added } = await addAddresses(blobSource(region), sources, (done) => void report(done));
      return { file: new Blob([bytes as BlobPart]), added };
    } catch (error) {
      if (!(error instanceof SourceError)) throw error;
      return { code: error.code, values: error.values };
    }
  },
};

export type AddressesWorker = typeof api;

expose(api, ownerEndpoint());
