// What the search box offers: the scenario's own rows first, then the region's addresses.
import { useEffect, useMemo, useState } from 'react';
import type { LonLat } from '../../../core/geo/types.ts';
import { looseKey } from '../../../core/scenario/names.ts';
import type { Row, RowId, Scenario } from '../../../core/scenario/types.ts';
import { nameOf, pointOf, useScenario } from '../../store/index.ts';
import { useMapView } from '../view.ts';

const SEARCHED = ['orders', 'routes', 'depots'] as const;
const MOST_ROWS = 5;
const SHORTEST_ADDRESS = 3;
const PAUSE_MS = 140;

export interface Found {
  id: RowId;
  kind: (typeof SEARCHED)[number] | 'address';
  label: string;
  point: LonLat | null;
}

const keys = new WeakMap<Row, string>();

function keyOf(row: Row): string {
  if (!keys.has(row)) keys.set(row, looseKey(nameOf(row)));
  return keys.get(row) ?? '';
}

function findRows(tables: Scenario['tables'], text: string): Found[] {
  const key = looseKey(text);
  if (key === '') return [];
  return SEARCHED.flatMap((kind) =>
    tables[kind]
      .filter((row) => keyOf(row).includes(key))
      .sort((a, b) => keyOf(a).length - keyOf(b).length)
      .slice(0, MOST_ROWS)
      .map((row) => ({ id: row.id, kind, label: nameOf(row), point: pointOf(row) })),
  );
}

async function findAddresses(text: string): Promise<Found[]> {
  const { suggestAddresses } = await import('../../regions/geocoder.ts');
  const addresses = await suggestAddresses(text, useMapView.getState().map?.getCenter().toArray());
  return addresses.map(({ label, point }, index) => ({ id: `address ${index}`, kind: 'address', label, point }));
}

export function useSearch(text: string): { found: Found[]; isSearching: boolean } {
  const tables = useScenario((scenario) => (text === '' ? null : scenario.tables));
  const [answer, setAnswer] = useState<{ text: string; addresses: Found[] }>({ text: '', addresses: [] });
  const wantsAddresses = text.trim().length >= SHORTEST_ADDRESS;
  useEffect(() => {
    if (!wantsAddresses) return;
    let stale = false;
    const timer = setTimeout(async () => {
      // Without a region there are no addresses, and the rows can still be found.
      const addresses = await findAddresses(text).catch(() => []);
      if (!stale) setAnswer({ text, addresses });
    }, PAUSE_MS);
    return () => {
      stale = true;
      clearTimeout(timer);
    };
  }, [text, wantsAddresses]);
  const found = useMemo(
    () => [...(tables ? findRows(tables, text) : []), ...(wantsAddresses ? answer.addresses : [])],
    [tables, text, wantsAddresses, answer],
  );
  return { found, isSearching: wantsAddresses && answer.text !== text };
}
