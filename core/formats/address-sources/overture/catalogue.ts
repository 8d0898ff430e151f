// Overture deletes its releases after two months, so the current one is looked up in its STAC catalogue.
import * as v from 'valibot';
import { intersectBounds } from '../../../geo/bounds.ts';
import type { Bounds } from '../../../geo/types.ts';
import { fetchJson } from './requests.ts';

const AT_ONCE = 6;
const Root = v.object({ latest: v.string() });
const Collection = v.object({ links: v.array(v.object({ rel: v.string(), href: v.string() })) });
const Item = v.object({
  bbox: v.tuple([v.number(), v.number(), v.number(), v.number()]),
  assets: v.record(v.string(), v.object({ href: v.string() })),
});

/** The GeoParquet files of addresses that reach into `bounds`. */
export async function findFiles(catalogue: string, bounds: Bounds): Promise<{ release: string; urls: string[] }> {
  const { latest: release } = v.parse(Root, await fetchJson(catalogue));
  const collection = new URL(`${release}/addresses/address/collection.json`, catalogue).href;
  const { links } = v.parse(Collection, await fetchJson(collection));
  const items = links.filter(({ rel }) => rel === 'item').map(({ href }) => new URL(href, collection).href);
  const filesOf = async (item: string): Promise<string[]> => {
    const { bbox, assets } = v.parse(Item, await fetchJson(item));
    return intersectBounds(bbox, bounds) ? [new URL((assets.aws ?? assets.azure).href, item).href] : [];
  };
  const urls: string[] = [];
  for (let start = 0; start < items.length; start += AT_ONCE)
    urls.push(...(await Promise.all(items.slice(start, start + AT_ONCE).map(filesOf))).flat());
  return { release, urls };
}
