// What a user is told of one source.
import type { RegionInfo } from '../roads/region/types.ts';
import { type FaultCode, makeFault } from '../scenario/faults/index.ts';
import type { FaultValues } from '../scenario/faults/wording.ts';
import type { Fault } from '../scenario/types.ts';
import { type Gathered, isOnMap, pointsOf } from './gather.ts';
import { countUnsorted } from './runs.ts';
import type { Cause, Tally } from './types.ts';

export const countLeftOut = ({ leftOut }: Tally): number =>
  Object.values(leftOut).reduce((sum, count) => sum + count, 0);

/** Each says how much of the source was used. */
export function sourceFaults({ source, tally, shift }: Gathered, region: RegionInfo): Fault[] {
  const { name: file, kind, used } = tally;
  const warning = (code: FaultCode, values: FaultValues): Fault =>
    makeFault('warning', code, {}, { file, unit: kind, used, left: countLeftOut(tally), ...values });
  const faults = Object.entries(tally.leftOut).map(([cause, count]) => {
    const { line = 0, value = '' } = source.unread?.find((unread) => unread.cause === cause) ?? {};
    return warning(`learn-${cause as Cause}`, {
      count,
      line,
      value,
      isBlank: value ? 'no' : 'yes',
      name: region.name,
      hours: Math.abs(shift),
    });
  });
  if (used === 0 && pointsOf(source).some(([lon, lat]) => isOnMap(region, [lat, lon]) && !isOnMap(region, [lon, lat])))
    faults.push(warning('learn-swapped', {}));
  const unsorted = (source.traces ?? []).reduce((sum, trace) => sum + countUnsorted(trace), 0);
  if (unsorted > 0) faults.push(warning('learn-unsorted', { count: unsorted }));
  const { zone } = source;
  if (zone?.converted) faults.push(warning('learn-converted', { count: zone.converted, zone: zone.name }));
  return faults;
}
