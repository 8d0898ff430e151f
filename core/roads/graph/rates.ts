// What each half and each junction costs a travel mode, before any barrier.
import { TICKS_PER_SECOND } from '../../scenario/problem.ts';
import type { Restriction, TravelMode } from '../settings.ts';
import { classOf, isCrossing } from '../tags/highways.ts';
import type { Profile } from '../tags/profile.ts';
import { kphOn } from '../tags/speeds.ts';
import { directionOf, type TurnGraph } from './turn-graph.ts';

export interface Rates {
  /** Per half. */
  ticksPerMetre: Float64Array;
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

export function rateStreets({ streets, isUsable }: TurnGraph, mode: TravelMode, profile: Profile): Rates {
  const { kinds, kindOf, firstLeaving, leaving } = streets;
  const prefersMain = mode.preferMainRoads && mode.minimises === 'time' && !profile.onFoot;
  const byKind = kinds.flatMap((tags) =>
    [0, 1].map((half) => {
      const restrictions = profile.concerning(tags, directionOf(half));
      const reluctance = prefersMain && !isCrossing(tags) ? classOf(tags).reluctance : 1;
      const ticksPerMetre = (3.6 / kphOn(tags, directionOf(half), mode)) * TICKS_PER_SECOND;
      return { restrictions, factor: productOf(restrictions) * reluctance, ticksPerMetre };
    }),
  );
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
  for (const [junction, tags] of streets.junctionTags) {
    const restrictions = profile.concerning(tags, null);
    if (productOf(restrictions) === Infinity) isShut[junction] = 1;
    if (isShut[junction] || restrictions.length === 0) continue;
    for (const out of leaving.subarray(firstLeaving[junction], firstLeaving[junction + 1])) {
      for (const half of [out, out ^ 1]) {
        const known = counted.get(half) ?? byKind[2 * kindOf[half >> 1] + (half & 1)].restrictions;
        const further = restrictions.filter((restriction) => !known.includes(restriction));
        factor[half] *= productOf(further);
        counted.set(half, [...known, ...further]);
      }
    }
  }
  return { ticksPerMetre, factor, isShut };
}
