// Learned speeds, laid over typical traffic. The keys are part of the file's format.
import { RADIANS_PER_DEGREE } from '../../geo/distance.ts';
import { MOST_CONGESTIBLE } from '../../scenario/leg-class.ts';
import { correctionsOf } from '../../scenario/speeds/corrections.ts';
import { type LearnedSpeeds, PLACE_LEVELS, type PlaceLevel } from '../../scenario/speeds/format.ts';
import type { Pacer } from '../pacer.ts';
import { DEGREES_PER_UNIT } from '../region/types.ts';
import { METRES_PER_TILE_UNIT, type Streets } from '../streets/streets.ts';
import { highwayOf, isCrossing } from '../tags/highways.ts';

/** Any other street is of one further class. */
const CLASSES = [
  /^motorway$/,
  /^trunk$/,
  /^(motorway|trunk)_link$/,
  /^primary/,
  /^secondary/,
  /^tertiary/,
  /^(residential|unclassified)$/,
];
const FAST_CLASSES = 3;
const CLASS_KEYS = CLASSES.length + 1;
const DISTRICT_METRES = 1500;
const NEIGHBOURHOOD_METRES = 400;
const CELLS_ACROSS = 2 ** 17;
/** A street with more typical congestion is in town. Town and country learn nothing from each other. */
const TOWN_SHARE = 0.02;

function cellOf({ firstPoint, lon, lat }: Streets, segment: number, metres: number): number {
  const [first, last] = [firstPoint[segment], firstPoint[segment + 1] - 1];
  const unitsPerCell = metres / METRES_PER_TILE_UNIT;
  const row = Math.floor((lat[first] + lat[last]) / 2 / unitsPerCell);
  const narrowing = Math.cos(row * unitsPerCell * DEGREES_PER_UNIT * RADIANS_PER_DEGREE);
  return row * CELLS_ACROSS + Math.floor((((lon[first] + lon[last]) / 2) * narrowing) / unitsPerCell);
}

/** Gives a half's key at a level, or `null` for a ferry, which keeps its timetable. `typicalShares` is per half. */
export function placeKeys(
  streets: Streets,
  typicalShares: Float32Array,
): (level: PlaceLevel, half: number) => number | null {
  const classes = streets.kinds.map((tags) => {
    const found = CLASSES.findIndex((pattern) => pattern.test(highwayOf(tags)));
    return isCrossing(tags) ? null : found < 0 ? CLASSES.length : found;
  });
  return (level, half) => {
    const segment = half >> 1;
    const roadClass = classes[streets.kindOf[segment]];
    if (roadClass === null) return null;
    if (level === 'street') return 2 * streets.segmentId[segment] + (half & 1);
    if (level === 'neighbourhood') return cellOf(streets, segment, NEIGHBOURHOOD_METRES) * CLASS_KEYS + roadClass;
    if (level === 'district') return cellOf(streets, segment, DISTRICT_METRES) * 2 + Number(roadClass < FAST_CLASSES);
    const inTown = Number(typicalShares[half] > TOWN_SHARE);
    return level === 'class' ? inTown * CLASS_KEYS + roadClass : inTown;
  };
}

export const withinShare = (share: number): number => Math.max(0, Math.min(MOST_CONGESTIBLE, share));

/** However the levels add up, no street is taken for more than this many times slower or quicker than is typical. */
const MOST_LOG_FACTOR = Math.log(8);

export const paceFactor = (logarithm: number): number =>
  Math.exp(Math.max(-MOST_LOG_FACTOR, Math.min(MOST_LOG_FACTOR, logarithm)));

/** Changes typical paces in place. */
export async function layLearned(
  { ticksPerMetre, congestible }: { ticksPerMetre: Float64Array; congestible: Float32Array },
  streets: Streets,
  speeds: LearnedSpeeds,
  pacer: Pacer,
): Promise<void> {
  const keyOf = placeKeys(streets, congestible);
  const levels = PLACE_LEVELS.map((level) => ({
    level,
    paces: correctionsOf(speeds, `pace.${level}`),
    shares: correctionsOf(speeds, `share.${level}`),
  }));
  await pacer.inRanges(ticksPerMetre.length, (from, to) => {
    for (let half = from; half < to; half++) {
      let [logarithm, share] = [0, congestible[half]];
      for (const { level, paces, shares } of levels) {
        const key = keyOf(level, half);
        if (key === null) break;
        logarithm += paces.get(key)?.value ?? 0;
        share += shares.get(key)?.value ?? 0;
      }
      ticksPerMetre[half] *= paceFactor(logarithm);
      congestible[half] = withinShare(share);
    }
  });
}
