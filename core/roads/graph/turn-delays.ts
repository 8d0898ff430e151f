// How long each turn takes a travel mode, and whether it may make it at all.
import { TICKS_PER_SECOND } from '../../scenario/problem.ts';
import type { TravelMode, UTurnPolicy } from '../../scenario/road-settings.ts';
import type { Pacer } from '../pacer.ts';
import { isTruckTime } from '../tags/speeds.ts';
import type { Rates } from './rates.ts';
import type { TurnGraph } from './turn-graph.ts';

export const FORBIDDEN = -1;

const STRAIGHT_DEGREES = 30;
/** For a right angle; sharper turns take longer. */
const NEAR_SIDE_SECONDS = 3;
const ACROSS_TRAFFIC_SECONDS = 7;
const U_TURN_SECONDS = 20;
const TRUCK_SLOWNESS = 1.5;
const CONTROL_SECONDS = new Map([
  ['traffic_signals', 4],
  ['stop', 3],
  ['toll_booth', 15],
]);

function allowsUTurn(policy: UTurnPolicy, isDeadEnd: boolean, isIntersection: boolean): boolean {
  if (policy === 'ALLOW_DEAD_ENDS_AND_INTERSECTIONS_ONLY') return isDeadEnd || isIntersection;
  return policy === 'ALLOW_UTURNS' || (policy === 'ALLOW_DEAD_ENDS_ONLY' && isDeadEnd);
}

/** `degrees` is positive towards the kerb. */
function turningSeconds(degrees: number): number {
  if (Math.abs(degrees) < STRAIGHT_DEGREES) return 0;
  return ((degrees > 0 ? NEAR_SIDE_SECONDS : ACROSS_TRAFFIC_SECONDS) * Math.abs(degrees)) / 90;
}

/** Per turn, in ticks, or FORBIDDEN. */
export async function delayTurns(
  { streets, nodeCount, halfOf, isStreet, firstTurn, turnHead }: TurnGraph,
  { factor, isShut }: Rates,
  mode: TravelMode,
  drivesOnLeft: boolean,
  pacer: Pacer,
): Promise<Int32Array> {
  const { junctionOf, bearing, junctionCount } = streets;
  const hasDelays = mode.time !== 'WalkTime' && mode.time !== 'TimeAt1KPH';
  const ticksPerSecond = hasDelays ? TICKS_PER_SECOND * (isTruckTime(mode) ? TRUCK_SLOWNESS : 1) : 0;
  const streetsAt = new Uint16Array(junctionCount);
  const exitsAt = new Uint16Array(junctionCount);
  for (let half = 0; half < junctionOf.length; half++) {
    streetsAt[junctionOf[half]] += isStreet[half >> 1];
    if (factor[half] < Infinity) exitsAt[junctionOf[half]]++;
  }
  const controlSeconds = new Uint8Array(junctionCount);
  for (const [junction, { highway, barrier }] of streets.junctionTags) {
    controlSeconds[junction] = CONTROL_SECONDS.get(highway) ?? CONTROL_SECONDS.get(barrier) ?? 0;
  }
  const delays = new Int32Array(turnHead.length).fill(FORBIDDEN);
  await pacer.inRanges(nodeCount, (from, to) => {
    for (let node = from; node < to; node++) {
      const back = halfOf[node] ^ 1;
      const junction = junctionOf[back];
      const isIntersection = streetsAt[junction] > 2;
      if (factor[back ^ 1] === Infinity) continue;
      for (let turn = firstTurn[node]; turn < firstTurn[node + 1]; turn++) {
        const next = halfOf[turnHead[turn]];
        if (factor[next] === Infinity) continue;
        if (next === back) {
          const isDeadEnd = isShut[junction] === 1 || exitsAt[junction] === 1;
          if (allowsUTurn(mode.uTurns, isDeadEnd, isIntersection)) delays[turn] = U_TURN_SECONDS * ticksPerSecond;
        } else if (!isShut[junction]) {
          const clockwise = ((bearing[next] - bearing[back] + 360) % 360) - 180;
          const seconds = isIntersection ? turningSeconds(drivesOnLeft ? -clockwise : clockwise) : 0;
          delays[turn] = Math.round((seconds + controlSeconds[junction]) * ticksPerSecond);
        }
      }
    }
  });
  return delays;
}
