// The routes that take a few short parameters, and the limit on any route's body.
import type { Context, MiddlewareHandler } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import { bodyEntries } from './intake.ts';
import { Code, errorResponse, refuse } from './service-error.ts';
import { headerToken, tokenRefusal } from './token.ts';

/** A question carries little more than a token. */
const MOST_QUESTION_BYTES = 64_000;

export type Reply = (context: Context, parameters: Record<string, unknown>) => Response | Promise<Response>;

export function limitBody(maxSize: number): MiddlewareHandler {
  const tooLarge = (): Response => refuse(Code.tooLarge, `The request is past the limit of ${maxSize / 1e6} MB.`);
  const whileReading = bodyLimit({ maxSize, onError: tooLarge });
  // A body that is left untouched can be drained after a refusal, so that its sender gets to read the reply.
  return async (context, next) => {
    const declared = context.req.header('Content-Length');
    if (declared === undefined) return whileReading(context, next);
    return Number(declared) > maxSize ? tooLarge() : next();
  };
}

export function questionHandlers(token: string | undefined, reply: Reply): [MiddlewareHandler, MiddlewareHandler] {
  return [
    limitBody(MOST_QUESTION_BYTES),
    async (context) => {
      const { req } = context;
      const sent = { contentType: req.header('Content-Type') ?? '', body: await req.arrayBuffer() };
      const form = Object.fromEntries(await bodyEntries(sent).catch(() => []));
      const refusal = tokenRefusal(token, [headerToken(req.raw.headers), req.query('token'), form.token]);
      return refusal ? errorResponse(refusal) : reply(context, { ...req.query(), ...form });
    },
  ];
}
