import { Flat } from '../../common/arrays';
import { Records } from '../../common/records';
import { LEG_CLASSES, trafficFrom, trafficSpeeds, trafficSteps } from '../model/problem';
import { NEVER, Ticks } from '../model/units';

export const FRACTION_BITS = 24;
/** A leg times a share must stay within 64 bits. */
const LARGEST_SHARE: f64 = 1000;

/** What the filters know of a step of traffic: the share of its matrix time that a leg takes in it. */
@unmanaged
export class StepPace {
  since: Ticks;
  until: Ticks;
  /** Of class 0, and what each further class adds to that. */
  share: f32;
  sharePerClass: f32;
  /** Per class, in fixed point and rounded down. */
  shares: Flat<i64>;
}

export let stepPaces = changetype<Records<StepPace>>(0);

export function describePaces(): void {
  stepPaces = Records.of<StepPace>(trafficSteps);
  for (let step = 0; step < trafficSteps; step++) {
    const pace = stepPaces[step];
    const speeds = trafficSpeeds.from(step * LEG_CLASSES);
    pace.since = trafficFrom[step];
    pace.until = step + 1 < trafficSteps ? trafficFrom[step + 1] : NEVER;
    pace.share = f32(1 / speeds[0]);
    pace.sharePerClass = f32(1 / speeds[1] - 1 / speeds[0]);
    pace.shares = Flat.of<i64>(LEG_CLASSES);
    for (let legClass = 0; legClass < LEG_CLASSES; legClass++)
      pace.shares[legClass] = i64(min(LARGEST_SHARE, 1 / speeds[legClass]) * f64(1 << FRACTION_BITS));
  }
}
