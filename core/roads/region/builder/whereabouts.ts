import { boundsOf, intersectBounds } from '../../../geo/bounds.ts';
import type { Bounds, LonLat } from '../../../geo/types.ts';
import type { Extract } from './extract.ts';
import type { Segments } from './segments.ts';
import { isFerry } from './street-tags.ts';

const LAND_SAMPLES = 2000;
const COUNTRY_SAMPLES = 40;
const MIN_POINTS_TO_TRIM = 200;
const OUTLIER_SHARE = 0.02;

export interface Whereabouts {
  bounds: Bounds;
  focus: Bounds;
  /** Junctions spread over the streets, which are therefore on land. */
  land: LonLat[];
  country: string | null;
  drivesOnLeft: boolean;
}

function sample<Item>(items: Item[], count: number): Item[] {
  const step = Math.ceil(items.length / count);
  return items.filter((_, index) => index % step === 0);
}

function commonest<Value>(values: Value[]): Value {
  const countOf = (value: Value): number => values.filter((other) => other === value).length;
  return values.reduce((best, value) => (countOf(value) > countOf(best) ? value : best));
}

function withoutOutliers(points: LonLat[]): Bounds {
  const [lons, lats] = [0, 1].map((axis) => Float64Array.from(points, (point) => point[axis]).sort());
  const first = Math.floor(points.length * OUTLIER_SHARE);
  const last = points.length - 1 - first;
  return [lons[first], lats[first], lons[last], lats[last]];
}

/** Where the streets are. Ferries are left out, since one may run to another continent. */
export async function whereaboutsOf(extract: Extract, segments: Segments): Promise<Whereabouts> {
  const all = Array.from({ length: segments.count }, (_, segment) => segment);
  const ashore = all.filter((segment) => !isFerry(extract.ways.tagSets[segments.tagSetOf(segment)]));
  const streets = ashore.length > 0 ? ashore : all;
  function* points(): Generator<LonLat> {
    for (const segment of streets) yield* extract.nodes.pointsOf(segments.nodesOf(segment));
  }
  let bounds = boundsOf(points());
  for (const limit of [extract.declaredBounds, extract.box])
    bounds = (limit && intersectBounds(bounds, limit)) ?? bounds;

  const land = sample(streets, LAND_SAMPLES).map((segment) => extract.nodes.pointOf(segments.fromNode(segment)));
  // The borders weigh more than the rest of the builder, so they are loaded only here.
  const { driveSide, iso1A2Code } = await import('@rapideditor/country-coder');
  const voters = sample(land, COUNTRY_SAMPLES);
  return {
    bounds,
    focus: land.length < MIN_POINTS_TO_TRIM ? bounds : withoutOutliers(land),
    land,
    country: commonest(voters.map((point) => iso1A2Code(point))),
    drivesOnLeft: commonest(voters.map((point) => driveSide(point))) === 'left',
  };
}
