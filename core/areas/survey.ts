// What the gazetteer can tell of an area before any street of it is at hand.
import { centreOf } from '../geo/bounds.ts';
import { metresBetween } from '../geo/distance.ts';
import type { Bounds } from '../geo/types.ts';
import { boxAround, kilometresAcross } from './box.ts';
import type { Gazetteer, Town } from './gazetteer.ts';

export interface Survey {
  /** Its largest town, or in empty country the nearest. */
  town: Town | undefined;
  /** The size of its extract, by a rule of thumb. */
  megabytes: [least: number, most: number];
  /** Geofabrik's page for that town. */
  extractPage: string;
  /** The states or countries in the area which that page's file leaves out. */
  leftOut: Town[];
}

const GEOFABRIK = 'https://download.geofabrik.de/';
/** Where most buildings are mapped, an extract is several times larger for its people. */
const CLOSELY_MAPPED = /^(europe|north-america\/(us|canada)|australia-oceania|asia\/(japan|taiwan))/;
const BYTES_A_HEAD = { close: [10, 80], sparse: [1, 20] };
const BYTES_A_SQUARE_KM = [500, 10_000];
const NEAREST_TOWN_KM = 400;

/** A village gets 12 km, a city of half a million 26, and the largest 60. */
export function areaOfTown({ point, people }: Town): Bounds {
  return boxAround(point, Math.min(60, Math.round(12 + Math.sqrt(people) / 50)));
}

function nearestTown(gazetteer: Gazetteer, box: Bounds): Town | undefined {
  const centre = centreOf(box);
  const away = (town: Town): number => metresBetween(centre, town.point);
  return gazetteer.within(boxAround(centre, NEAREST_TOWN_KM)).sort((first, second) => away(first) - away(second))[0];
}

/** `chosen` is the town that the user named, which may be a small one beside a city. */
export function surveyArea(gazetteer: Gazetteer | null, box: Bounds, chosen?: Town): Survey {
  const towns = gazetteer?.within(box).filter(({ isPart }) => !isPart) ?? [];
  const town =
    towns.find(({ id }) => id === chosen?.id) ?? towns[0] ?? (gazetteer ? nearestTown(gazetteer, box) : undefined);
  const extract = town?.extract ?? '';
  const people = towns.reduce((sum, each) => sum + each.people, 0);
  const [width, height] = kilometresAcross(box);
  const [least, most] = BYTES_A_HEAD[CLOSELY_MAPPED.test(extract) ? 'close' : 'sparse'].map((bytes, end) =>
    Math.max(1 + end, Number(((people * bytes + width * height * BYTES_A_SQUARE_KM[end]) / 1e6).toPrecision(1))),
  );
  const outside = towns.filter((each) => !`${each.extract}/`.startsWith(`${extract}/`));
  return {
    town,
    megabytes: [least, most],
    extractPage: extract ? `${GEOFABRIK}${extract}.html` : GEOFABRIK,
    leftOut: outside.filter((each) => outside.find((other) => other.extract === each.extract) === each),
  };
}
