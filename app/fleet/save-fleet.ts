import type { AddressMatch } from '../../core/addresses/types.ts';
import { matchedPlacement } from '../../core/formats/import/places/matched.ts';
import { newRow } from '../../core/scenario/edit.ts';
import type { Row } from '../../core/scenario/types.ts';
import { appMessages } from '../i18n/messages.ts';
import { geocodeAddresses } from '../regions/geocoder.ts';
import { edit, freshName, getScenario, nameOf, setMapTool } from '../store/index.ts';
import { toast } from '../ui/toast.ts';
import { addFleet, type Fleet } from './add-fleet.ts';

function depotAt(address: string, match: AddressMatch): Row {
  const t = appMessages().fleet;
  const placement = matchedPlacement(match);
  if (!placement) throw new Error(t.depotNotFound);
  const marks = Object.entries(placement.attributes).filter(([, cell]) => cell !== null);
  const attributes = { Name: freshName('depots', t.depot), [t.addressColumn]: address, ...Object.fromEntries(marks) };
  return newRow('depots', attributes, placement.geometry);
}

/** One step of history. On a day without a depot, `fleet.depot` is an address, and it throws if that is not found. */
export async function saveFleet(fleet: Fleet, signal: AbortSignal): Promise<void> {
  const t = appMessages().fleet;
  const lacksDepot = getScenario().tables.depots.length === 0;
  const [match] = lacksDepot && fleet.depot ? await geocodeAddresses([fleet.depot], { signal }) : [];
  const depot = match && depotAt(fleet.depot, match);
  edit(t.add({ count: fleet.count }), (draft) => {
    if (depot) draft.tables.depots.push(depot);
    addFleet(draft, depot ? { ...fleet, depot: nameOf(depot) } : fleet);
  });
  if (match?.doubt && match.best) toast(t.depotDoubt({ label: match.best.label }), { tone: 'warning' });
  if (lacksDepot && !depot) setMapTool('depot');
}
