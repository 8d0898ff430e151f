import { strToU8, type Zippable, zipSync } from 'fflate';
import type { LearnedSpeeds } from '../../scenario/speeds/format.ts';
import { withoutSpeeds } from '../../scenario/speeds/mention.ts';
import { readTraffic } from '../../scenario/traffic.ts';
import type { Scenario } from '../../scenario/types.ts';
import { packSolution } from '../link/packed-solution.ts';
import { writeScenario } from '../service/write.ts';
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
import { type Backup, BackupError } from './types.ts';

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
