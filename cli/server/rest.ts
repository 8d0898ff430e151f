// The service's routes, under /arcgis/rest/services/World.
import { type Context, Hono, type MiddlewareHandler } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import type { Input, RawRequest } from './intake.ts';
import type { Job, JobQueue } from './jobs.ts';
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
import { headerToken, tokenRefusal } from './token.ts';
import { travelModeResults } from './travel-modes.ts';

export const SERVICES = '/arcgis/rest/services/World';
export const JOB_TASK = '/VehicleRoutingProblem/GPServer/SolveVehicleRoutingProblem';
export const SYNC_TASK = '/VehicleRoutingProblemSync/GPServer/EditVehicleRoutingProblem';
const METHODS = ['GET', 'POST'];
/** A question about a job carries little more than a token. */
const MOST_QUESTION_BYTES = 64_000;

export interface RestSetup {
  queue: JobQueue;
  takeIn(request: RawRequest): Promise<Input[] | ErrorBody>;
  token?: string;
  mostBodyBytes: number;
  keepMinutes: number;
}

function limitBody(maxSize: number): MiddlewareHandler {
  const tooLarge = (): Response => refuse(Code.tooLarge, `The request is past the limit of ${maxSize / 1e6} MB.`);
  const whileReading = bodyLimit({ maxSize, onError: tooLarge });
  // A body that is left untouched can be drained after a refusal, so that its sender gets to read the reply.
  return async (context, next) => {
    const declared = context.req.header('Content-Length');
    if (declared === undefined) return whileReading(context, next);
    return Number(declared) > maxSize ? tooLarge() : next();
  };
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

function resultReply(context: Context, job: Job): Response {
  const name = RESULT_NAMES.find((known) => known === context.req.param('name')?.toLowerCase());
  if (!name) return refuse(Code.notFound, `There is no such result. The results are ${RESULT_NAMES.join(', ')}.`);
  if (!job.output) return refuse(Code.invalid, `The job has no results: its status is esriJob${job.status}.`);
  return jsonResponse(resultParameter(name, job.output, jobUrl(context, job)));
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

  const question = (path: string, reply: (context: Context) => Response): void => {
    routes.on(METHODS, path, limitBody(MOST_QUESTION_BYTES), async (context) => {
      const { req } = context;
      const form: Record<string, unknown> = await req.parseBody().catch(() => ({}));
      const refusal = tokenRefusal(token, [headerToken(req.raw.headers), req.query('token'), form.token]);
      return refusal ? errorResponse(refusal) : reply(context);
    });
  };
  const aboutJob = (path: string, reply: (context: Context, job: Job) => Response): void =>
    question(`${JOB_TASK}/jobs/:id${path}`, (context) => {
      const job = queue.get(context.req.param('id') ?? '');
      if (job) return reply(context, job);
      return refuse(Code.notFound, `There is no such job. Results are kept for ${keepMinutes} minutes.`);
    });

  routes.on(METHODS, `${SYNC_TASK}/execute`, limitBody(mostBodyBytes), (context) => execute(context, setup));
  routes.on(METHODS, `${JOB_TASK}/submitJob`, limitBody(mostBodyBytes), async (context) => {
    const job = await submit(context, setup);
    return job instanceof Response ? job : Response.json({ jobId: job.id, jobStatus: 'esriJobSubmitted' });
  });
  aboutJob('', (_, job) => Response.json(jobDescription(job)));
  aboutJob('/results/:name', resultReply);
  aboutJob('/inputs/:name', inputReply);
  aboutJob('/files/:name', fileReply);
  aboutJob('/cancel', (_, job) => {
    queue.cancel(job.id);
    return Response.json(jobState(job));
  });
  question('/Utilities/GPServer/GetTravelModes/execute', () => Response.json(travelModeResults()));
  return routes;
}
