import type { AsyncBuffer } from 'hyparquet';
import { SourceError } from '../../../addresses/source-error.ts';

const TRIES = 3;
const TIMEOUT_MS = 180_000;

async function request(url: string, init: RequestInit = {}): Promise<Response> {
  const source = new URL(url).host;
  const response = await fetch(url, { credentials: 'omit', signal: AbortSignal.timeout(TIMEOUT_MS), ...init }).catch(
    () => null,
  );
  if (!response) throw new SourceError('unreachable', { source });
  if (response.ok) return response;
  await response.body?.cancel();
  throw new SourceError([429, 503].includes(response.status) ? 'busy' : 'refused', { source, status: response.status });
}

export async function fetchJson(url: string): Promise<unknown> {
  return (await request(url)).json();
}

/** A file of a gigabyte, of which only ranges are read. One that arrives short is asked for again. */
export async function remoteFile(url: string): Promise<AsyncBuffer> {
  const source = new URL(url).host;
  const byteLength = Number((await request(url, { method: 'HEAD' })).headers.get('Content-Length'));
  if (!(byteLength > 0)) throw new SourceError('no-ranges', { source });
  return {
    byteLength,
    async slice(start, end = byteLength): Promise<ArrayBuffer> {
      for (let tries = 0; tries < TRIES; tries++) {
        const response = await request(url, { headers: { Range: `bytes=${start}-${end - 1}` } });
        if (response.status !== 206 && end - start < byteLength) {
          await response.body?.cancel();
          throw new SourceError('no-ranges', { source });
        }
        const bytes = await response.arrayBuffer().catch(() => null);
        if (bytes?.byteLength === end - start) return bytes;
      }
      throw new SourceError('cut-off', { source });
    },
  };
}
