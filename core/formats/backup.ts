// Everything on a device in one ZIP file: `backup.json`, and each region's file beside it.

import { strFromU8, strToU8, unzipSync, type Zippable, zipSync } from 'fflate';
import * as v from 'valibot';
import type { Solution } from '../plan/model/solution.ts';
import type { DriverMark } from '../plan/replanning/progress.ts';
import type { FirstPlan } from '../scenario/plan.ts';
import { type LearnedSpeeds, speedsFault } from '../scenario/speeds/format.ts';
import { withoutSpeeds, withSpeedsAgain } from '../scenario/speeds/mention.ts';
import { readTraffic } from '../scenario/traffic.ts';
import type { Scenario } from '../scenario/types.ts';
import { type PackedSolution, packSolution, unpackSolution } from './link/packed-solution.ts';
import { type SentLink, sentLink } from './link/sent-links.ts';
import { driverMark, finite, firstPlan, instant } from './schemas.ts';
import { readScenario } from './service/read.ts';
import { type SavedScenario, writeScenario } from './service/write.ts';

/** A scenario of the library. */
export interface StoredDay {
  id: string;
  /** Changes at every save. */
  revision: string;
  /** Changes with whatever a solution depends on. A stored solution of another one is out of date. */
  planRevision?: string;
  savedAt: number;
  scenario: Scenario;
  /** As last shown. */
  solution: Solution | null;
  /** What drivers have reported so far. */
  marks: DriverMark[];
  /** The drivers' links that have been handed out. */
  sentLinks?: SentLink[];
  /** The routes as their drivers were given them. */
  handedOut?: FirstPlan;
}

export interface BackedUpRegion {
  id: string;
  name: string;
  builtAt: string;
  bytes: Uint8Array;
}

/** What one more store of the device holds, such as the customers. `data` is JSON. */
export interface BackupPart {
  data: unknown;
  files?: Uint8Array[];
}

export interface Backup {
  days: StoredDay[];
  regions: BackedUpRegion[];
  /** The device's, one a region. */
  speeds?: LearnedSpeeds[];
  parts?: Record<string, BackupPart>;
}

interface Index {
  format: string;
  version: number;
  days: (Omit<StoredDay, 'scenario' | 'solution'> & { scenario: SavedScenario; solution: PackedSolution | null })[];
  regions: (Omit<BackedUpRegion, 'bytes'> & { checksum: number })[];
  /** From version 2. Days mention the speeds that they use, and each of those stands once in `speedsOfDays`. */
  speeds?: LearnedSpeeds[];
  speedsOfDays?: LearnedSpeeds[];
  /** From version 3, with the checksum of each file. */
  parts?: Record<string, { data: unknown; checksums: number[] }>;
}

const FORMAT = 'tournee-backup';
const VERSION = 3;
const INDEX_NAME = 'backup.json';
const MAX_UNPACKED_BYTES = 2e9;

const CAUSES = {
  'not-backup': 'The file is not a Tournee backup.',
  damaged: 'The backup is cut off or damaged.',
  newer: 'The backup is from a newer version of Tournee.',
  'too-large': 'The backup unpacks to more than 2 GB.',
};
export type BackupProblem = keyof typeof CAUSES;

export class BackupError extends Error {
  readonly problem: BackupProblem;

  constructor(problem: BackupProblem) {
    super(CAUSES[problem]);
    this.problem = problem;
  }
}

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

const regionPath = (at: number): string => `regions/${at + 1}.region`;
const partPath = (name: string, at: number): string => `${name}/${at + 1}`;

/** 32-bit FNV-1a. The ZIP reader does not verify the archive's own checksums. */
function checksumOf(bytes: Uint8Array): number {
  let hash = 0x811c9dc5;
  for (let at = 0; at < bytes.length; at++) hash = Math.imul(hash ^ bytes[at], 0x01000193);
  return hash >>> 0;
}

export function writeBackup({ days, regions, speeds = [], parts = {} }: Backup): Uint8Array {
  const speedsOfDays = new Map<string, LearnedSpeeds>();
  const withMention = (scenario: Scenario): Scenario => {
    const traffic = readTraffic(scenario.settings.traffic);
    if (!traffic?.learned) return scenario;
    speedsOfDays.set(traffic.key, traffic.learned);
    return withoutSpeeds(scenario);
  };
  const index: Index = {
    format: FORMAT,
    version: VERSION,
    days: days.map(({ scenario, solution, planRevision: _, ...day }) => ({
      ...day,
      scenario: writeScenario(withMention(scenario)),
      solution: solution && packSolution(scenario, solution),
    })),
    regions: regions.map(({ bytes, ...region }) => ({ ...region, checksum: checksumOf(bytes) })),
    speeds,
    speedsOfDays: [...speedsOfDays.values()],
    parts: Object.fromEntries(
      Object.entries(parts).map(([name, { data, files = [] }]) => [name, { data, checksums: files.map(checksumOf) }]),
    ),
  };
  const json = strToU8(JSON.stringify(index));
  const attached = [...regions.map(({ bytes }) => bytes), ...Object.values(parts).flatMap((part) => part.files ?? [])];
  // Better none than one that turns out not to open.
  if (attached.reduce((size, { length }) => size + length, json.length) > MAX_UNPACKED_BYTES - 10)
    throw new BackupError('too-large');
  const files: Zippable = { [INDEX_NAME]: json, checksum: strToU8(String(checksumOf(json))) };
  // Region files and photos are compressed already.
  for (const [name, part] of Object.entries(parts))
    for (const [at, bytes] of (part.files ?? []).entries()) files[partPath(name, at)] = [bytes, { level: 0 }];
  for (const [at, { bytes }] of regions.entries()) files[regionPath(at)] = [bytes, { level: 0 }];
  return zipSync(files);
}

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
