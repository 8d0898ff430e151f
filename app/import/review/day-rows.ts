// The day's own stops that have no sure place, as rows of a review. Each change is a step of history at once.
import { useEffect, useMemo, useState } from 'react';
import {
  type AddressMatch,
  type AddressQuery,
  type Candidate,
  type Doubt,
  NO_MATCH,
} from '../../../core/addresses/types.ts';
import { matchedPlacement, type Placement, settledPlacement } from '../../../core/formats/import/places/matched.ts';
import { addressText } from '../../../core/formats/import/places/query.ts';
import { addressColumnsOf, addressOfRow } from '../../../core/formats/import/places/row-address.ts';
import { TABLES } from '../../../core/scenario/fields/index.ts';
import { doubtOf, matchedPlaceOf, pointText, withoutDoubt } from '../../../core/scenario/place-check.ts';
import type { Row, TableName } from '../../../core/scenario/types.ts';
import { useLanguage, useMessages } from '../../i18n/react.ts';
import { geocodeAddresses } from '../../regions/geocoder.ts';
import { useRegion } from '../../regions/store.ts';
import { edit, getScenario, pointOf, useScenarioStore } from '../../store/index.ts';
import { placeRow } from '../../store/row-recipes.ts';
import { rowsById } from '../../store/rows.ts';
import { type AddressActions, before, type ReviewRow } from './rows.ts';

interface DayRow extends ReviewRow {
  table: TableName;
  row: Row;
}

const PLACED = ['orders', 'depots'] as const;
const isInDoubt = (row: Row): boolean => !pointOf(row) || doubtOf(row.attributes) !== null;

/** The point that the row has comes first, wherever it is from. */
function matchOf(row: Row, looked: AddressMatch | undefined): AddressMatch | undefined {
  const [point, doubt] = [pointOf(row), doubtOf(row.attributes) as Doubt | null];
  if (!point) return looked && before(NO_MATCH, looked);
  if (doubt && looked?.doubt && String(looked.best?.point) === String(point)) return looked;
  const { attributes } = row;
  const best: Candidate = {
    label: matchedPlaceOf(attributes) || pointText(row.geometry),
    point,
    kind: 'earlier',
    street: String(attributes.AccessStreet ?? ''),
    confidence: 0,
  };
  return before({ status: doubt ? 'doubtful' : 'sure', best, doubt, alternatives: [] }, looked);
}

export function useDayRows(): { rows: ReviewRow[]; actions: AddressActions } {
  const [t, language] = [useMessages().review, useLanguage()];
  const tables = useScenarioStore(({ scenario }) => scenario.tables);
  const region = useRegion(({ current }) => current);
  const [listed] = useState(() =>
    PLACED.flatMap((table) =>
      getScenario()
        .tables[table].filter(isInDoubt)
        .map(({ id }) => ({ table, id })),
    ),
  );
  const [looked, setLooked] = useState<ReadonlyMap<string, AddressMatch>>(new Map());
  const [online, setOnline] = useState<ReadonlyMap<string, AddressMatch>>(new Map());
  const [unsettled] = useState(() => new Map<string, Placement>());
  const rows = useMemo(
    () =>
      listed.flatMap(({ table, id }): DayRow[] => {
        const row = rowsById(tables[table]).get(id);
        const address = row && addressOfRow(row.attributes);
        if (!row || !address) return [];
        const [point, line] = [pointOf(row), addressText(address)];
        const settled = point && row.attributes.PlaceCheck === 'confirmed' ? { point, label: null } : undefined;
        const [name, where] = [String(row.attributes.Name ?? ''), TABLES[table].rowLabel[language]];
        return [
          {
            key: `${table}:${id}`,
            name,
            where,
            address,
            match: matchOf(row, online.get(line) ?? looked.get(line)),
            settled,
            table,
            row,
          },
        ];
      }),
    [listed, tables, looked, online, language],
  );
  // As text, so that only a changed address looks them up again.
  const asked = JSON.stringify(rows.map(({ address }) => address));
  useEffect(() => {
    const addresses: AddressQuery[] = JSON.parse(asked);
    let isCurrent = true;
    void (region ? geocodeAddresses(addresses) : Promise.resolve([]))
      .catch(() => [])
      .then(
        (found) =>
          isCurrent &&
          setLooked(new Map(addresses.map((address, at) => [addressText(address), found[at] ?? NO_MATCH]))),
      );
    return () => {
      isCurrent = false;
    };
  }, [asked, region]);

  const place = (changes: (readonly [ReviewRow, Placement | null | undefined])[]): void =>
    void edit(t.step({ count: changes.length }), (draft) => {
      for (const [each, placement] of changes)
        if (placement) placeRow(draft, (each as DayRow).table, (each as DayRow).row.id, placement);
    });
  const actions: AddressActions = {
    retype(each, text) {
      const { table, row } = each as DayRow;
      edit(t.step({ count: 1 }), (draft) => {
        const changed = draft.tables[table].find(({ id }) => id === row.id);
        if (changed) changed.attributes[addressColumnsOf(row.attributes).address as string] = text.trim();
      });
    },
    settle: (places) =>
      place(
        places.map(([each, settled]) => {
          if (!settled) return [each, unsettled.get(each.key)];
          const { geometry, attributes } = (each as DayRow).row;
          const { PlaceCheck = null, MatchedPlace = null, AccessStreet = null } = attributes;
          if (!each.settled)
            unsettled.set(each.key, { geometry, attributes: { PlaceCheck, MatchedPlace, AccessStreet } });
          const placement = settledPlacement(settled);
          return [each, { ...placement, attributes: { ...withoutDoubt(attributes, null), ...placement.attributes } }];
        }),
      ),
    found(line, match) {
      setOnline((known) => new Map(known).set(line, match));
      place(
        rows
          .filter(({ address, row }) => addressText(address) === line && isInDoubt(row))
          .map((each) => [each, matchedPlacement(match)]),
      );
    },
  };
  return { rows, actions };
}
