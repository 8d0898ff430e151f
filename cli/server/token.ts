import { createHash, timingSafeEqual } from 'node:crypto';
import { Code, type ErrorBody, errorBody } from './service-error.ts';

const digest = (text: string): Buffer => createHash('sha256').update(text).digest();

export function headerToken(headers: Headers): string | undefined {
  return /^Bearer\s+(.+)$/i.exec(headers.get('X-Esri-Authorization') ?? headers.get('Authorization') ?? '')?.[1];
}

/** `null` if no token is required, or one of those given is it. */
export function tokenRefusal(required: string | undefined, given: unknown[]): ErrorBody | null {
  if (required === undefined) return null;
  const tokens = given.filter((token): token is string => typeof token === 'string' && token !== '');
  if (tokens.some((token) => timingSafeEqual(digest(token), digest(required)))) return null;
  return tokens.length === 0 ? errorBody(Code.noToken, 'Token Required') : errorBody(Code.wrongToken, 'Invalid Token');
}
