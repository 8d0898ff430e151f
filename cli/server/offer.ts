// The server's own region, offered to the app as a catalogue of one.
import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { Readable } from 'node:stream';
import { Hono } from 'hono';
import { CATALOGUE_PATH, entryOf, writeCatalogue } from '../../core/areas/catalogue.ts';
import type { RegionInfo } from '../../core/roads/region/types.ts';
import { isUrl, type Roads } from '../../workers/node/roads.ts';

const FILE = 'served.region';
const JSON_TYPE = { 'Content-Type': 'application/json' };

export function offerRoutes(roads: Roads, info: RegionInfo): Hono {
  const routes = new Hono();
  if (typeof roads === 'string' && isUrl(roads)) {
    const { username, password, search } = new URL(roads);
    // An address that may hold a key is not handed out.
    const entries = username || password || search ? [] : [entryOf(info, roads)];
    return routes.get(`/${CATALOGUE_PATH}`, (context) => context.body(writeCatalogue(entries), 200, JSON_TYPE));
  }
  const size = async (): Promise<number> => (typeof roads === 'string' ? (await stat(roads)).size : roads.length);
  return routes
    .get(`/${CATALOGUE_PATH}`, async (context) =>
      context.body(writeCatalogue([entryOf(info, FILE, await size())]), 200, JSON_TYPE),
    )
    .get(`/${CATALOGUE_PATH.replace(/[^/]+$/, FILE)}`, async () => {
      const headers = { 'Content-Type': 'application/octet-stream', 'Content-Length': String(await size()) };
      const body = typeof roads === 'string' ? Readable.toWeb(createReadStream(roads)) : new Blob([roads as BlobPart]);
      return new Response(body as BodyInit, { headers });
    });
}
