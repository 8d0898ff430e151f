// A program of release 0.1.0 that stands in for the library. It must compile for ever, so never change it.
import { type Library, type Request, solve } from 'tournee';
import type * as Released from './released.js';

declare const own: Omit<Library, 'validate'> & { validate: Released.Library['validate'] };
const { validate, evaluate, buildRegion, computeMatrix } = own;
export const standIn: Library = { validate, solve: own.solve, evaluate, buildRegion, computeMatrix };
export const calls: Record<keyof Library, number> = {
  validate: 0,
  solve: 0,
  evaluate: 0,
  buildRegion: 0,
  computeMatrix: 0,
};

// Any object or string is a request, and nothing is known about its members.
for (const request of [[], new Map(), '{}']) await solve(request);
await solve({ orders: 5, time_units: 'minutes', ORDERS: '[]' });
export const isCounted = (request: Request): boolean =>
  typeof request === 'object' && 'orders' in request && request.orders === 5;
