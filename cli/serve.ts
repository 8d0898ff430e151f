import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { createPlanner } from '../core/pipeline/planner.ts';
import { isObject } from '../core/scenario/values/json.ts';
import { APP_FOLDER, DEMO_REGION } from '../workers/node/installation.ts';
import { asRegionFile, loadRegion } from '../workers/node/roads.ts';
import { UsageError } from './errors.ts';
import { checkRoads, showBuildProgress } from './files.ts';
import { ITERATIONS, type NumberRange, readFlags, readNumber, SEARCH_SECONDS, THREADS } from './flags.ts';
import { isLoopback } from './server/guards.ts';
import { JOB_TASK, SERVICES, SYNC_TASK } from './server/rest.ts';
import { type ServerSetup, startServer } from './server/server.ts';
import { sharingAdvice } from './sharing.ts';
import { printError, printLine } from './terminal.ts';
import { readTrafficFlag } from './traffic.ts';

const FLAGS = [
  'port',
  'host',
  'roads',
  'traffic',
  'token',
  'allow-host',
  'allow-origin',
  'allow-url',
  'time',
  'iterations',
  'workers',
  'queue',
  'max-body',
  'timeout',
  'keep',
] as const;

const PORTS: NumberRange = { min: 0, max: 65_535, whole: true };
const MOST_CHOSEN_WORKERS = 4;
const MOST_KEPT_BYTES = 500e6;

function readOrigin(text: string): string {
  const origin = URL.canParse(text) ? new URL(text).origin : 'null';
  if (origin === 'null') throw new UsageError(`--allow-origin is "${text}"; expected one such as https://example.org.`);
  return origin;
}

function readHost(flag: string, text: string): string {
  if (/^[^/@?#*]+$/.test(text) && URL.canParse(`http://${text}`)) return text.toLowerCase();
  throw new UsageError(`${flag} is "${text}"; expected a host such as gis.example.org or gis.example.org:6443.`);
}

export function readServerSetup(words: string[]): ServerSetup & { roads: string; traffic?: string } {
  const flags = readFlags(words, FLAGS);
  if (flags.operands.length > 0)
    throw new UsageError(`"${flags.operands[0]}" is not expected; a map goes after --roads.`);
  return {
    port: flags.number('port', PORTS) ?? readNumber('PORT', process.env.PORT || '8080', PORTS),
    host: flags.text('host') ?? '127.0.0.1',
    appFolder: APP_FOLDER,
    roads: flags.text('roads') ?? DEMO_REGION,
    traffic: flags.text('traffic'),
    token: flags.text('token') ?? (process.env.TOURNEE_TOKEN || undefined),
    hostNames: flags.all('allow-host').map((text) => readHost('--allow-host', text)),
    origins: flags.all('allow-origin').map(readOrigin),
    tableHosts: flags.all('allow-url').map((text) => readHost('--allow-url', text)),
    search: { seconds: flags.number('time', SEARCH_SECONDS), iterations: flags.number('iterations', ITERATIONS) },
    workers: flags.number('workers', THREADS) ?? Math.min(availableParallelism(), MOST_CHOSEN_WORKERS),
    mostWaiting: flags.number('queue', { min: 0, max: 100_000, whole: true }) ?? 256,
    mostBodyBytes: (flags.number('max-body', { min: 0.001, max: 500 }) ?? 32) * 1e6,
    timeoutSeconds: flags.number('timeout', { min: 0.001, max: 86_400 }) ?? 900,
    keepMinutes: flags.number('keep', { min: 0.001, max: 10_080 }) ?? 60,
    mostBytes: MOST_KEPT_BYTES,
  };
}

export async function serveCommand(words: string[]): Promise<boolean> {
  const setup = readServerSetup(words);
  await checkRoads(setup.roads);
  const traffic = await readTrafficFlag(setup.traffic);
  const roads = await asRegionFile(setup.roads, showBuildProgress, { withoutMap: false });
  const region = await loadRegion(roads);
  const { info } = region;
  // A matrix of one point, so that speeds which no job could use are refused now.
  if (isObject(traffic)) await createPlanner({ region }).matrix([[info.focus[0], info.focus[1]]], { traffic });
  const offered = setup.roads === DEMO_REGION ? undefined : info;
  const { url, close } = await startServer({ ...setup, roads, traffic, offered });
  printLine(`Tournee is serving at ${url}/`);
  printLine(`  Jobs:        ${url}${SERVICES}${JOB_TASK}`);
  printLine(`  Synchronous: ${url}${SERVICES}${SYNC_TASK}`);
  printLine(`Jobs use the map "${info.name}", and their results are kept for ${setup.keepMinutes} minutes.`);
  printLine(sharingAdvice(setup.host, new URL(url).port || '80'));
  if (!isLoopback(setup.host) && !setup.token) {
    printError('Warning: anyone who can reach this machine can run jobs. Require a token with --token.');
  }
  await Promise.race([once(process, 'SIGINT'), once(process, 'SIGTERM')]);
  await close();
  return true;
}
