// The one pipeline: validate, locate, matrix, search, audit, paths and directions.

import type { Outcome } from '../plan/model/solution.ts';
import { prepare } from '../plan/start/prepare.ts';
import type { Region } from '../roads/region/types.ts';
import type { Scenario } from '../scenario/types.ts';
import { type HelperPool, type Machine, MOST_CHOSEN_THREADS, searchThreads } from './helpers.ts';
import { shareNetwork, type Watch } from './network.ts';
import { pointMatrix } from './point-matrix.ts';
import { directions, evaluate, positions } from './queries.ts';
import { search } from './search.ts';
import { takeTurns } from './turns.ts';
import type { Planner, SolveOptions } from './types.ts';
import { createWorkbench, type Workbench } from './workbench.ts';

export interface PlannerSetup {
  /** A function is called when streets are first needed. Without a region, only a `travel_matrix` will do. */
  region?: Region | (() => Promise<Region>) | null;
  /** Without a pool, all work is done on the calling thread. */
  pool?: HelperPool;
  machine?: Machine;
  /** The calling thread included. Left out, it follows from the machine and the size of the matrix. */
  threads?: number;
}

const ONE_CORE: Machine = { cores: 1, spareBytes: 0 };

export function createPlanner({ region = null, pool, machine = ONE_CORE, threads }: PlannerSetup = {}): Planner {
  const openRegion = typeof region === 'object' ? region && (async (): Promise<Region> => region) : region;
  const newWorkbench = (): Workbench =>
    createWorkbench(openRegion, pool, (threads ?? Math.min(machine.cores, MOST_CHOSEN_THREADS)) - 1);
  const queue = takeTurns();
  let workbench = newWorkbench();
  /** Questions about the tables being searched are answered between the search's slices, and need not wait for it. */
  let searching: { scenario: Scenario; guests: Promise<unknown>[] } | null = null;

  function startOver(): void {
    pool?.reset();
    workbench = newWorkbench();
  }

  /** A kernel that has trapped, or a helper that has died, may have left anything half done. */
  function inTurn<Result>(work: () => Promise<Result>, signal?: AbortSignal): Promise<Result> {
    return queue(async () => {
      if (pool && !pool.isHealthy()) startOver();
      try {
        return await work();
      } catch (error) {
        if (error !== signal?.reason) startOver();
        throw error;
      }
    }, signal);
  }

  function ask<Result>(scenario: Scenario | null, work: () => Promise<Result>): Promise<Result> {
    if (!searching || (scenario && !shareNetwork(searching.scenario, scenario))) return inTurn(work);
    const answer = work();
    searching.guests.push(answer);
    return answer;
  }

  async function solve(scenario: Scenario, options: SolveOptions, watch: Watch): Promise<Outcome> {
    const { network, faults } = await workbench.survey(scenario, watch);
    if (!network) return { solution: null, faults, search: null };
    const { problem, travel, streets } = network;
    const day = await prepare(scenario, problem, travel, options.start ?? 'afresh');
    watch.signal?.throwIfAborted();
    const helpers = pool?.search((options.threads ?? threads ?? searchThreads(machine, problem, travel)) - 1) ?? [];
    const guests: Promise<unknown>[] = [];
    searching = { scenario, guests };
    try {
      return await search(day, options, helpers, { router: streets?.router, warnings: faults }, watch);
    } finally {
      searching = null;
      await Promise.allSettled(guests);
    }
  }

  return {
    solve: (scenario, options = {}, onEvent = undefined, signal = undefined) =>
      inTurn(() => solve(scenario, options, { signal, onEvent }), signal).catch((error) => {
        if (!signal?.aborted || error !== signal.reason) throw error;
        return { solution: null, faults: [], search: null };
      }),
    evaluate: (scenario) => ask(scenario, () => evaluate(workbench, scenario)),
    positions: (scenario, orderId) => ask(scenario, () => positions(workbench, scenario, orderId)),
    directions: (scenario, routeIds) => ask(scenario, () => directions(workbench, scenario, routeIds)),
    nearestStreet: (point) => ask(null, async () => (await workbench.streets())?.router.nearestStreet(point) ?? null),
    matrix: (points, traffic) =>
      inTurn(async () => {
        const streets = await workbench.streets();
        if (!streets) throw new Error('A matrix needs a region.');
        workbench.forget();
        return pointMatrix(streets, points, traffic);
      }),
  };
}
