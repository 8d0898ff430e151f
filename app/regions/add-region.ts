import { DEMO_REGION_ID } from '../../core/demo/files.ts';
import type { Bounds } from '../../core/geo/types.ts';
import type { BuildProgress } from '../../core/roads/region/build.ts';
import { prepareRegion } from '../../workers/region/client.ts';
import { appMessages } from '../i18n/messages.ts';
import { downloadMap } from './download.ts';
import { downloadFromOverpass } from './overpass.ts';
import { type StorageProblem, shelveRegion } from './shelf.ts';

export type MapSource =
  | { kind: 'file'; file: File; box: Bounds | null }
  | { kind: 'url'; url: string; box: Bounds | null }
  | { kind: 'overpass'; url: string; box: Bounds; name: string };

export type Step =
  | { stage: 'waiting'; seconds: number }
  | { stage: 'downloading'; received: number; total: number | null }
  | { stage: 'opening' | 'saving' }
  | BuildProgress;

export interface AddedRegion {
  id: string;
  name: string;
  problem: StorageProblem | null;
}

const MAX_NAME_LENGTH = 80;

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
  const { host, pathname } = new URL(source.url);
  if (source.kind === 'overpass') return appMessages().regions.answerFrom({ host });
  return pathname.split('/').at(-1)?.replaceAll('%20', ' ') || host;
}

function obtain(
  source: MapSource,
  fileName: string,
  onStep: (step: Step) => void,
  signal: AbortSignal,
): Blob | Promise<Blob> {
  if (source.kind === 'file') return source.file;
  const onBytes = (received: number, total: number | null): void => onStep({ stage: 'downloading', received, total });
  onBytes(0, null);
  if (source.kind === 'url') return downloadMap(source.url, source.box !== null, { fileName, onBytes, signal });
  const onWait = (seconds: number): void => onStep({ stage: 'waiting', seconds });
  return downloadFromOverpass(source.url, source.box, { fileName, onBytes, onWait, signal });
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
  const wishedName = source.kind === 'overpass' ? source.name.trim() : nameFromFile(fileName);
  const order = { name: wishedName || appMessages().regions.myCity, fileName, bbox: source.box ?? undefined };
  const { file, info } = await prepareRegion(input, order, onStep, signal);
  onStep({ stage: 'saving' });
  const name = info.name.slice(0, MAX_NAME_LENGTH);
  if (info.id === DEMO_REGION_ID) return { id: info.id, name, problem: null };
  // A picked file is only a reference to the disk, which may change. The device must keep a copy of its own.
  const copy = file instanceof File ? await new Response(file.stream()).blob() : file;
  signal.throwIfAborted();
  return { id: info.id, name, problem: await shelveRegion({ id: info.id, name, builtAt: info.builtAt, file: copy }) };
}
