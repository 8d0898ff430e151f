export { RegionError } from '../core/roads/region/errors.ts';
export { WorkerDiedError } from '../workers/threads/errors.ts';
