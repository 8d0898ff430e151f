import { checkExtractSize, HEAD_BYTES, kindOfMapFile, type MapFileKind } from '../roads/osm/kind.ts';
import { namingFile, RegionError } from '../roads/region/errors.ts';

export interface Download {
  /** For error messages. */
  fileName: string;
  /** Throws to refuse a file, given its kind and the least that its size can be. */
  checkSize(kind: MapFileKind, bytes: number): void;
  onBytes(received: number, total: number | null): void;
  signal: AbortSignal;
}

export function isWebAddress(text: string): boolean {
  try {
    return ['http:', 'https:'].includes(new URL(text).protocol);
  } catch {
    return false;
  }
}

/** The browser tells no more of a failure than that there was one: a missing CORS header looks like a dead network. */
export async function request(
  url: string,
  fileName: string,
  init: RequestInit & { signal: AbortSignal },
): Promise<Response> {
  const response = await fetch(url, { credentials: 'omit', cache: 'no-store', ...init }).catch(() => null);
  init.signal.throwIfAborted();
  if (!response) throw new RegionError('unreachable', '', fileName);
  if (response.ok) return response;
  await response.body?.cancel().catch(() => undefined);
  throw new RegionError('refused', String(response.status), fileName);
}

/** Stops at the first bytes if they are no map, or if the size is past the limit. */
export function receive(response: Response, { fileName, checkSize, onBytes, signal }: Download): Promise<Blob> {
  const total = Number(response.headers.get('Content-Length')) || null;
  const head: number[] = [];
  let received = 0;
  let refusal: unknown;
  const watcher = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, output): void {
      received += chunk.length;
      head.push(...chunk.subarray(0, HEAD_BYTES - head.length));
      try {
        if (head.length === HEAD_BYTES) checkSize(kindOfMapFile(Uint8Array.from(head)), Math.max(received, total ?? 0));
      } catch (error) {
        refusal = error;
        throw error;
      }
      // Content-Length counts the bytes on the wire, which are fewer when the server compresses.
      onBytes(received, total !== null && received <= total ? total : null);
      output.enqueue(chunk);
    },
  });
  return namingFile(fileName, () =>
    new Response(response.body?.pipeThrough(watcher)).blob().catch(() => {
      signal.throwIfAborted();
      throw refusal ?? new RegionError('cut-off');
    }),
  );
}

/** With `isCut`, only a part of the extract will be kept, so its size is not limited. */
export async function downloadMap(url: string, isCut: boolean, download: Omit<Download, 'checkSize'>): Promise<Blob> {
  const response = await request(url, download.fileName, { signal: download.signal });
  return receive(response, { ...download, checkSize: isCut ? () => undefined : checkExtractSize });
}
