// Learning from users' files, for the app, the command and the library alike.
import { ImportError, type InputFile } from '../formats/import/types.ts';
import type { ClockOptions } from '../formats/traces/clock.ts';
import { readDriven } from '../formats/traces/read.ts';
import { centreOf } from '../geo/bounds.ts';
import { type LearningOptions, learn } from '../learning/learn.ts';
import type { Learning, Source } from '../learning/types.ts';
import { Pacer } from '../roads/pacer.ts';
import type { Region } from '../roads/region/types.ts';
import { makeFault } from '../scenario/faults/index.ts';
import { type LearnedSpeeds, regionFault, speedsFault } from '../scenario/speeds/format.ts';
import type { Fault } from '../scenario/types.ts';
import { timeZoneAt } from '../scenario/zone-lookup.ts';

export interface FileOptions extends LearningOptions, Omit<ClockOptions, 'regionZone'> {
  /** Trips that come from no file, such as those between drivers' marks. */
  sources?: Source[];
}

/**
 * A file of speeds among them takes the place of `earlier`. If any file is refused, nothing is learned. Each is read
 * when its turn comes, so that only one is in memory.
 */
export async function learnFromFiles(
  region: Region,
  files: (() => Promise<InputFile>)[],
  options: FileOptions = {},
): Promise<Learning> {
  const clock = { ...options, regionZone: timeZoneAt(centreOf(region.info.focus)) };
  const [sources, brought, faults]: [Source[], LearnedSpeeds[], Fault[]] = [[...(options.sources ?? [])], [], []];
  const pacer = new Pacer(options.signal);
  for (const [at, load] of files.entries()) {
    options.onProgress?.({ stage: 'reading', done: (0.05 * at) / files.length });
    await pacer.pause();
    try {
      const file = await load();
      const contents = readDriven(file, clock);
      if ('source' in contents) {
        sources.push(contents.source);
        continue;
      }
      const speeds = contents.speeds as LearnedSpeeds;
      const fault = speedsFault(speeds, file.name) ?? regionFault(speeds, region.info, file.name);
      if (fault) faults.push(fault);
      else if (brought.push(speeds) > 1) faults.push(makeFault('error', 'learn-two-speeds', {}, { file: file.name }));
    } catch (error) {
      if (!(error instanceof ImportError)) throw error;
      faults.push(...error.faults);
    }
  }
  const nothing = { speeds: null, check: null, tallies: [] };
  if (faults.length > 0) return { ...nothing, faults };
  if (sources.length === 0 && brought.length > 0) return { ...nothing, speeds: brought[0], faults };
  return learn(region, sources, { ...options, earlier: brought[0] ?? options.earlier });
}
