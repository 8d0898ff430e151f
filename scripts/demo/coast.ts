import { signedArea } from '../../core/roads/region/basemap/rings.ts';
import { type DemoWay, pointAt } from './tiles.ts';

const COAST = { natural: 'coastline' };

/**
 * The shore and the islets as OSM's coastline, which has the land on its left. To OSM the Río de la Plata is a river,
 * whose relation the tiles lack; its bank is known by the note that asks mappers not to tag it as coastline.
 */
export function coastlines(ways: DemoWay[]): DemoWay[] {
  const shore = ways.filter(({ tags }) => tags.note?.includes('tag as coastline')).map(({ spots }) => spots);
  const islets = ways
    .filter(({ tags }) => tags.place === 'islet' || tags.man_made === 'breakwater')
    .filter(({ spots }) => spots[0] === spots.at(-1))
    .map(({ spots }) => (signedArea(spots.map(pointAt)) > 0 ? spots : spots.toReversed()));
  return [...shore, ...islets].map((spots) => ({ spots, tags: COAST }));
}
