// The built `tournee serve` against its three targets, on Porto. Usage: server.ts [overhead|crowd|largest]...
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { FeatureSet, Result, UnassignedAttributes } from '../core/formats/result/types.ts';
import { answer } from '../core/pipeline/answer.ts';
import { createPlanner } from '../core/pipeline/planner.ts';
import { openRequest } from '../core/pipeline/request.ts';
import { loadRegion } from '../workers/node/roads.ts';
import { PORTO_EXTRACT, portoRequest } from './service/porto.ts';

const COMMAND = 'dist/node/tournee.js';
const JOB = 'arcgis/rest/services/World/VehicleRoutingProblem/GPServer/SolveVehicleRoutingProblem';
const EXECUTE = 'arcgis/rest/services/World/VehicleRoutingProblemSync/GPServer/EditVehicleRoutingProblem/execute';
const SMALL = { orders: 20, iterations: 1000 };
const [SAMPLES, CLIENTS, JOBS, ROUNDS] = [15, 20, 200, 8];
/** Results are usually kept for an hour, which would hide a leak. */
const KEEP_MINUTES = 0.5;
/** Long enough for a round's results to expire, and for the idle threads to collect their garbage. */
const REST_MS = KEEP_MINUTES * 60_000 + 10_000;
const POLL_MS = 100;
const NOT_REACHED = 5;

interface Server {
  post<Reply>(path: string, parameters?: Record<string, unknown>): Promise<Reply>;
  megabytes(): number;
}

const folder = mkdtempSync(join(tmpdir(), 'tournee-bench-'));
const regionFile = join(folder, 'porto.region');

async function withServer(flags: string[], work: (server: Server) => Promise<void>): Promise<void> {
  const words = [COMMAND, 'serve', '--port', '0', '--roads', regionFile, ...flags];
  const child = spawn(process.execPath, words, { stdio: ['ignore', 'pipe', 'inherit'] });
  const url = /http:\S+/.exec(String(await once(child.stdout, 'data')))?.[0];
  const asText = (value: unknown): string => (typeof value === 'string' ? value : JSON.stringify(value));
  try {
    await work({
      async post(path, parameters = {}) {
        const body = new URLSearchParams(Object.entries(parameters).map(([key, value]) => [key, asText(value)]));
        const reply = await (await fetch(url + path, { method: 'POST', body })).json();
        if (reply.error) throw new Error(reply.error.message);
        return reply;
      },
      megabytes: () => Math.round((Number(execFileSync('ps', ['-o', 'rss=', '-p', String(child.pid)])) * 1024) / 1e6),
    });
  } finally {
    child.kill();
  }
}

/** Resolves, once the job has succeeded, with a way to read its results. */
async function runJob(
  { post }: Server,
  request: Record<string, unknown>,
): Promise<<Value>(name: keyof Result) => Promise<Value>> {
  const { jobId } = await post<{ jobId: string }>(`${JOB}/submitJob`, request);
  for (;;) {
    await sleep(POLL_MS);
    const state = await post<{ jobStatus: string }>(`${JOB}/jobs/${jobId}`);
    if (state.jobStatus === 'esriJobSucceeded') break;
    if (!state.jobStatus.endsWith('ing')) throw new Error(JSON.stringify(state));
  }
  return async <Value>(name: string) => (await post<{ value: Value }>(`${JOB}/jobs/${jobId}/results/${name}`)).value;
}

async function millisecondsOf(work: () => Promise<unknown>): Promise<number> {
  const started = performance.now();
  await work();
  return performance.now() - started;
}

const secondsSince = (started: number): string => ((performance.now() - started) / 1000).toFixed(1);
const median = (values: number[]): string => values.toSorted((a, b) => a - b)[values.length >> 1].toFixed(0);

