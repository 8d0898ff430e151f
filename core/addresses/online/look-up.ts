// Asks an online geocoder, one address at a time and within its rate.
import type { RegionInfo } from '../../roads/region/types.ts';
import { SourceError } from '../source-error.ts';
import type { AddressMatch } from '../types.ts';
import { matchOfHits } from './matches.ts';
import { type Hit, SERVICES, type ServiceName } from './services.ts';

export interface OnlineChoice {
  service: ServiceName;
  url: string;
  key: string;
  perSecond: number;
}

interface Listener {
  /** At once for each, so that a later failure loses none. */
  onMatch(text: string, match: AddressMatch): void;
  onRest?(seconds: number): void;
  signal: AbortSignal;
}

/** Their operators rule out this use. */
const PUBLIC_SERVERS = ['nominatim.openstreetmap.org', 'nominatim.osm.org', 'photon.komoot.io', 'photon.komoot.de'];
const BUSY = [429, 503];
const MOST_RESTS = 2;
const USUAL_REST_SECONDS = 5;
const LONGEST_REST_SECONDS = 60;
const TIMEOUT_MS = 30_000;
/** Géoplateforme refuses a longer line. */
const MOST_CHARACTERS = 200;

function pause(seconds: number, signal: AbortSignal): Promise<void> {
  signal.throwIfAborted();
  return new Promise((resolve, reject) => {
    const stop = (): void => {
      clearTimeout(timer);
      reject(signal.reason);
    };
    const timer = setTimeout(() => {
      signal.removeEventListener('abort', stop);
      resolve();
    }, seconds * 1000);
    signal.addEventListener('abort', stop);
  });
}

/** The user may give the server, or the whole address of its search. */
export function searchUrl({ service, url, key }: OnlineChoice): URL {
  if (!/^https?:\/\//i.test(url) || !URL.canParse(url)) throw new SourceError('not-url', { source: url });
  const search = new URL(url);
  if (PUBLIC_SERVERS.includes(search.hostname)) throw new SourceError('public-server', { source: search.host });
  const { path, keyParameter } = SERVICES[service];
  const base = search.pathname.replace(/\/+$/, '') || (service === 'pelias' ? '/v1' : '');
  search.pathname = base.replace(/\.php$/, '').endsWith(`/${path}`) ? base : `${base}/${path}`;
  if (key && keyParameter) search.searchParams.set(keyParameter, key);
  return search;
}

function restOf({ headers }: Response): number {
  const asked = headers.get('Retry-After') ?? '';
  const seconds = /^\d+$/.test(asked) ? Number(asked) : Math.ceil((Date.parse(asked) - Date.now()) / 1000);
  return seconds >= 0 ? seconds : USUAL_REST_SECONDS;
}

/** `null` if the server will not take this line. */
async function ask(url: URL, service: ServiceName, { onRest, signal }: Listener): Promise<Hit[] | null> {
  const source = url.host;
  for (let rests = 0; ; rests++) {
    const limited = AbortSignal.any([signal, AbortSignal.timeout(TIMEOUT_MS)]);
    const response = await fetch(url, { credentials: 'omit', signal: limited }).catch(() => null);
    const body = await response?.text().catch(() => undefined);
    signal.throwIfAborted();
    if (!response || body === undefined) throw new SourceError('unreachable', { source });
    const { status } = response;
    if (BUSY.includes(status)) {
      const seconds = restOf(response);
      if (rests === MOST_RESTS || seconds > LONGEST_REST_SECONDS) throw new SourceError('busy', { source });
      onRest?.(seconds);
      await pause(seconds, signal);
      continue;
    }
    if (status === 400) return null;
    if (!response.ok) throw new SourceError([401, 403].includes(status) ? 'bad-key' : 'refused', { source, status });
    try {
      return SERVICES[service].read(JSON.parse(body));
    } catch {
      throw new SourceError('odd-answer', { source });
    }
  }
}

/** Sends each line once, with the map's area and nothing else. */
export async function lookUpOnline(
  lines: string[],
  choice: OnlineChoice,
  region: Pick<RegionInfo, 'bounds' | 'country'>,
  listener: Listener,
): Promise<void> {
  const search = searchUrl(choice);
  let isUnderstood = false;
  for (const [index, text] of [...new Set(lines)].entries()) {
    if (index > 0) await pause(1 / choice.perSecond, listener.signal);
    const url = new URL(search);
    const parameters = SERVICES[choice.service].parameters(text.slice(0, MOST_CHARACTERS), region.bounds);
    for (const [name, value] of Object.entries(parameters)) url.searchParams.set(name, String(value));
    const hits = await ask(url, choice.service, listener);
    isUnderstood ||= hits !== null;
    listener.onMatch(text, matchOfHits(hits ?? [], text, region));
  }
  if (lines.length > 0 && !isUnderstood) throw new SourceError('refused', { source: search.host, status: 400 });
}
