// Where the mapped addresses of downtown San Francisco are served from.
import { Pacer } from '../../core/roads/pacer.ts';
import type { Address, Tags } from '../../core/roads/region/types.ts';
import { locateStop } from '../../core/roads/stops/locate.ts';
import { problemOfPoints, requestOf } from '../../core/roads/stops/request.ts';
import { Stopwatch } from '../../core/roads/stopwatch.ts';
import { loadArea, streetTiles } from '../../core/roads/streets/tiles.ts';
import { Weightings } from '../../core/roads/weighting.ts';
import { type Figure, regionFromExtract } from './measure.ts';

/** Judged apart from the rule that snapping uses. */
function isUnfit({ highway = '', tunnel = 'no' }: Tags): boolean {
  return highway === 'motorway' || highway.endsWith('_link') || tunnel !== 'no';
}

export async function kerbFigures(): Promise<Figure[]> {
  const region = await regionFromExtract('san-francisco-downtown');
  const pacer = new Pacer();
  const area = await loadArea(region, streetTiles(region), pacer);
  const mapped = (await Promise.all(region.info.tiles.map(({ id }) => region.readAddresses(id)))).flat();
  const houses = mapped.filter(({ kind }) => kind === 'house');
  const addresses = [...new Map(houses.map((each) => [`${each.houseNumber} ${each.street}`, each])).values()];
  const { roads, stops } = requestOf(problemOfPoints(addresses.map(({ point }) => point)));
  const { graph, marks } = await new Weightings(area).of(roads.modes[0], roads, '', pacer, new Stopwatch(() => {}));
  const { tags } = graph.streets;

  const nearest = ({ point }: Address): Tags[] => {
    const spot = area.index.nearest({
      point,
      toleranceMetres: 1000,
      accepts: (segment) => graph.standing[segment] > 0,
    });
    return spot ? [tags[spot.segment]] : [];
  };
  const servedFrom = (index: number, street?: string): Tags[] => {
    const stop = { ...stops[index], approach: { ...stops[index].approach, street } };
    return locateStop(graph, marks, stop).site.stands.map(({ half }) => tags[half >> 1]);
  };
  const ways: [string, Tags[][]][] = [
    ['the nearest street', addresses.map(nearest)],
    ['as bare points', addresses.map((_, index) => servedFrom(index))],
    ['as addresses', addresses.map(({ street }, index) => servedFrom(index, street))],
  ];
  // A stop on a junction stands on all its streets.
  return ways.flatMap(([how, streets]) => {
    const unfit = streets.filter((own) => own.length > 0 && own.every(isUnfit)).length;
    const named = streets.filter((own, index) => own.some(({ name }) => name === addresses[index].street)).length;
    return [
      { what: `On a freeway, ramp or tunnel, ${how}`, measured: `${unfit} of ${addresses.length}` },
      { what: `On the street named, ${how}`, measured: `${named} of ${addresses.length}` },
    ];
  });
}
