import type { FetchText } from '../../core/formats/service/request.ts';

const MOST_REDIRECTS = 3;
const TIMEOUT_MS = 30_000;
const DEFAULT_PORTS: Record<string, string> = { 'http:': '80', 'https:': '443' };

/** An entry without a port allows only the scheme's own. */
function isAllowed(url: URL, hosts: string[]): boolean {
  const usualPort = DEFAULT_PORTS[url.protocol];
  return (
    Boolean(usualPort) && hosts.some((host) => [url.host, `${url.hostname}:${url.port || usualPort}`].includes(host))
  );
}

/** Fetches from the allowed hosts alone, also after a redirect, and at most `mostBytes` for one request's tables. */
export function tableFetcher(hosts: string[], mostBytes: number, stop: AbortSignal): FetchText {
  let bytes = 0;

  async function read(body: ReadableStream<Uint8Array> | null): Promise<string> {
    const chunks: Uint8Array[] = [];
    for await (const chunk of (body ?? []) as AsyncIterable<Uint8Array>) {
      bytes += chunk.length;
      if (bytes > mostBytes) throw new Error(`the tables are past the limit of ${mostBytes / 1e6} MB.`);
      chunks.push(chunk);
    }
    return Buffer.concat(chunks).toString();
  }

  return async (address) => {
    const signal = AbortSignal.any([stop, AbortSignal.timeout(TIMEOUT_MS)]);
    let url = new URL(address);
    for (let redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
      if (!isAllowed(url, hosts)) throw new Error(`${url.host} is not among the hosts that --allow-url names.`);
      const response = await fetch(url, { redirect: 'manual', signal });
      if (response.ok) return read(response.body);
      await response.body?.cancel();
      const location = response.headers.get('Location');
      if (!location) throw new Error(`the host answered HTTP ${response.status}.`);
      url = new URL(location, url);
    }
    throw new Error('it redirects too often.');
  };
}
