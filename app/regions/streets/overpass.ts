// An Overpass server is often shared: one small request at a time, and a pause whenever one is turned away.

import { type Download, receive, request } from '../../../core/areas/download.ts';
import type { Bounds } from '../../../core/geo/types.ts';
import { RegionError } from '../../../core/roads/region/errors.ts';

export const MAX_OVERPASS_SQUARE_KM = 100;
const MAX_ANSWER_MB = 250;
const QUERY_SECONDS = 120;
const PAUSE_MS = 30_000;
const TOO_MANY_REQUESTS = '429';
const GATEWAY_TIMEOUT = '504';

const GROUND =
  '[~"^(natural|landuse|leisure|waterway)$"~"^(water|coastline|wood|beach|forest|grass|cemetery|reservoir|park|garden|pitch|golf_course|river|riverbank|canal|stream)$"]';

/** By server address. It outlasts the dialog, so that cancelling and asking again is no way round the pause. */
const notBefore = new Map<string, number>();

function overpassQuery([west, south, east, north]: Bounds): string {
  const box = `(${south},${west},${north},${east})`;
  // Of a relation only the ways in the box are asked for: a river's may run for a thousand kilometres.
  return `[out:xml][timeout:${QUERY_SECONDS}];
(rel[type~"^(restriction|associatedStreet)"]${box}; rel[type=multipolygon]${GROUND}${box}; rel["addr:housenumber"]${box};)->.relations;
(way[highway]${box}; way[route=ferry]${box}; way[railway=rail]${box}; way${GROUND}${box}; way["addr:housenumber"]${box};
 way["addr:interpolation"]${box}; way[name][shop]${box}; way[name][amenity]${box}; way(r.relations)${box};)->.ways;
(node(w.ways); node["addr:housenumber"]${box}; node[name][shop]${box}; node[name][amenity]${box}; node[name][place]${box};
 .ways; .relations;);
out body;`;
}

export interface OverpassOrder extends Omit<Download, 'checkSize'> {
  onWait(seconds: number): void;
}

async function sitOutPause(url: string, { onWait, onBytes, signal }: OverpassOrder): Promise<void> {
  const msLeft = (): number => (notBefore.get(url) ?? 0) - Date.now();
  while (msLeft() > 0) {
    onWait(Math.ceil(msLeft() / 1000));
    await new Promise((resolve) => setTimeout(resolve, Math.min(1000, msLeft())));
    signal.throwIfAborted();
  }
  onBytes(0, null);
}

function checkSize(_: unknown, bytes: number): void {
  if (bytes > MAX_ANSWER_MB * 1e6) throw new RegionError('answer-too-large', String(MAX_ANSWER_MB));
}

async function ask(url: string, box: Bounds, order: OverpassOrder, mayRetry: boolean): Promise<Blob> {
  await sitOutPause(url, order);
  const body = new URLSearchParams({ data: overpassQuery(box) });
  try {
    // The servers ask for a Referer, whatever policy the page's host has set.
    const response = await request(url, order.fileName, {
      method: 'POST',
      body,
      referrerPolicy: 'origin',
      signal: order.signal,
    });
    const answer = await receive(response, { ...order, checkSize });
    // A server that is short of room says so in a web page, with status 200.
    if (/<!doctype html|<html/i.test(await answer.slice(0, 500).text())) throw new RegionError('busy');
    return answer;
  } catch (error) {
    if (!(error instanceof RegionError)) throw error;
    const isTurnedAway = error.code === 'refused' && error.detail === TOO_MANY_REQUESTS;
    const isBusy =
      isTurnedAway || error.code === 'busy' || (error.code === 'refused' && error.detail === GATEWAY_TIMEOUT);
    // A 429 without CORS headers reaches the page as a failed connection.
    if (isBusy || error.code === 'unreachable') notBefore.set(url, Date.now() + PAUSE_MS);
    if (isTurnedAway && mayRetry) return ask(url, box, order, false);
    throw isBusy ? new RegionError('busy', '', new URL(url).host) : error;
  }
}

/** OSM XML for a box. A `remark` in it, or a missing end, is found when it is built. */
export function downloadFromOverpass(url: string, box: Bounds, order: OverpassOrder): Promise<Blob> {
  const start = (): Promise<Blob> => ask(url, box, order, true);
  // The lock makes other tabs wait their turn. Pages that are not served securely have none.
  return navigator.locks ? navigator.locks.request('tournee-overpass', { signal: order.signal }, start) : start();
}
