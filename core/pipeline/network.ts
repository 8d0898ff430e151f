// From a scenario to its problem and its travel times: the part of the pipeline that no plan has a say in.

import type { Region } from '../roads/region/types.ts';
import type { Router } from '../roads/router.ts';
import type { Travel } from '../roads/travel.ts';
import { type CompileMemory, compileScenario } from '../scenario/compile.ts';
import { hasErrors, makeFault } from '../scenario/faults/index.ts';
import type { Problem } from '../scenario/problem.ts';
import { regionFault } from '../scenario/speeds/format.ts';
import { type Fault, type Scenario, TABLE_NAMES } from '../scenario/types.ts';
import { visitRank } from '../scenario/visit-id.ts';
import { givenTravel } from './given-travel.ts';
import { locationFaults } from './location-faults.ts';
import { offMapFaults } from './off-map.ts';
import { atOwnSpeeds, speedFaults } from './own-speeds.ts';
import { signFaults } from './signs/faults.ts';
import { underSigns } from './signs/index.ts';
import { workingDays } from './signs/working-days.ts';
import type { SolveEvent } from './types.ts';

export interface Streets {
  region: Region;
  router: Router;
}

export interface Network {
  problem: Problem;
  travel: Travel;
  /** `null` with a given matrix. */
  streets: Streets | null;
}

/** Without a network, `faults` holds an error. */
export interface Survey {
  network: Network | null;
  faults: Fault[];
}

export interface Watch {
  signal?: AbortSignal;
  onEvent?: (event: SolveEvent) => unknown;
}

/** Whether one survey serves both scenarios: they may differ in plan and locks. */
export function shareNetwork(a: Scenario, b: Scenario): boolean {
  return (
    a.settings === b.settings &&
    a.travelMatrix === b.travelMatrix &&
    a.progress === b.progress &&
    TABLE_NAMES.every((table) => a.tables[table] === b.tables[table])
  );
}

async function connect(problem: Problem, streets: Streets | null, { signal, onEvent }: Watch): Promise<Travel> {
  if (!streets) return givenTravel(problem);
  return streets.router.travel(
    { ...problem, days: workingDays(problem) },
    {
      signal,
      onProgress: ({ stage, done }) => onEvent?.({ type: 'stage', stage, done }),
    },
  );
}

/** Rejects with the signal's reason when aborted. */
export async function survey(
  scenario: Scenario,
  openStreets: () => Promise<Streets | null>,
  watch: Watch,
  memory?: CompileMemory,
): Promise<Survey> {
  watch.onEvent?.({ type: 'stage', stage: 'validating', done: 0 });
  const { problem: compiled, faults } = compileScenario(scenario, { memory });
  if (!compiled) return { network: null, faults };

  watch.onEvent?.({ type: 'stage', stage: 'loading', done: 0 });
  const streets = compiled.givenMatrix ? null : await openStreets();
  if (!streets && !compiled.givenMatrix)
    return { network: null, faults: [...faults, makeFault('error', 'no-region', {})] };
  const foreign = streets && regionFault(compiled.roads.traffic?.learned, streets.region.info);
  if (foreign) return { network: null, faults: [...faults, foreign] };
  const { problem, travel } = underSigns(compiled, await connect(compiled, streets, watch));
  const all = [
    ...faults,
    ...(travel.warnings ?? []),
    ...(streets ? offMapFaults(problem, travel, streets.region.info) : []),
    ...locationFaults(problem, travel, streets?.region.info.name ?? ''),
    ...signFaults(problem, travel),
    ...speedFaults(problem, travel),
    // What is wrong with the place of a split order is said once.
  ].filter(({ rowId }) => visitRank(rowId ?? '') === 1);
  return { network: hasErrors(all) ? null : { ...atOwnSpeeds(problem, travel), streets }, faults: all };
}
