// Everything that follows from the user's choices: rows, points, faults, and what is still open.
import { useEffect, useMemo, useState } from 'react';
import { type AddressMatch, NO_MATCH } from '../../core/addresses/types.ts';
import {
  assemble,
  type Converted,
  convertSheets,
  type SheetChoice,
  type SheetFault,
  traceFaults,
} from '../../core/formats/import/assemble.ts';
import type { Settled } from '../../core/formats/import/places/matched.ts';
import { type AddressCase, placeRows } from '../../core/formats/import/places/place-rows.ts';
import type { Fault } from '../../core/scenario/types.ts';
import { geocodeAddresses } from '../regions/geocoder.ts';
import { useRegion } from '../regions/store.ts';
import { getScenario } from '../store/index.ts';

export interface Draft {
  converted: Converted;
  cases: AddressCase[];
  /** Of single rows; addresses that were not found are among the cases instead. */
  faults: SheetFault[];
  /** Of whole sheets and tables. */
  notes: Fault[];
  /** From 0 to 1 while addresses are being looked up. */
  locating: number | null;
  locatingFailure: string | null;
}

/** The faults of the whole scenario that an import can cause. The others are for the tables to show. */
const CAUSED_BY_IMPORT = new Set([
  'too-many-rows',
  'too-many-barriers',
  'misspelt-field',
  'unknown-setting',
  'matrix-size',
]);

export function useDraft(choices: SheetChoice[], settled: ReadonlyMap<string, Settled>): Draft {
  // A solve that goes on behind the dialog changes only the plan, which is taken afresh at the end.
  const [base] = useState(getScenario);
  const bounds = useRegion((state) => state.current?.region.info.bounds);
  const [matches, setMatches] = useState<ReadonlyMap<string, AddressMatch>>(new Map());
  const [progress, setProgress] = useState(0);
  const [locatingFailure, setLocatingFailure] = useState<string | null>(null);

  const unplaced = useMemo(() => convertSheets(base, choices, bounds), [base, choices, bounds]);
  const {
    sheets,
    cases,
    wanted,
    faults: placeFaults,
  } = useMemo(
    () => placeRows(unplaced.sheets, { scenario: base, matches, settled }),
    [unplaced, base, matches, settled],
  );

  useEffect(() => {
    if (wanted.size === 0) return;
    const controller = new AbortController();
    const { signal } = controller;
    const keep = (found: AddressMatch[], failure: string | null): void => {
      if (signal.aborted) return;
      setLocatingFailure(failure);
      setMatches(
        (known) =>
          new Map([...known, ...[...wanted.keys()].map((text, index) => [text, found[index] ?? NO_MATCH] as const)]),
      );
    };
    setProgress(0);
    geocodeAddresses([...wanted.values()], { signal, onProgress: setProgress }).then(
      (found) => keep(found, null),
      (error: unknown) => keep([], error instanceof Error ? error.message : String(error)),
    );
    return () => controller.abort();
  }, [wanted]);

  const checked = useMemo(() => {
    const converted = { ...unplaced, sheets };
    const assembled = assemble(base, converted);
    const { traced, others } = traceFaults(assembled, sheets);
    const faults = traced.filter(({ fault }) => fault.code !== 'address-not-found' && fault.code !== 'place-doubtful');
    return {
      converted,
      faults,
      notes: [...assembled.faults, ...others.filter(({ code }) => CAUSED_BY_IMPORT.has(code))],
    };
  }, [base, unplaced, sheets]);

  // Without a map to look in, nothing is found, and that is said instead.
  const notes = [...(locatingFailure || wanted.size > 0 ? [] : placeFaults), ...checked.notes];
  return { ...checked, notes, cases, locating: wanted.size > 0 ? progress : null, locatingFailure };
}
