import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { serve } from '@hono/node-server';
import { serveStatic } from '@hono/node-server/serve-static';
import { Hono } from 'hono';

export const APP_FOLDER: string = process.env.TOURNEE_APP_DIR ?? 'dist/app';

export interface StaticHost {
  /** Ends in a slash. */
  url: string;
  port: number;
  close(): Promise<void>;
}

/** A plain static host on loopback, with no special headers, for browser tests and benchmarks. */
export function hostFolder(root = APP_FOLDER, { port = 0, base = '/' } = {}): Promise<StaticHost> {
  const files = serveStatic({ root, rewriteRequestPath: (path) => path.slice(base.length - 1) });
  const { fetch } = new Hono().use(`${base}*`, files);
  return new Promise((resolve, reject) => {
    const server = serve({ fetch, port, hostname: '127.0.0.1' }, (address: AddressInfo) =>
      resolve({ url: `http://127.0.0.1:${address.port}${base}`, port: address.port, close }),
    ) as Server;
    const close = (): Promise<void> =>
      new Promise((closed) => {
        server.close(() => closed());
        server.closeAllConnections();
      });
    // A busy test would have an idle connection closed just as it uses it again.
    server.keepAliveTimeout = 0;
    server.once('error', reject);
  });
}
