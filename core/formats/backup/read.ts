import { strFromU8, unzipSync } from 'fflate';
import * as v from 'valibot';
import { speedsFault } from '../../scenario/speeds/format.ts';
import { withSpeedsAgain } from '../../scenario/speeds/mention.ts';
import { unpackSolution } from '../link/packed-solution.ts';
import { sentLink } from '../link/sent-links.ts';
import { driverMark, finite, firstPlan, instant } from '../schemas.ts';
import { readScenario } from '../service/read.ts';
import {
  checksumOf,
  FORMAT,
  INDEX_NAME,
  type Index,
  MAX_UNPACKED_BYTES,
  partPath,
  regionPath,
  VERSION,
} from './archive.ts';
import { type Backup, BackupError, type StoredDay } from './types.ts';

const indexSchema = v.object({
  version: finite,
  days: v.array(
    v.object({
      id: v.string(),
      revision: v.string(),
      savedAt: instant,
      marks: v.array(driverMark),
      sentLinks: v.optional(v.array(sentLink)),
      handedOut: v.optional(firstPlan),
    }),
  ),
  regions: v.array(v.object({ id: v.string(), name: v.string(), builtAt: v.string(), checksum: finite })),
  parts: v.optional(v.record(v.string(), v.object({ checksums: v.array(finite) }))),
});

function unzip(bytes: Uint8Array): Record<string, Uint8Array> {
  let size = 0;
  const filter = ({ originalSize }: { originalSize: number }): boolean => {
    size += originalSize;
    if (size > MAX_UNPACKED_BYTES) throw new BackupError('too-large');
    return true;
  };
  // Some Windows tools pack paths with backslashes.
  const files = Object.entries(unzipSync(bytes, { filter }));
  return Object.fromEntries(files.map(([path, contents]) => [path.replaceAll('\\', '/'), contents]));
}

function readDay({ scenario: saved, solution, ...day }: Index['days'][number]): StoredDay {
  const { scenario, faults } = readScenario(saved);
  const error = faults.find(({ severity }) => severity === 'error');
  if (error) throw new BackupError(error.code === 'newer-version' ? 'newer' : 'damaged');
  return { ...day, scenario, solution: solution && unpackSolution(scenario, solution) };
}

function readFiles(files: Record<string, Uint8Array>): Backup {
  // An archive that was unpacked and packed again has its files in a folder.
  const indexPath = Object.keys(files).find((path) => path.split('/').at(-1) === INDEX_NAME);
  if (!indexPath) throw new BackupError('not-backup');
  const folder = indexPath.slice(0, -INDEX_NAME.length);
  const index: Index = JSON.parse(strFromU8(files[indexPath]));
  if (index.format !== FORMAT) throw new BackupError('not-backup');
  if (index.version > VERSION) throw new BackupError('newer');
  const intact = (bytes: Uint8Array, checksum: number): Uint8Array => {
    if (checksumOf(bytes) !== checksum) throw new BackupError('damaged');
    return bytes;
  };
  intact(files[indexPath], Number(strFromU8(files[`${folder}checksum`])));
  if (!v.is(indexSchema, index)) throw new BackupError('damaged');
  const regions = index.regions.map(({ id, name, builtAt, checksum }, at) => ({
    ...{ id, name, builtAt },
    bytes: intact(files[folder + regionPath(at)], checksum),
  }));
  const { speeds = [], speedsOfDays = [] } = index;
  const [fault] = [...speeds, ...speedsOfDays].flatMap((some) => speedsFault(some) ?? []);
  if (fault) throw new BackupError(fault.code === 'speeds-newer' ? 'newer' : 'damaged');
  const days = index.days
    .map(readDay)
    .map((day) => ({ ...day, scenario: withSpeedsAgain(day.scenario, speedsOfDays) }));
  const parts = Object.entries(index.parts ?? {}).map(([name, { data, checksums }]) => [
    name,
    { data, files: checksums.map((checksum, at) => intact(files[folder + partPath(name, at)], checksum)) },
  ]);
  return { days, regions, speeds, parts: Object.fromEntries(parts) };
}

/** Gives the whole backup or throws a `BackupError`. */
export function readBackup(bytes: Uint8Array): Backup {
  if (strFromU8(bytes.subarray(0, 2), true) !== 'PK') throw new BackupError('not-backup');
  try {
    return readFiles(unzip(bytes));
  } catch (error) {
    throw error instanceof BackupError ? error : new BackupError('damaged');
  }
}
