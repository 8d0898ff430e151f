// A server on loopback is within reach of every page that the operator's browser opens. These keep such pages out.
import { isIP } from 'node:net';
import type { MiddlewareHandler } from 'hono';
import { Code, refuse } from './service-error.ts';

export function isLoopback(hostname: string): boolean {
  return ['localhost', '[::1]', '::1'].includes(hostname) || (isIP(hostname) === 4 && hostname.startsWith('127.'));
}

function parseUrl(text: string): URL | null {
  return URL.canParse(text) ? new URL(text) : null;
}

/** Against DNS rebinding, which needs a name: on a server that is open to the network, any bare address will do. */
export function hostGuard(names: string[], isPublic: boolean): MiddlewareHandler {
  const allowed = new Set(names.map((name) => parseUrl(`http://${name}`)?.hostname));
  return async (context, next) => {
    const name = parseUrl(`http://${context.req.header('Host')}`)?.hostname ?? '';
    const isAddress = isIP(name.replace(/^\[|\]$/g, '')) !== 0;
    if (name && (isLoopback(name) || allowed.has(name) || (isPublic && isAddress))) return next();
    return refuse(
      Code.forbidden,
      `This server does not answer as "${name}". Its operator can add it with --allow-host.`,
    );
  };
}

/** A request from a script has no Origin. One from a page must be the server's own, or of an origin that is allowed. */
export function originGuard(origins: string[]): MiddlewareHandler {
  return async ({ req }, next) => {
    const origin = req.header('Origin');
    if (origin === undefined) {
      // An image or a link sends no Origin, and could start a job by GET.
      if (!['cross-site', 'same-site'].includes(req.header('Sec-Fetch-Site') ?? '')) return next();
      return refuse(Code.forbidden, 'Another site may call this server only with an Origin that is allowed.');
    }
    if (origins.includes(origin) || parseUrl(origin)?.host === req.header('Host')?.toLowerCase()) return next();
    return refuse(Code.forbidden, `Pages of ${origin} may not call this server. Its operator can add --allow-origin.`);
  };
}
