// Runs one job at a time. It keeps its planner, and with it the region's streets and hierarchy, from job to job.
import { expose } from 'comlink';
import { type Message, RESULT_TABLES, type ResultFile, type ResultTables } from '../../core/formats/result/types.ts';
import { outputSettings } from '../../core/formats/service/outputs.ts';
import { answer } from '../../core/pipeline/answer.ts';
import { createPlanner } from '../../core/pipeline/planner.ts';
import { openRequest } from '../../core/pipeline/request.ts';
import type { Planner, SolveOptions } from '../../core/pipeline/types.ts';
import { withTraffic } from '../../core/scenario/traffic.ts';
import type { Json } from '../../core/scenario/types.ts';
import { loadRegion, type Roads } from '../../workers/node/roads.ts';
import { parentEndpoint } from '../../workers/node/thread.ts';
import { tableFetcher } from './fetch-table.ts';
import type { Input } from './intake.ts';

export interface JobSetup {
  /** A region file, not an extract. */
  roads: Roads;
  /** The `traffic` of a request that gives none, and no matrix of its own. */
  traffic?: Json;
  search: Pick<SolveOptions, 'seconds' | 'iterations'>;
  /** The hosts from which tables may be fetched. */
  tableHosts: string[];
  mostBodyBytes: number;
}

/** The tables come as JSON already, so that the server's own thread has only to send them. */
export interface JobOutput {
  tables: Record<keyof ResultTables, Uint8Array>;
  stopsHaveShapes: boolean;
  succeeded: boolean;
  routesUsed: number;
  messages: Message[];
  files: ResultFile[];
}

export interface JobApi {
  open(setup: JobSetup): void;
  run(inputs: Input[]): Promise<JobOutput>;
  stop(): void;
}

let setup: JobSetup;
let planner: Planner;
let running = new AbortController();

async function run(inputs: Input[]): Promise<JobOutput> {
  running = new AbortController();
  const { signal } = running;
  const { tableHosts, mostBodyBytes, search } = setup;
  const request = Object.fromEntries(
    inputs.map(({ name, json }) => [name, JSON.parse(new TextDecoder().decode(json))]),
  );
  const fetchText = tableHosts.length > 0 ? tableFetcher(tableHosts, mostBodyBytes, signal) : undefined;
  const read = await openRequest(request, { fetchText });
  const hasOwnTimes = read.scenario.settings.traffic !== undefined || read.scenario.travelMatrix !== null;
  const input = hasOwnTimes ? read : { ...read, scenario: withTraffic(read.scenario, setup.traffic) };
  const { scenario, outcome, result, files } = await answer(planner, input, async (asked) => {
    const solved = await planner.solve(asked, search, undefined, signal);
    // Nobody will read the directions of a job that was cancelled.
    signal.throwIfAborted();
    return solved;
  });
  const tables = RESULT_TABLES.map((name) => [name, new TextEncoder().encode(JSON.stringify(result[name]))]);
  return {
    tables: Object.fromEntries(tables),
    stopsHaveShapes: outputSettings(scenario).stopShapes,
    succeeded: result.solve_succeeded,
    routesUsed: outcome.solution?.totals.routesUsed ?? 0,
    messages: result.messages,
    files: await files(),
  };
}

const api: JobApi = {
  open(given): void {
    setup = given;
    planner = createPlanner({ region: () => loadRegion(given.roads) });
  },
  run,
  stop: () => running.abort(),
};

expose(api, parentEndpoint());
