// SliceOSM cuts an extract of any box: post the box, poll the job, fetch the file.
import type { Bounds } from '../geo/types.ts';
import { RegionError } from '../roads/region/errors.ts';
import { type Download, receive, request } from './download.ts';

export const DEFAULT_SLICE_URL = 'https://slice.openstreetmap.us/';
const MAX_SLICE_MB = 1000;
const ANSWER_MS = 30_000;
const POLL_MS = { first: 250, most: 3000 };
const MOST_MISSED_POLLS = 3;
/** The service never says that a job has failed: it only stops advancing. */
const STALLED_MINUTES = 5;

export interface SliceOrder {
  signal: AbortSignal;
  /** `null` while the job waits its turn, and then from 0 to 1. */
  onCutting(done: number | null): void;
}

export interface Slice {
  url: string;
  bytes: number;
}

type Job = Partial<Record<`${'Cells' | 'Nodes' | 'Elems'}${'Prog' | 'Total'}` | 'SizeBytes', number>> & {
  Complete?: boolean;
};

async function ask(url: URL, init: RequestInit, signal: AbortSignal): Promise<{ status: number; text: string }> {
  const attempt = new AbortController();
  const giveUp = (): void => attempt.abort();
  const timer = setTimeout(giveUp, ANSWER_MS);
  signal.addEventListener('abort', giveUp);
  try {
    signal.throwIfAborted();
    const response = await fetch(url, { ...init, credentials: 'omit', cache: 'no-store', signal: attempt.signal });
    return { status: response.status, text: (await response.text()).trim() };
  } catch {
    signal.throwIfAborted();
    throw new RegionError('no-answer', '', url.host);
  } finally {
    clearTimeout(timer);
    signal.removeEventListener('abort', giveUp);
  }
}

async function submit(api: URL, [west, south, east, north]: Bounds, signal: AbortSignal): Promise<string> {
  // Sent as plain text, since the service does not answer a preflight. Its boxes are latitude first.
  const RegionData = [south, west, north, east].map((degrees) => Number(degrees.toFixed(5)));
  const body = JSON.stringify({ Name: 'tournee', RegionType: 'bbox', RegionData });
  const { status, text } = await ask(api, { method: 'POST', body }, signal);
  if (status < 300 && /^[\da-f-]{36}$/i.test(text)) return text;
  if (status === 400 && /limit of nodes/i.test(text)) throw new RegionError('area-too-large', '', api.host);
  throw new RegionError([429, 502, 503, 504].includes(status) ? 'busy' : 'odd-answer', String(status), api.host);
}

async function poll(url: URL, signal: AbortSignal): Promise<Job> {
  const { status, text } = await ask(url, {}, signal);
  try {
    const job: Job = JSON.parse(text);
    if (status === 200 && typeof job.Complete === 'boolean') return job;
  } catch {
    // Said below, as any other answer that is no job.
  }
  throw new RegionError('odd-answer', String(status), url.host);
}

function shareDone(job: Job): number | null {
  const stages = (['Cells', 'Nodes', 'Elems'] as const).map((of) => (job[`${of}Prog`] ?? 0) / (job[`${of}Total`] || 1));
  return job.CellsTotal ? stages.reduce((sum, share) => sum + Math.min(1, share) / stages.length, 0) : null;
}

/** Resolves when the extract is ready to be fetched. `server` may be given with or without its `api/`. */
export async function cutSlice(server: string, box: Bounds, { signal, onCutting }: SliceOrder): Promise<Slice> {
  const root = `${server.replace(/(\/api)?\/*$/, '')}/`;
  onCutting(null);
  const id = await submit(new URL('api/', root), box, signal);
  let advanced = { done: null as number | null, atMs: Date.now() };
  for (let waitMs = POLL_MS.first, missed = 0; ; waitMs = Math.min(POLL_MS.most, waitMs * 2)) {
    const job = await poll(new URL(`api/${id}`, root), signal).catch((error: unknown) => {
      if (signal.aborted || ++missed > MOST_MISSED_POLLS) throw error;
    });
    if (job?.Complete) return { url: new URL(`files/${id}.osm.pbf`, root).href, bytes: job.SizeBytes ?? 0 };
    if (job) {
      missed = 0;
      if (shareDone(job) !== advanced.done) advanced = { done: shareDone(job), atMs: Date.now() };
      onCutting(advanced.done);
    }
    if (Date.now() - advanced.atMs > STALLED_MINUTES * 60_000)
      throw new RegionError('stalled', String(STALLED_MINUTES), new URL(root).host);
    await new Promise((resolve) => setTimeout(resolve, waitMs));
  }
}

export async function downloadSlice({ url, bytes }: Slice, download: Omit<Download, 'checkSize'>): Promise<Blob> {
  const { fileName, signal } = download;
  const checkSize = (_: unknown, size: number): void => {
    if (size > MAX_SLICE_MB * 1e6) throw new RegionError('answer-too-large', String(MAX_SLICE_MB), fileName);
  };
  checkSize(null, bytes);
  const file = await receive(await request(url, fileName, { signal }), { ...download, checkSize });
  // A PBF file has no end mark, so only its length shows that it is whole.
  if (file.size < bytes) throw new RegionError('cut-off', '', fileName);
  return file;
}
