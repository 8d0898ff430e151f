import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { hostname } from 'node:os';
import { createAdaptorServer } from '@hono/node-server';
import { serveStatic } from '@hono/node-server/serve-static';
import { transfer } from 'comlink';
import { Hono } from 'hono';
import { cors } from 'hono/cors';
import { secureHeaders } from 'hono/secure-headers';
import type { RegionInfo } from '../../core/roads/region/types.ts';
import { nodeThread } from '../../workers/node/thread.ts';
import { type Connection, connect } from '../../workers/threads/thread.ts';
import { attempt, messageOf } from '../errors.ts';
import { serverInfo } from './descriptions/services.ts';
import { hostGuard, isLoopback, originGuard } from './guards.ts';
import type { IntakeApi } from './intake-thread.ts';
import type { JobSetup } from './job-thread.ts';
import { type JobLimits, JobQueue } from './jobs.ts';
import { offerRoutes } from './offer.ts';
import { type RestSetup, restRoutes, SERVICES } from './rest.ts';
import { createRunner } from './runner.ts';
import { Code, errorBody, errorResponse, refuse } from './service-error.ts';

export interface ServerSetup extends JobSetup, JobLimits {
  port: number;
  host: string;
  appFolder: string;
  workers: number;
  token?: string;
  hostNames: string[];
  origins: string[];
  /** Of `roads`, if the app may take them as a ready region. */
  offered?: RegionInfo;
}

export interface RunningServer {
  /** Without a slash at the end. */
  url: string;
  close(): Promise<void>;
}

/** A request by GET has all its tables in the address. */
const MOST_HEADER_BYTES = 1e6;

function createApp(setup: ServerSetup, rest: RestSetup): Hono {
  const { host, hostNames, origins, appFolder } = setup;
  const isPublic = !isLoopback(host);
  const app = new Hono({ strict: false });
  app.use(hostGuard([...hostNames, ...(isPublic ? [host, hostname()] : [])], isPublic));
  // Map servers that the user chooses want a Referer, and whether to insist on https is for a proxy to say.
  app.use(secureHeaders({ referrerPolicy: 'strict-origin-when-cross-origin', strictTransportSecurity: false }));
  app.use(
    '/arcgis/*',
    originGuard(origins),
    cors({ origin: origins, allowMethods: ['GET', 'POST'], credentials: true }),
  );
  app.use(async (context, next) => {
    await next();
    const isHashed = context.req.path.startsWith('/assets/') && context.res.ok;
    const unlessHashed = context.req.path.startsWith('/arcgis/') ? 'no-store' : 'no-cache';
    context.header('Cache-Control', isHashed ? 'max-age=31536000, immutable' : unlessHashed);
  });
  // Clients ask this to learn whether they need a token.
  app.on(['GET', 'POST'], '/arcgis/rest/info', () => Response.json(serverInfo(setup.token !== undefined)));
  app.route(SERVICES, restRoutes(rest));
  if (setup.offered && setup.roads) app.route('/', offerRoutes(setup.roads, setup.offered));
  app.get('*', serveStatic({ root: appFolder }));
  app.notFound(({ req }) =>
    ['GET', 'HEAD', 'POST'].includes(req.method)
      ? errorResponse(errorBody(Code.notFound, 'There is nothing at this address.'), Code.notFound)
      : refuse(Code.wrongMethod, 'Only GET and POST are answered.'),
  );
  app.onError((error) => errorResponse(errorBody(Code.failed, messageOf(error)), Code.failed));
  return app;
}

function listen(server: Server, { host, port }: ServerSetup): Promise<string> {
  return new Promise((resolve, reject) => {
    server.once('error', reject).listen(port, host, () => {
      const name = ['0.0.0.0', '::'].includes(host) ? 'localhost' : host.includes(':') ? `[${host}]` : host;
      resolve(`http://${name}:${(server.address() as AddressInfo).port}`);
    });
  });
}

export async function startServer(setup: ServerSetup): Promise<RunningServer> {
  const { roads, traffic, search, tableHosts, mostBodyBytes } = setup;
  const jobThread = nodeThread('job-thread', import.meta.url);
  const runners = Array.from({ length: setup.workers }, () =>
    createRunner(jobThread, { roads, traffic, search, tableHosts, mostBodyBytes }),
  );
  const queue = new JobQueue(runners, setup);
  let intake: Connection<IntakeApi> | undefined;
  const livingIntake = (): Connection<IntakeApi> => {
    if (!intake?.isAlive()) intake = connect<IntakeApi>(nodeThread('intake-thread', import.meta.url));
    return intake;
  };
  const takeIn: RestSetup['takeIn'] = (request) =>
    livingIntake().call(async (remote) => remote.takeIn(transfer(request, [request.body])));
  const reproject: RestSetup['reproject'] = (table, outSR) =>
    livingIntake().call(async (remote) => remote.reproject(table, outSR));

  const { fetch } = createApp(setup, { ...setup, queue, takeIn, reproject });
  const serverOptions = { maxHeaderSize: MOST_HEADER_BYTES };
  const server = createAdaptorServer({ fetch, serverOptions, overrideGlobalObjects: false }) as Server;
  const url = await attempt(`listen on ${setup.host}, port ${setup.port}`, () => listen(server, setup));
  livingIntake();
  runners[0].warm();
  return {
    url,
    close: () =>
      new Promise((resolve) => {
        queue.close();
        intake?.close();
        server.close(() => resolve());
        server.closeAllConnections();
      }),
  };
}
