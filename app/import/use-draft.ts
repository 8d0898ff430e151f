// Keeps the draft up to date while the user chooses and addresses are looked up.
import { useEffect, useMemo, useState } from 'react';
import { type AddressMatch, NO_MATCH } from '../../core/addresses/types.ts';
import { convertSheets, type SheetChoice } from '../../core/formats/import/assemble.ts';
import type { Settled } from '../../core/formats/import/places/matched.ts';
import { placeRows } from '../../core/formats/import/places/place-rows.ts';
import { useRecognition, withWayMade } from '../customers/use-recognition.ts';
import { geocodeAddresses } from '../regions/geocoder.ts';
import { useRegion } from '../regions/store.ts';
import { getScenario } from '../store/index.ts';
import { checkRows, type Draft } from './draft.ts';

export type { Draft };

type Matches = ReadonlyMap<string, AddressMatch>;

/** What was found `online` counts until the map is sure. */
export function useDraft(choices: SheetChoice[], settled: ReadonlyMap<string, Settled>, online: Matches): Draft {
  // A solve that goes on behind the dialog changes only the plan, which is taken afresh at the end.
  const [base] = useState(getScenario);
  const region = useRegion((state) => state.current?.region);
  const bounds = region?.info.bounds;
  const [looked, setLooked] = useState<{ region: typeof region; matches: Matches }>({ region, matches: new Map() });
  // House numbers may be added to the region in the middle of a review.
  if (looked.region !== region) setLooked({ region, matches: new Map() });
  const matches = useMemo(
    () =>
      new Map(
        [...looked.matches].map(([text, match]) => [
          text,
          match.status === 'sure' ? match : (online.get(text) ?? match),
        ]),
      ),
    [looked, online],
  );
  const [progress, setProgress] = useState(0);
  const [locatingFailure, setLocatingFailure] = useState<string | null>(null);

  const unplaced = useMemo(() => convertSheets(base, choices, bounds), [base, choices, bounds]);
  const recognised = useRecognition(base, unplaced, bounds);
  const day = useMemo(() => withWayMade(base, recognised), [base, recognised]);
  const {
    sheets,
    cases,
    wanted,
    faults: placeFaults,
  } = useMemo(
    () => placeRows(recognised.sheets, { scenario: day, matches, settled }),
    [recognised, day, matches, settled],
  );

  useEffect(() => {
    if (wanted.size === 0) return;
    const controller = new AbortController();
    const { signal } = controller;
    const keep = (found: AddressMatch[], failure: string | null): void => {
      if (signal.aborted) return;
      setLocatingFailure(failure);
      const fresh = [...wanted.keys()].map((text, index) => [text, found[index] ?? NO_MATCH] as const);
      setLooked((known) => ({ ...known, matches: new Map([...known.matches, ...fresh]) }));
    };
    setProgress(0);
    geocodeAddresses([...wanted.values()], { signal, onProgress: setProgress }).then(
      (found) => keep(found, null),
      (error: unknown) => keep([], error instanceof Error ? error.message : String(error)),
    );
    return () => controller.abort();
  }, [wanted]);

  const checked = useMemo(() => checkRows(day, { ...unplaced, sheets }), [day, unplaced, sheets]);

  // Without a map to look in, nothing is found, and that is said instead.
  const notes = [...(locatingFailure || wanted.size > 0 ? [] : placeFaults), ...checked.notes];
  const locating = wanted.size > 0 || recognised.isLoading ? progress : null;
  return { ...checked, notes, cases, recognised, locating, locatingFailure };
}
