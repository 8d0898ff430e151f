// The pace of every loaded street in traffic.

import { MOST_CONGESTIBLE } from '../../scenario/leg-class.ts';
import { TICKS_PER_SECOND } from '../../scenario/problem.ts';
import type { TravelMode } from '../../scenario/road-settings.ts';
import type { Traffic } from '../../scenario/traffic.ts';
import type { Pacer } from '../pacer.ts';
import type { Tags } from '../region/types.ts';
import type { Streets } from '../streets/streets.ts';
import type { Area } from '../streets/tiles.ts';
import type { Direction } from '../tags/access.ts';
import { topKph } from '../tags/speeds.ts';
import { defaultLimitsIn } from './default-limits.ts';
import { layLearned } from './learned.ts';
import { surroundingsIn } from './surroundings.ts';
import { streetKind, typicalPace } from './typical.ts';

/** Per half, without the turn at its end. */
export interface Paces {
  /** In traffic, during the working day. */
  ticksPerMetre: Float64Array;
  /** The share of that which is gone at dead of night. */
  congestible: Float32Array;
}

const METRES_PER_KM = 1000;

/** Works a value out once for each kind of street and direction, and gives it by half. */
async function byKind<Value>(
  { kinds, kindOf }: Streets,
  pacer: Pacer,
  find: (tags: Tags, direction: Direction) => Value,
): Promise<(half: number) => Value> {
  const values: Value[] = [];
  await pacer.each(kinds, (tags) => values.push(find(tags, 'forward'), find(tags, 'backward')));
  return (half) => values[2 * kindOf[half >> 1] + (half & 1)];
}

/** A car's. */
export async function typicalPaces(area: Area, pacer: Pacer): Promise<Paces> {
  const { streets } = area.index;
  const limits = defaultLimitsIn(area.region.info.country);
  const kindOf = await byKind(streets, pacer, (tags, direction) => streetKind(tags, direction, limits));
  const around = await surroundingsIn(area, pacer);
  const halves = 2 * streets.segmentCount;
  const paces = { ticksPerMetre: new Float64Array(halves), congestible: new Float32Array(halves) };
  await pacer.inRanges(halves, (from, to) => {
    for (let half = from; half < to; half++) {
      const { night, queues } = typicalPace(kindOf(half), around(half >> 1));
      paces.ticksPerMetre[half] = ((night + queues) * TICKS_PER_SECOND) / METRES_PER_KM;
      paces.congestible[half] = Math.min(MOST_CONGESTIBLE, queues / (night + queues));
    }
  });
  return paces;
}

/** A vehicle that cannot keep up with the cars gains that much less from an empty road. */
async function holdToTopSpeed(paces: Paces, streets: Streets, mode: TravelMode, pacer: Pacer): Promise<void> {
  const { ticksPerMetre, congestible } = paces;
  const leastOf = await byKind(streets, pacer, (tags, way) => (3.6 / topKph(tags, way, mode)) * TICKS_PER_SECOND);
  for (let half = 0; half < ticksPerMetre.length; half++) {
    const least = leastOf(half);
    if (least <= ticksPerMetre[half] * (1 - congestible[half])) continue;
    ticksPerMetre[half] = Math.max(least, ticksPerMetre[half]);
    congestible[half] = 1 - least / ticksPerMetre[half];
  }
}

export async function pacesInTraffic(area: Area, mode: TravelMode, { learned }: Traffic, pacer: Pacer): Promise<Paces> {
  const paces = await typicalPaces(area, pacer);
  if (learned) await layLearned(paces, area.index.streets, learned, pacer);
  await holdToTopSpeed(paces, area.index.streets, mode, pacer);
  return paces;
}
