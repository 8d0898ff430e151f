// The area of a town that is named on the command line, and its streets by the first way that works.
import { readFile } from 'node:fs/promises';
import { boxAround, kilometresAcross } from '../core/areas/box.ts';
import { fetchCatalogue, readyFor } from '../core/areas/catalogue.ts';
import { type Download, downloadMap } from '../core/areas/download.ts';
import { openGazetteer, type Town, whereIs } from '../core/areas/gazetteer.ts';
import { cutSlice, downloadSlice } from '../core/areas/slice.ts';
import { areaOfTown, type Survey, surveyArea } from '../core/areas/survey.ts';
import { TOWNS_CREDIT } from '../core/areas/towns-file.ts';
import type { Bounds } from '../core/geo/types.ts';
import { buildRegion } from '../core/roads/region/build.ts';
import { verifyRegion } from '../core/roads/region/open.ts';
import { blobSource } from '../core/roads/region/sources.ts';
import { TOWNS_FILE } from '../workers/node/installation.ts';
import { attempt, messageOf, UsageError } from './errors.ts';
import { showBuildProgress } from './files.ts';
import { printError, printLine, showProgress } from './terminal.ts';

export interface TownArea extends Survey {
  name: string;
  box: Bounds;
}

/** A town is taken for granted if it has this many times the people of any namesake. */
const CLEAR_LEAD = 10;
const MOST_LISTED = 8;

const label = (town: Town): string => `${town.name}, ${whereIs(town, 'en')}`;
const listed = (towns: Town[]): string =>
  towns
    .slice(0, MOST_LISTED)
    .map((town) => `\n  ${label(town)} (${town.people.toLocaleString('en')} people)`)
    .join('');

export async function findTownArea(text: string, sideKm?: number, given?: Bounds): Promise<TownArea> {
  const gazetteer = await openGazetteer(await attempt('read the list of towns', () => readFile(TOWNS_FILE)));
  const [town, ...others] = gazetteer.named(text);
  if (!town) {
    const alike = [text.split(',')[0], text.slice(0, 4)].flatMap((start) => gazetteer.suggest(start));
    const hint = alike.length > 0 ? ` Or is it one of these?${listed(alike)}` : '';
    throw new UsageError(`No town "${text}" is known. Name a larger one nearby, with --size or --bbox.${hint}`);
  }
  const rivals = others.filter((other) => other.people * CLEAR_LEAD > town.people && label(other) !== label(town));
  if (rivals.length > 0)
    throw new UsageError(
      `"${text}" may be several towns. Add its state or country after a comma:${listed([town, ...rivals])}`,
    );
  const box = given ?? (sideKm ? boxAround(town.point, sideKm) : areaOfTown(town));
  const size = kilometresAcross(box).map(Math.round).join(' by ');
  printLine(`The area is ${size} km around ${label(town)} (towns: ${TOWNS_CREDIT}).`);
  return { ...surveyArea(gazetteer, box, town), name: town.name, box };
}

function downloadOf(url: string): Omit<Download, 'checkSize'> {
  return {
    fileName: url,
    signal: new AbortController().signal,
    onBytes: (received, total) =>
      showProgress(`Downloading: ${Math.round(received / 1e6)} MB`, total ? received / total : 0),
  };
}

async function fromCatalogue(url: string, { box }: TownArea): Promise<Uint8Array> {
  printLine(`Asking ${new URL(url).host} for a ready region.`);
  const entry = readyFor(await fetchCatalogue(url), box);
  if (!entry) throw new Error('None of its regions covers the area.');
  const file = await downloadMap(entry.file, false, downloadOf(entry.file));
  await verifyRegion(blobSource(file), entry.file);
  return new Uint8Array(await file.arrayBuffer());
}

async function fromSlice(server: string, { name, box, megabytes }: TownArea): Promise<Uint8Array> {
  printLine(`Asking SliceOSM at ${new URL(server).host} for an extract of it, of about ${megabytes.join(' to ')} MB.`);
  const slice = await cutSlice(server, box, {
    signal: new AbortController().signal,
    onCutting: (done) => showProgress(done === null ? 'Waiting in its queue' : 'Cutting the extract', done ?? 0),
  });
  const file = await downloadSlice(slice, downloadOf(slice.url));
  return buildRegion(blobSource(file), { name, bbox: box, fileName: slice.url, onProgress: showBuildProgress });
}

export async function fetchRegion(area: TownArea, hosts: { catalogue?: string; slice: string }): Promise<Uint8Array> {
  const sayWhy = (error: unknown): undefined => void printError(messageOf(error));
  const ready = hosts.catalogue ? await fromCatalogue(hosts.catalogue, area).catch(sayWhy) : undefined;
  const bytes = ready ?? (await fromSlice(hosts.slice, area).catch(sayWhy));
  if (bytes) return bytes;
  const beyond = area.leftOut.map((town) => town.name).join(', ');
  throw new Error(
    [
      'The streets could not be fetched. Two steps will do instead:',
      `  1. Download the .osm.pbf file from ${area.extractPage}`,
      '  2. Run this command again with that file added. It is cut to the area.',
      ...(beyond ? [`That file leaves out ${beyond}. For those too, take the larger one above it.`] : []),
    ].join('\n'),
  );
}
