// What each half and each junction costs a travel mode, before any barrier.
import { TICKS_PER_SECOND } from '../../scenario/problem.ts';
import type { Restriction, TravelMode } from '../../scenario/road-settings.ts';
import type { Pacer } from '../pacer.ts';
import type { Tags } from '../region/types.ts';
import type { Direction } from '../tags/access.ts';
import { classOf, isCrossing } from '../tags/highways.ts';
import type { Profile } from '../tags/profile.ts';
import { kphOn } from '../tags/speeds.ts';
import type { Paces } from '../traffic/paces.ts';
import type { TurnGraph } from './turn-graph.ts';

export interface Rates extends Paces {
  /** Per half, on its impedance. Infinity where the mode may not go. */
  factor: Float64Array;
  /** Per junction: 1 where a barrier node or a limit lets the mode through in no direction. */
  isShut: Uint8Array;
}

function productOf(restrictions: Iterable<Restriction>): number {
  let product = 1;
  for (const { factor } of restrictions) product *= factor;
  return product;
}

interface KindRate {
  restrictions: Restriction[];
  factor: number;
  ticksPerMetre: number;
}

function rateKind(tags: Tags, direction: Direction, mode: TravelMode, profile: Profile): KindRate {
  const prefersMain = mode.preferMainRoads && mode.minimises === 'time' && !profile.onFoot && !isCrossing(tags);
  const restrictions = profile.concerning(tags, direction);
  return {
    restrictions,
    factor: productOf(restrictions) * (prefersMain ? classOf(tags).reluctance : 1),
    ticksPerMetre: (3.6 / kphOn(tags, direction, mode)) * TICKS_PER_SECOND,
  };
}

export async function rateStreets(
  { streets, isUsable }: TurnGraph,
  mode: TravelMode,
  profile: Profile,
  pacer: Pacer,
): Promise<Rates> {
  const { kinds, kindOf, firstLeaving, leaving } = streets;
  const byKind: KindRate[] = [];
  await pacer.each(kinds, (tags) => {
    byKind.push(rateKind(tags, 'forward', mode, profile), rateKind(tags, 'backward', mode, profile));
  });
  const ticksPerMetre = new Float64Array(isUsable.length);
  const factor = new Float64Array(isUsable.length);
  for (let half = 0; half < isUsable.length; half++) {
    const kind = byKind[2 * kindOf[half >> 1] + (half & 1)];
    ticksPerMetre[half] = kind.ticksPerMetre;
    factor[half] = isUsable[half] ? kind.factor : Infinity;
  }

  // A gate or toll booth that is only avoided weighs on the segments that touch it, once each.
  const isShut = new Uint8Array(streets.junctionCount);
  const counted = new Map<number, Restriction[]>();
  await pacer.each(streets.junctionTags, ([junction, tags]) => {
    const restrictions = profile.concerning(tags, null);
    if (productOf(restrictions) === Infinity) isShut[junction] = 1;
    if (isShut[junction] || restrictions.length === 0) return;
    for (const out of leaving.subarray(firstLeaving[junction], firstLeaving[junction + 1])) {
      for (const half of [out, out ^ 1]) {
        const known = counted.get(half) ?? byKind[2 * kindOf[half >> 1] + (half & 1)].restrictions;
        const further = restrictions.filter((restriction) => !known.includes(restriction));
        factor[half] *= productOf(further);
        counted.set(half, [...known, ...further]);
      }
    }
  });
  return { ticksPerMetre, congestible: new Float32Array(isUsable.length), factor, isShut };
}
