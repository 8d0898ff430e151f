import { type AddressMatch, type AddressQuery, NO_MATCH } from '../../core/addresses/types.ts';
import { matchedPlacement, type Placement } from '../../core/formats/import/places/matched.ts';
import { addressKey, addressText } from '../../core/formats/import/places/query.ts';
import { addressOfRow } from '../../core/formats/import/places/row-address.ts';
import { metresBetween } from '../../core/geo/distance.ts';
import { doubtOf, pointText, withFormerPlaces, withoutDoubt } from '../../core/scenario/place-check.ts';
import { appMessages } from '../i18n/messages.ts';
import { geocodeAddresses } from '../regions/geocoder.ts';
import { placeRow } from '../store/row-recipes.ts';
import { rowsById } from '../store/rows.ts';
import { amend, getScenario, useScenarioStore } from '../store/scenario.ts';
import { toast } from '../ui/toast.ts';
import type { RowEdit } from './watch.ts';

/** Two matches this close are one door, as when only the flat was edited. */
const SAME_PLACE_METRES = 1;

interface Change extends RowEdit {
  from: AddressQuery | null;
  to: AddressQuery;
}

/** Unless the row has been moved, undone or edited again in the meantime. */
function isCurrent({ table, after, to }: Change): boolean {
  const row = rowsById(getScenario().tables[table]).get(after.id);
  return row?.geometry === after.geometry && addressKey(addressOfRow(row.attributes)) === addressKey(to);
}

function apply(placements: (readonly [Change, Placement])[]): void {
  amend((draft) => {
    for (const [{ table, after }, placement] of placements) placeRow(draft, table, after.id, placement);
  });
}

/** Until the new address is found, and for good if it is not. */
function stale({ before: { attributes, geometry }, from }: Change): Placement {
  const CorrectedFrom = withFormerPlaces(attributes, from ? addressText(from) : '', pointText(geometry));
  const marks = geometry ? { ...withoutDoubt(attributes, null), PlaceCheck: 'address-changed' } : {};
  return { geometry, attributes: { ...marks, CorrectedFrom } };
}

/** A point that was set by hand or by the file is better than the map's, if the address still means that place. */
function stays({ before }: Change, old: AddressMatch, { best }: AddressMatch): boolean {
  if (!before.geometry || doubtOf(before.attributes) || !old.best || !best || best.kind === 'street') return false;
  return old.best.label === best.label && metresBetween(old.best.point, best.point) <= SAME_PLACE_METRES;
}

function report(moved: AddressMatch[]): void {
  const t = appMessages().places;
  const found = moved.flatMap(({ best }) => best ?? []);
  const [doubtful, lost] = [moved.filter(({ doubt }) => doubt).length, moved.length - found.length];
  const sentences = [
    found.length > 0 &&
      (found.length === 1 ? t.moved({ label: found[0].label }) : t.movedMany({ count: found.length })),
    doubtful > 0 && t.toCheck({ count: doubtful }),
    lost > 0 && t.notFound({ count: lost }),
  ];
  if (moved.length > 0)
    toast(sentences.filter(Boolean).join(' '), { tone: doubtful + lost > 0 ? 'warning' : 'success' });
}

/** Joins the step of history that made the edits. `opened` tells the scenario that they were made in. */
export async function followAddresses(edits: RowEdit[], opened: number): Promise<void> {
  const isOpen = (): boolean => useScenarioStore.getState().opened === opened;
  const changes = edits
    .flatMap((edit): Change[] => {
      const [from, to] = [addressOfRow(edit.before.attributes), addressOfRow(edit.after.attributes)];
      return to && addressKey(from) !== addressKey(to) ? [{ ...edit, from, to }] : [];
    })
    .filter(isCurrent);
  if (changes.length === 0 || !isOpen()) return;
  apply(changes.map((change) => [change, stale(change)]));
  // Without a map nothing is found, and the rows stay marked.
  const matches = await geocodeAddresses(changes.flatMap(({ from, to }) => [from ?? '', to])).catch(() => []);
  if (!isOpen()) return;
  const moved: AddressMatch[] = [];
  const placements = changes.flatMap((change, at): [Change, Placement][] => {
    const [old = NO_MATCH, match = NO_MATCH] = matches.slice(2 * at, 2 * at + 2);
    if (!isCurrent(change)) return [];
    const { geometry, attributes } = change.before;
    if (stays(change, old, match))
      return [[change, { geometry, attributes: { PlaceCheck: attributes.PlaceCheck ?? null } }]];
    moved.push(match);
    const placement = matchedPlacement(match);
    return placement ? [[change, placement]] : [];
  });
  apply(placements);
  report(moved);
}
