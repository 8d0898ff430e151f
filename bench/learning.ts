// Learning from Porto's taxi traces. Usage: learning.ts [PART...]. See docs/learning.md.
import { existsSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { learnFromFiles } from '../core/pipeline/learn-files.ts';
import { tracesFile, tryIntervals, tryRestraints } from './learning/held-out.ts';
import { tryMarks } from './learning/marks.ts';
import { DATA, peakMemory, regionFromExtract, timed, timesOf } from './roads/measure.ts';

const PARTS: Record<string, () => Promise<void>> = {
  /** It comes first, since the peak of memory is that of the process. It needs the built library. */
  async porto() {
    const run = await timed(async () =>
      learnFromFiles(await regionFromExtract('porto-region'), [async () => tracesFile()]),
    );
    console.table([
      { what: '1,500 traces, from the extract', ...timesOf(run), target: '30 s' },
      { what: 'Peak memory', measured: peakMemory(), target: '500 MB' },
    ]);
    console.log('On legs left out of the learning', run.result.check);
    const { compareTimes } = await import(pathToFileURL(`${DATA}../tools/check-times.mjs`).href);
    console.log('On other trips. Target: 0.95 to 1.05 in every band, and a median error of 17%');
    console.table(
      await compareTimes(`${DATA}trips/porto-trips.csv`, `${DATA}osm/porto-region.osm.pbf`, run.result.speeds),
    );
  },
  intervals: tryIntervals,
  marks: tryMarks,
  restraints: tryRestraints,
};

const names = process.argv.slice(2);
for (const name of names.length > 0 ? names : ['porto']) {
  if (!Object.hasOwn(PARTS, name)) throw new Error(`No part "${name}". Expected ${Object.keys(PARTS).join(', ')}.`);
  if (existsSync(DATA)) await PARTS[name]();
  else console.log(`${name} is skipped: ../shared/data is not there.`);
}
