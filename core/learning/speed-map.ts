// The streets that have a speed of their own, and those around them, as lines to draw.
import { boundsOf, padBounds } from '../geo/bounds.ts';
import { RADIANS_PER_DEGREE } from '../geo/distance.ts';
import type { Bounds, LonLat } from '../geo/types.ts';
import { Pacer } from '../roads/pacer.ts';
import type { Region } from '../roads/region/types.ts';
import { pointAt, type Streets } from '../roads/streets/streets.ts';
import { loadArea, streetTiles } from '../roads/streets/tiles.ts';
import { highwayOf, isRoad } from '../roads/tags/highways.ts';
import { layLearned } from '../roads/traffic/learned.ts';
import { typicalPaces } from '../roads/traffic/paces.ts';
import { TICKS_PER_SECOND } from '../scenario/problem.ts';
import { correctionsOf } from '../scenario/speeds/corrections.ts';
import type { LearnedSpeeds } from '../scenario/speeds/format.ts';

/** Lines are SVG paths. */
export interface SpeedMap {
  width: number;
  height: number;
  others: string;
  /** Per band of speed, from the slowest. A street shows its slower direction. */
  day: string[];
  night: string[];
}

const WIDTH = 12_000;
const HEIGHT = 7000;
/** The view leaves out this share of the streets on each side, so that one long trip does not shrink the town. */
const OUTLYING = 0.01;
const MARGIN_DEGREES = 0.004;

function viewOf(points: LonLat[]): Bounds {
  const [lons, lats] = [0, 1].map((axis) => points.map((point) => point[axis]).sort((a, b) => a - b));
  const cut = Math.floor(OUTLYING * points.length);
  return padBounds(boundsOf([cut, points.length - 1 - cut].map((at) => [lons[at], lats[at]])), MARGIN_DEGREES);
}

/** Widens the view to the picture's shape. */
function frame(
  streets: Streets,
  [west, south, east, north]: Bounds,
): { bounds: Bounds; pathOf(segment: number): string } {
  const [lon, lat] = [(west + east) / 2, (south + north) / 2];
  const narrowing = Math.cos(lat * RADIANS_PER_DEGREE);
  const scale = Math.min(WIDTH / ((east - west) * narrowing), HEIGHT / (north - south));
  const [across, up] = [WIDTH / 2 / scale / narrowing, HEIGHT / 2 / scale];
  return {
    bounds: [lon - across, lat - up, lon + across, lat + up],
    pathOf(segment): string {
      const spots: string[] = [];
      for (let index = streets.firstPoint[segment]; index < streets.firstPoint[segment + 1]; index++) {
        const [x, y] = pointAt(streets, index);
        spots.push(
          `${Math.round(WIDTH / 2 + (x - lon) * narrowing * scale)} ${Math.round(HEIGHT / 2 - (y - lat) * scale)}`,
        );
      }
      return `M${spots.join(' ')}`;
    },
  };
}

/** `edges` part the bands, in metres a second. It is `null` if no street has a speed of its own. */
export async function speedMap(region: Region, speeds: LearnedSpeeds, edges: number[]): Promise<SpeedMap | null> {
  const [own, pacer] = [correctionsOf(speeds, 'pace.street'), new Pacer()];
  const ownIds = new Set([...own.keys()].map((key) => key >> 1));
  const tiles = [];
  for (const tile of streetTiles(region))
    if ((await region.readStreets(tile.id)).segmentId.some((id) => ownIds.has(id))) tiles.push(tile);
  if (tiles.length === 0) return null;
  const area = await loadArea(region, tiles, pacer);
  const { streets } = area.index;
  const paces = await typicalPaces(area, pacer);
  await layLearned(paces, streets, speeds, pacer);
  const learned = [...streets.segmentId.keys()].filter((segment) => ownIds.has(streets.segmentId[segment]));
  const { bounds, pathOf } = frame(
    streets,
    viewOf(learned.map((segment) => pointAt(streets, streets.firstPoint[segment]))),
  );

  const bandsAt = (congestion: number): string[] => {
    const bands = [0, ...edges].map(() => '');
    for (const segment of learned) {
      const halves = [0, 1]
        .filter((way) => own.has(2 * streets.segmentId[segment] + way))
        .map((way) => 2 * segment + way);
      const pace = Math.max(
        ...halves.map((half) => paces.ticksPerMetre[half] * (1 + paces.congestible[half] * (congestion - 1))),
      );
      bands[edges.filter((edge) => TICKS_PER_SECOND / pace >= edge).length] += pathOf(segment);
    }
    return bands;
  };
  const isDrawn = streets.kinds.map((tags) => isRoad(tags) && !['service', 'track'].includes(highwayOf(tags)));
  const others = area.index.within(bounds).filter((segment) => isDrawn[streets.kindOf[segment]]);
  return { width: WIDTH, height: HEIGHT, others: others.map(pathOf).join(''), day: bandsAt(1), night: bandsAt(0) };
}
