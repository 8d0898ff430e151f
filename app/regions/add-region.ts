import { holdsBox } from '../../core/areas/box.ts';
import type { ReadyEntry } from '../../core/areas/catalogue.ts';
import { downloadMap } from '../../core/areas/download.ts';
import { cutSlice, downloadSlice } from '../../core/areas/slice.ts';
import { DEMO_REGION_ID } from '../../core/demo/files.ts';
import { padBounds } from '../../core/geo/bounds.ts';
import type { Bounds } from '../../core/geo/types.ts';
import type { BuildProgress } from '../../core/roads/region/build.ts';
import type { RegionInfo } from '../../core/roads/region/types.ts';
import { prepareRegion } from '../../workers/region/client.ts';
import { appMessages } from '../i18n/messages.ts';
import { withAddressesOf } from './carry-addresses.ts';
import { findRegion, replaceRegion, type StorageProblem, type StoredRegion, shelveRegion } from './shelf.ts';
import { loadRegion } from './store.ts';
import { downloadFromOverpass } from './streets/overpass.ts';

type Origin =
  | { kind: 'file'; file: File; box: Bounds | null }
  | { kind: 'url'; url: string; box: Bounds | null }
  | { kind: 'ready'; entry: ReadyEntry; box: null }
  | { kind: 'slice' | 'overpass'; url: string; box: Bounds };

export type MapSource = Origin & { name?: string; replaces?: StoredRegion };

export type Step =
  | { stage: 'waiting'; seconds: number }
  | { stage: 'downloading'; received: number; total: number | null; url?: string }
  | { stage: 'queued' | 'opening' | 'saving' }
  | { stage: 'cutting'; done: number }
  | BuildProgress;

export interface AddedRegion {
  id: string;
  name: string;
  problem: StorageProblem | null;
}

const MAX_NAME_LENGTH = 80;
/** The outermost street may end a little short of an area's edge, or past it. */
const EDGE_DEGREES = 0.01;

/** "Porto Region" from "porto-region-latest.osm.pbf". */
function nameFromFile(fileName: string): string {
  const stem = fileName
    .replace(/(-latest)?(\.(osm|pbf|gz|xml|region))+$/i, '')
    .replace(/[-_]+/g, ' ')
    .trim();
  return stem.replace(/(?<=^| )\p{Ll}/gu, (letter) => letter.toUpperCase());
}

function fileNameOf(source: MapSource): string {
  if (source.kind === 'file') return source.file.name;
  if (source.kind === 'ready') return source.entry.name;
  const { host, pathname } = new URL(source.url);
  if (source.kind !== 'url') return appMessages().regions.answerFrom({ host });
  return pathname.split('/').at(-1)?.replaceAll('%20', ' ') || host;
}

async function obtain(
  source: MapSource,
  fileName: string,
  onStep: (step: Step) => void,
  signal: AbortSignal,
): Promise<Blob> {
  if (source.kind === 'file') return source.file;
  let url: string | undefined;
  const onBytes = (received: number, total: number | null): void =>
    onStep({ stage: 'downloading', received, total, url });
  const download = { fileName, onBytes, signal };
  onBytes(0, null);
  if (source.kind === 'ready') return downloadMap(source.entry.file, false, download);
  if (source.kind === 'url') return downloadMap(source.url, source.box !== null, download);
  const onWait = (seconds: number): void => onStep({ stage: 'waiting', seconds });
  if (source.kind === 'overpass') return downloadFromOverpass(source.url, source.box, { ...download, onWait });
  const onCutting = (done: number | null): void =>
    onStep(done === null ? { stage: 'queued' } : { stage: 'cutting', done });
  const slice = await cutSlice(source.url, source.box, { signal, onCutting });
  url = slice.url;
  onBytes(0, null);
  return downloadSlice(slice, download);
}

/** The old region is replaced only by one that covers it, so that no day loses its streets. Else both stay. */
async function keep(
  region: StoredRegion,
  info: RegionInfo,
  old: StoredRegion | undefined,
): Promise<StorageProblem | null> {
  const twin = await findRegion(region.id);
  const file = await withAddressesOf(twin?.file, await withAddressesOf(old?.file, region.file));
  const fresh = { ...region, file, formerIds: twin?.id === region.id ? twin.formerIds : undefined };
  const before = old && (await loadRegion(old.id).catch(() => null));
  const isCovered = before && holdsBox(padBounds(info.bounds, EDGE_DEGREES), before.region.info.focus);
  return old && isCovered ? replaceRegion(old, fresh) : shelveRegion(fresh);
}

/** Nothing is stored until the region is whole, so a failure or a closed tab leaves the device as it was. */
export async function addRegion(
  source: MapSource,
  onStep: (step: Step) => void,
  signal: AbortSignal,
): Promise<AddedRegion> {
  const fileName = fileNameOf(source);
  const input = await obtain(source, fileName, onStep, signal);
  onStep({ stage: 'opening' });
  const bbox = source.box ?? undefined;
  const order = { name: source.name || nameFromFile(fileName) || appMessages().regions.myCity, fileName, bbox };
  const { file, info } = await prepareRegion(input, order, onStep, signal);
  onStep({ stage: 'saving' });
  const { id, builtAt } = info;
  const name = info.name.slice(0, MAX_NAME_LENGTH);
  if (id === DEMO_REGION_ID) return { id, name, problem: null };
  // A picked file is only a reference to the disk, which may change. The device must keep a copy of its own.
  const copy = file instanceof File ? await new Response(file.stream()).blob() : file;
  signal.throwIfAborted();
  // A ready region is taken whole, whatever box was chosen.
  const area =
    bbox && holdsBox(padBounds(bbox, EDGE_DEGREES), info.focus) && !(file instanceof File) ? bbox : undefined;
  return { id, name, problem: await keep({ id, name, builtAt, file: copy, area }, info, source.replaces) };
}