/** The same solves, by turns in this process and through the server, after one that loads the streets of each. */
async function overhead(): Promise<void> {
  const planner = createPlanner({ region: await loadRegion(regionFile) });
  const solveHere = async (request: object): Promise<unknown> =>
    answer(planner, await openRequest(request), (scenario) => planner.solve(scenario, SMALL));
  await withServer(['--iterations', String(SMALL.iterations)], async ({ post }) => {
    const [direct, served]: number[][] = [[], []];
    for (let seed = 0; seed <= SAMPLES; seed++) {
      const request = portoRequest({ ...SMALL, seed });
      const times = [
        await millisecondsOf(() => solveHere(request)),
        await millisecondsOf(() => post(EXECUTE, request)),
      ];
      if (seed === 0) continue;
      direct.push(times[0]);
      served.push(times[1]);
    }
    const added = median(served.map((time, at) => time - direct[at]));
    console.log(
      `A solve of ${SMALL.orders} orders: median ${median(direct)} ms direct, ${median(served)} ms by the server`,
    );
    console.log(`  The server adds ${added} ms (target 200 ms)`);
  });
}

/** The server's memory, four times a second while the work lasts. */
async function memoryDuring(server: Server, work: () => Promise<unknown>): Promise<number[]> {
  const samples = [server.megabytes()];
  const sampling = setInterval(() => samples.push(server.megabytes()), 250);
  await work().finally(() => clearInterval(sampling));
  return samples;
}

/** How many of a round's jobs came back with other orders than their own. */
async function crowdRound(server: Server, round: number): Promise<number> {
  const seeds = Array.from({ length: JOBS }, (_, job) => round * JOBS + job);
  let right = 0;
  const client = async (): Promise<void> => {
    for (let seed = seeds.pop(); seed !== undefined; seed = seeds.pop()) {
      const read = await runJob(server, portoRequest({ ...SMALL, seed }));
      const tables = await Promise.all((['out_stops', 'out_unassigned_stops'] as const).map(read<FeatureSet>));
      const own = tables.flatMap(({ features }) =>
        features.filter(({ attributes }) => String(attributes.Name).startsWith(`Order ${seed}-`)),
      );
      if (own.length === SMALL.orders) right++;
    }
  };
  await Promise.all(Array.from({ length: CLIENTS }, client));
  return JOBS - right;
}

/** Under load, memory depends on when garbage was last collected, so it is compared at rest. */
async function crowd(): Promise<void> {
  await withServer(['--iterations', String(SMALL.iterations), '--keep', String(KEEP_MINUTES)], async (server) => {
    console.log(`Rounds of ${JOBS} jobs from ${CLIENTS} clients (targets: none lost or mixed up; level at rest)`);
    for (let round = 0; round < ROUNDS; round++) {
      const started = performance.now();
      let wrong = 0;
      const samples = await memoryDuring(server, async () => {
        wrong = await crowdRound(server, round);
      });
      const work = `${secondsSince(started)} s, ${wrong} lost or mixed up, at most ${Math.max(...samples)} MB`;
      await sleep(REST_MS);
      console.log(`  ${round + 1}: ${work}, ${server.megabytes()} MB at rest`);
    }
  });
}

/** On a server that has just started, with the search time that it chooses by itself. */
async function largest(): Promise<void> {
  await withServer([], async (server) => {
    const started = performance.now();
    const samples = await memoryDuring(server, async () => {
      const read = await runJob(server, {
        ...portoRequest({ orders: 2000, barriers: 250 }),
        populate_directions: true,
      });
      const left = (await read<FeatureSet<UnassignedAttributes>>('out_unassigned_stops')).features;
      const [directions] = await Promise.all([
        read<FeatureSet>('out_directions'),
        read('out_stops'),
        read('out_routes'),
      ]);
      // The barriers are scattered among the orders, and some shut a dead end.
      const walledIn = left.filter(({ attributes }) => attributes.Status === NOT_REACHED).length;
      console.log(`2,000 orders, 100 routes, 250 barriers: ${directions.features.length} directions`);
      console.log(`  ${walledIn} orders walled in by barriers; ${left.length - walledIn} others unassigned (target 0)`);
    });
    console.log(`  ${secondsSince(started)} s (target 90 s); ${Math.max(...samples)} MB (target 1,000 MB)`);
  });
}

try {
  execFileSync(process.execPath, [COMMAND, 'region', PORTO_EXTRACT, '--out', regionFile]);
  const wanted = process.argv.slice(2);
  for (const part of [overhead, crowd, largest]) if (wanted.length === 0 || wanted.includes(part.name)) await part();
} finally {
  rmSync(folder, { recursive: true });
}
