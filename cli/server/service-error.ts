/** The service's shape for a request that is refused. */
export interface ErrorBody {
  error: { code: number; message: string; details: string[] };
}

export const Code = {
  invalid: 400,
  forbidden: 403,
  notFound: 404,
  wrongMethod: 405,
  tooLarge: 413,
  wrongToken: 498,
  noToken: 499,
  failed: 500,
  busy: 503,
  timedOut: 504,
} as const;

export function errorBody(code: number, message: string, details: string[] = []): ErrorBody {
  return { error: { code, message, details } };
}

const GUARD_CODES: number[] = [Code.forbidden, Code.wrongMethod, Code.tooLarge, Code.busy];

/**
 * The service answered its own errors with HTTP 200, and its clients look for them in the body. What a guard turns
 * away has a true status as well, which proxies and retrying clients understand.
 */
export function errorResponse(body: ErrorBody, status?: number): Response {
  const { code } = body.error;
  const headers = code === Code.busy ? { 'Retry-After': '5' } : undefined;
  return Response.json(body, { status: status ?? (GUARD_CODES.includes(code) ? code : 200), headers });
}

export function refuse(code: number, message: string): Response {
  return errorResponse(errorBody(code, message));
}
