// The area that the day on screen needs, if its map falls short.
import { joinBoxes, kilometresAcross, MAX_AREA_KM } from '../../../core/areas/box.ts';
import { type Proposal, proposeArea, type Whereabouts } from '../../../core/areas/propose.ts';
import { DEMO_REGION_ID } from '../../../core/demo/files.ts';
import { addressOfRow } from '../../../core/formats/import/places/row-address.ts';
import { padBounds } from '../../../core/geo/bounds.ts';
import type { Bounds } from '../../../core/geo/types.ts';
import type { Scenario } from '../../../core/scenario/types.ts';
import { getScenario, pointOf } from '../../store/index.ts';
import { findRegion, type StoredRegion } from '../shelf.ts';
import { settledRegion } from '../store.ts';
import { loadGazetteer } from './towns.ts';

export interface DayArea extends Proposal {
  /** The region that this area takes in and adds to. */
  widens?: StoredRegion;
}

function stopsOf({ tables }: Scenario): Whereabouts[] {
  return [...tables.orders, ...tables.depots].flatMap((row): Whereabouts | [] => {
    const point = pointOf(row);
    const address = point ? null : addressOfRow(row.attributes);
    return point ? { point } : address ? { address } : [];
  });
}

/** A door may stand a little past the outermost street. */
const RIM_DEGREES = 0.002;

const fits = (box: Bounds): boolean => Math.max(...kilometresAcross(box)) <= MAX_AREA_KM;

export async function areaForDay(): Promise<DayArea | null> {
  const info = (await settledRegion())?.region.info;
  const stops = stopsOf(getScenario());
  const gazetteer = stops.some((stop) => 'address' in stop) ? await loadGazetteer() : null;
  const stored = info && info.id !== DEMO_REGION_ID ? await findRegion(info.id) : undefined;
  // Asking again for land that has no streets would bring none.
  const map = info && joinBoxes([padBounds(info.bounds, RIM_DEGREES), stored?.area ?? info.bounds]);
  const proposal = proposeArea(stops, gazetteer, map);
  if (!proposal?.offMap) return null;
  if (!info) return proposal;
  const box = joinBoxes([proposal.box, stored?.area ?? info.focus]);
  return fits(box) ? { ...proposal, box, widens: stored } : proposal;
}
