// The service's routes, under /arcgis/rest/services/World.
import { type Context, Hono } from 'hono';
import { RESULT_TABLES } from '../../core/formats/result/types.ts';
import { readTraffic } from '../../core/scenario/traffic.ts';
import type { Json } from '../../core/scenario/types.ts';
import { isEmpty } from '../../core/scenario/values/cells.ts';
import { property } from '../../core/scenario/values/json.ts';
import { DESCRIPTIONS } from './descriptions/services.ts';
import { toolInfoResults } from './descriptions/tool-info.ts';
import type { Input, RawRequest } from './intake.ts';
import type { Job, JobQueue } from './jobs.ts';
import { limitBody, questionHandlers, type Reply } from './question.ts';
import {
  allResults,
  jobDescription,
  jobState,
  jsonResponse,
  parameter,
  RESULT_NAMES,
  resultParameter,
} from './replies.ts';
import { Code, type ErrorBody, errorBody, errorResponse, refuse } from './service-error.ts';
import { headerToken } from './token.ts';
import { travelModeResults } from './travel-modes.ts';

export const SERVICES = '/arcgis/rest/services/World';
export const JOB_TASK = '/VehicleRoutingProblem/GPServer/SolveVehicleRoutingProblem';
export const SYNC_TASK = '/VehicleRoutingProblemSync/GPServer/EditVehicleRoutingProblem';
const METHODS = ['GET', 'POST'];

export interface RestSetup {
  queue: JobQueue;
  takeIn(request: RawRequest): Promise<Input[] | ErrorBody>;
  reproject(table: Uint8Array, outSR: unknown): Promise<Uint8Array | ErrorBody>;
  traffic?: Json;
  token?: string;
  mostBodyBytes: number;
  keepMinutes: number;
}

/** As the client knows this server, which behind a proxy may be by https. */
function jobUrl({ req }: Context, job: Job): string {
  const scheme = req.header('X-Forwarded-Proto') === 'https' ? 'https' : 'http';
  return `${scheme}://${new URL(req.url).host}${SERVICES}${JOB_TASK}/jobs/${job.id}`;
}

async function submit({ req }: Context, { queue, takeIn, token }: RestSetup): Promise<Job | Response> {
  const full = (): Response => refuse(Code.busy, 'The queue of jobs is full. Try again shortly.');
  if (queue.isFull) return full();
  const inputs = await takeIn({
    query: new URL(req.url).search,
    contentType: req.header('Content-Type') ?? '',
    body: await req.arrayBuffer(),
    token: { required: token, given: headerToken(req.raw.headers) },
  });
  return 'error' in inputs ? errorResponse(inputs) : (queue.submit(inputs) ?? full());
}

async function execute(context: Context, setup: RestSetup): Promise<Response> {
  const { signal } = context.req.raw;
  const job = await submit(context, setup);
  if (job instanceof Response) return job;
  const cancel = (): void => setup.queue.cancel(job.id);
  if (signal.aborted) cancel();
  signal.addEventListener('abort', cancel);
  await job.ended;
  // Only its files are asked for later.
  if (!job.output?.files.length) setup.queue.forget(job.id);
  if (job.output) return jsonResponse(allResults(job.output, jobUrl(context, job)));
  const details = job.messages.map(({ description }) => description);
  const code = job.status === 'TimedOut' ? Code.timedOut : Code.failed;
  return errorResponse(errorBody(code, details[0] ?? 'The job was cancelled.', details));
}

async function resultReply(context: Context, job: Job, parameters: object, setup: RestSetup): Promise<Response> {
  const name = RESULT_NAMES.find((known) => known === context.req.param('name')?.toLowerCase());
  if (!name) return refuse(Code.notFound, `There is no such result. The results are ${RESULT_NAMES.join(', ')}.`);
  if (!job.output) return refuse(Code.invalid, `The job has no results: its status is esriJob${job.status}.`);
  let { output } = job;
  const table = RESULT_TABLES.find((known) => known === name);
  const outSR = ['outSR', 'env:outSR'].map((key) => property(parameters, key)).find((given) => !isEmpty(given));
  if (table && outSR !== undefined) {
    const moved = await setup.reproject(output.tables[table], outSR);
    if ('error' in moved) return errorResponse(moved);
    output = { ...output, tables: { ...output.tables, [table]: moved } };
  }
  return jsonResponse(resultParameter(name, output, jobUrl(context, job)));
}

function inputReply({ req }: Context, job: Job): Response {
  const input = job.inputs.find(({ name }) => name.toLowerCase() === req.param('name')?.toLowerCase());
  if (!input) return refuse(Code.notFound, 'The job was given no such input.');
  return jsonResponse(parameter(input.name, input.dataType, input.json));
}

function fileReply({ req }: Context, job: Job): Response {
  const file = job.output?.files.find(({ name }) => name === req.param('name'));
  if (!file) return errorResponse(errorBody(Code.notFound, 'The job has no such file.'), Code.notFound);
  const headers = {
    'Content-Type': file.name.endsWith('.zip') ? 'application/zip' : 'application/json',
    'Content-Disposition': `attachment; filename="${file.name}"`,
  };
  return new Response(file.bytes as Uint8Array<ArrayBuffer>, { headers });
}

export function restRoutes(setup: RestSetup): Hono {
  const { queue, token, mostBodyBytes, keepMinutes } = setup;
  const routes = new Hono({ strict: false });

  const question = (path: string, reply: Reply): void =>
    void routes.on(METHODS, path, ...questionHandlers(token, reply));
  const aboutJob = (path: string, reply: (context: Context, job: Job, parameters: object) => ReturnType<Reply>): void =>
    question(`${JOB_TASK}/jobs/:id${path}`, (context, parameters) => {
      const job = queue.get(context.req.param('id') ?? '');
      if (job) return reply(context, job, parameters);
      return refuse(Code.notFound, `There is no such job. Results are kept for ${keepMinutes} minutes.`);
    });

  routes.on(METHODS, `${SYNC_TASK}/execute`, limitBody(mostBodyBytes), (context) => execute(context, setup));
  routes.on(METHODS, `${JOB_TASK}/submitJob`, limitBody(mostBodyBytes), async (context) => {
    const job = await submit(context, setup);
    return job instanceof Response ? job : Response.json({ jobId: job.id, jobStatus: 'esriJobSubmitted' });
  });
  aboutJob('', (_, job) => Response.json(jobDescription(job)));
  aboutJob('/results/:name', (context, job, parameters) => resultReply(context, job, parameters, setup));
  aboutJob('/inputs/:name', inputReply);
  aboutJob('/files/:name', fileReply);
  aboutJob('/cancel', (_, job) => {
    queue.cancel(job.id);
    return Response.json(jobState(job));
  });
  question('/Utilities/GPServer/GetTravelModes/execute', () => Response.json(travelModeResults()));
  question('/Utilities/GPServer/GetToolInfo/execute', (_, parameters) =>
    Response.json(toolInfoResults(parameters, Boolean(readTraffic(setup.traffic)))),
  );
  for (const [path, describe] of DESCRIPTIONS) question(path, () => Response.json(describe()));
  return routes;
}
