// A request as the service's clients send it, with the parts that take waiting for.
import { makeFault } from '../../scenario/faults/index.ts';
import type { Fault } from '../../scenario/types.ts';
import { asText, isObject, type JsonObject, property } from '../../scenario/values/json.ts';
import { parseLenientJson, unwrapJson } from '../../scenario/values/lenient-json.ts';
import {
  commonProjection,
  type Projection,
  projectionFor,
  type SpatialReference,
} from '../../scenario/values/spatial-reference.ts';
import { type ProjectionSource, urlOf } from './feature-set.ts';
import { tableNamed } from './parameters.ts';
import { type ReadResult, readScenario } from './read.ts';
import { specialtyOwner } from './specialties.ts';

/** Gives the body at an address, or throws to refuse it. It alone decides which hosts may be asked. */
export type FetchText = (url: string) => Promise<string>;

export interface RequestOptions {
  /** Without it, a table given by URL is refused. */
  fetchText?: FetchText;
}

const LAYER = /\/(Feature|Map)Server\/\d+\/?$/i;
const MOST_PAGES = 20;
const MOST_REFERENCES = 16;

/** The address of a feature layer describes the layer; its rows are at /query. */
function queryUrl(address: string, filter: unknown): URL {
  const url = new URL(address);
  if (url.protocol !== 'http:' && url.protocol !== 'https:') throw new Error('only http and https addresses are read.');
  if (!LAYER.test(url.pathname)) return url;
  url.pathname = `${url.pathname.replace(/\/$/, '')}/query`;
  const query = {
    where: typeof filter === 'string' && filter ? filter : '1=1',
    outFields: '*',
    outSR: '4326',
    f: 'json',
  };
  for (const [key, value] of Object.entries(query)) if (!url.searchParams.has(key)) url.searchParams.set(key, value);
  return url;
}

async function fetchTable(url: URL, fetchText: FetchText): Promise<unknown> {
  let features: unknown[] = [];
  for (let page = 0; page < MOST_PAGES; page++) {
    const reply = property(parseLenientJson(await fetchText(url.href)), 'value');
    const rows = property(reply, 'features');
    if (!isObject(reply) || !Array.isArray(rows)) {
      throw new Error(asText(property(property(reply, 'error'), 'message') ?? 'the reply is not a feature set.'));
    }
    features = features.concat(rows);
    if (reply.exceededTransferLimit !== true) return { ...reply, features };
    url.searchParams.set('resultOffset', String(features.length));
  }
  throw new Error(`it has more than ${MOST_PAGES} pages.`);
}

async function withTablesFetched(request: JsonObject, fetchText: FetchText, faults: Fault[]): Promise<JsonObject> {
  const fetched = { ...request };
  for (const [key, given] of Object.entries(request)) {
    const table = tableNamed(key) ?? specialtyOwner(key);
    const value = table && property(unwrapJson(given), 'value');
    if (value) fetched[key] = value;
    const url = urlOf(value);
    if (!url) continue;
    try {
      fetched[key] = await fetchTable(queryUrl(url, property(value, 'filter')), fetchText);
    } catch (error) {
      fetched[key] = [];
      const reason = error instanceof Error ? error.message : String(error);
      // The query may hold a token.
      faults.push(makeFault('error', 'url-failed', { table }, { value: url.split('?')[0], reason }));
    }
  }
  return fetched;
}

/** Runs a reader, and runs it again if it met spatial references whose projections had first to be loaded. */
export async function withProjections<Result>(read: (projectionOf: ProjectionSource) => Result): Promise<Result> {
  const loaded = new Map<SpatialReference, Projection | null>();
  const result = read((reference) => {
    const projection = commonProjection(reference);
    if (!projection && loaded.size < MOST_REFERENCES) loaded.set(reference, null);
    return projection;
  });
  if (loaded.size === 0) return result;
  for (const reference of loaded.keys()) loaded.set(reference, await projectionFor(reference));
  return read((reference) => loaded.get(reference) ?? commonProjection(reference));
}

/** Takes JSON text, an object, or a form's parameters with each value as a string. */
export async function readRequest(given: unknown, { fetchText }: RequestOptions = {}): Promise<ReadResult> {
  const parsed = typeof given === 'string' ? parseLenientJson(given) : { value: given };
  const request = 'value' in parsed ? parsed.value : given;
  const fetchFaults: Fault[] = [];
  const whole = fetchText && isObject(request) ? await withTablesFetched(request, fetchText, fetchFaults) : request;
  const { scenario, faults } = await withProjections((projectionOf) => readScenario(whole, projectionOf));
  return { scenario, faults: [...fetchFaults, ...faults] };
}
