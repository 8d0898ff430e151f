// How far the time at an order depends on the vehicle, and on the stop before.
import { depotCount, nodeCount, placeOfNode, vehicleCount, vehicles } from '../model/problem';
import { NONE } from '../model/units';
import { matrices, modeCount } from './matrix';

export let hasServiceFactors = false;
export let leastServiceFactor: f64 = Infinity;
export let greatestServiceFactor: f64 = 0;

export function surveyServiceFactors(): void {
  for (let index = 0; index < vehicleCount; index++) {
    const factor = vehicles[index].serviceFactor;
    hasServiceFactors = hasServiceFactors || factor !== 1;
    leastServiceFactor = min(leastServiceFactor, factor);
    greatestServiceFactor = max(greatestServiceFactor, factor);
  }
  leastServiceFactor = min(leastServiceFactor, greatestServiceFactor);
}

/** Whether the node can be reached in no time from another order, or from where a vehicle under way stands. */
export function sharesDoor(node: i32): bool {
  for (let mode = 0; mode < modeCount; mode++) {
    const matrix = matrices[mode];
    const waysIn = matrix.timesInto.from(node * matrix.intoStep);
    const stride = i32(matrix.intoStride >> 2);
    for (let from = depotCount; from < nodeCount; from++) {
      const place = placeOfNode[from];
      if (waysIn[from * stride] === 0 && place !== placeOfNode[node] && (place === NONE || place >= depotCount))
        return true;
    }
  }
  return false;
}
