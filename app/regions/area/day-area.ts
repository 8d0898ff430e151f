// The area that the day on screen needs, if its map falls short.
import { joinBoxes, kilometresAcross, MAX_AREA_KM } from '../../../core/areas/box.ts';
import { type Proposal, proposeArea, type Whereabouts } from '../../../core/areas/propose.ts';
import { DEMO_REGION_ID } from '../../../core/demo/files.ts';
import { addressOfRow } from '../../../core/formats/import/places/row-address.ts';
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

const fits = (box: Bounds): boolean => Math.max(...kilometresAcross(box)) <= MAX_AREA_KM;

export async function areaForDay(): Promise<DayArea | null> {
  const info = (await settledRegion())?.region.info;
  const stops = stopsOf(getScenario());
  const gazetteer = stops.some((stop) => 'address' in stop) ? await loadGazetteer() : null;
  const proposal = proposeArea(stops, gazetteer, info?.bounds);
  if (!proposal?.offMap) return null;
  if (!info) return proposal;
  const stored = info.id === DEMO_REGION_ID ? undefined : await findRegion(info.id);
  const box = joinBoxes([proposal.box, stored?.area ?? info.focus]);
  return fits(box) ? { ...proposal, box, widens: stored } : proposal;
}
