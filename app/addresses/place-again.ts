// When other streets arrive, the day's addresses that were not found, or not for sure, are looked up on them.
import { judgeTogether } from '../../core/addresses/off-map.ts';
import { matchedPlacement } from '../../core/formats/import/places/matched.ts';
import { addressOfRow } from '../../core/formats/import/places/row-address.ts';
import { boundsContain } from '../../core/geo/bounds.ts';
import type { Bounds } from '../../core/geo/types.ts';
import { doubtOf } from '../../core/scenario/place-check.ts';
import type { Row } from '../../core/scenario/types.ts';
import { appMessages } from '../i18n/messages.ts';
import { geocodeAddresses } from '../regions/geocoder.ts';
import { settledRegion, useRegion } from '../regions/store.ts';
import { pointOf } from '../store/index.ts';
import { placeRow } from '../store/row-recipes.ts';
import { rowsById } from '../store/rows.ts';
import { amend, getScenario } from '../store/scenario.ts';
import { toast } from '../ui/toast.ts';

/** A point from the user's hand or file stays. One that another map gave was a namesake, if it lies off this one. */
function isOpen(row: Row, bounds: Bounds): boolean {
  const [point, { attributes }] = [pointOf(row), row];
  if (!point || doubtOf(attributes)) return true;
  return Boolean(attributes.AccessStreet) && attributes.PlaceCheck !== 'confirmed' && !boundsContain(bounds, point);
}

/** Joins the latest step of history, which is the change of streets. */
export async function placeAgain(): Promise<void> {
  const opened = await settledRegion();
  if (!opened) return;
  const { tables } = getScenario();
  const open = (['orders', 'depots'] as const).flatMap((table) =>
    tables[table].flatMap((row) => {
      const address = isOpen(row, opened.region.info.bounds) && addressOfRow(row.attributes);
      return address ? { table, row, address } : [];
    }),
  );
  if (open.length === 0) return;
  const found = await geocodeAddresses(open.map(({ address }) => address));
  if (useRegion.getState().current !== opened) return;
  const { matches } = judgeTogether(found, tables.orders.length + tables.depots.length - open.length);
  const placed = open.flatMap(({ table, row }, at) => {
    // A guess does not move a stop that had a sure place.
    const mayMove = matches[at].status === 'sure' || !row.geometry || doubtOf(row.attributes);
    const placement =
      mayMove && rowsById(getScenario().tables[table]).get(row.id) === row && matchedPlacement(matches[at]);
    return placement ? { table, id: row.id, placement } : [];
  });
  amend((draft) => {
    for (const { table, id, placement } of placed) placeRow(draft, table, id, placement);
  });
  const left = open.length - placed.filter(({ placement }) => !placement.attributes.PlaceCheck).length;
  const text = appMessages().regions.placedAgain({ count: open.length - left, left });
  toast(text, { tone: left > 0 ? 'warning' : 'success' });
}
