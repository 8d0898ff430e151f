// A given matrix never gets typical traffic, so the random instances are given it by hand.
import { seededRandom } from '../../bench/search/random.ts';
import type { Instance } from '../../core/plan/model/types.ts';
import { NO_WAY } from '../../core/roads/travel.ts';
import { CONGESTION_CLASSES } from '../../core/scenario/leg-class.ts';

const FIFTY_MINUTES = 300_000;

/** Gives every leg a class at random, and every step of traffic a congestion. Times must be multiples of 16 ticks. */
export function congested({ problem, travel, weights }: Instance, seed: number): Instance {
  const random = seededRandom(seed);
  const flat = Array.from({ length: 12 }, (_, step) => ({ from: step * FIFTY_MINUTES, speedFactor: 1 }));
  const traffic = (problem.traffic.length > 0 ? problem.traffic : flat).map((step) => ({
    ...step,
    congestion: random.pick([0, 0.6, 0.9, 1.3, 1.8]),
  }));
  const classed = (time: number): number =>
    time > 0 && time < NO_WAY ? time + random.between(0, CONGESTION_CLASSES - 1) : time;
  const matrices = travel.matrices.map((matrix) => ({ ...matrix, times: matrix.times.map(classed) }));
  return { problem: { ...problem, traffic }, travel: { ...travel, matrices }, weights };
}
