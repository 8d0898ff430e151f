import { Flat, Ints } from '../../common/arrays';
import { jobAt } from '../constants/job';
import { matrices, modeCount } from '../constants/matrix';
import { depotCount, placeCount } from '../model/problem';
import { NONE } from '../model/units';
import { Vehicle } from '../model/vehicle';
import { Route } from './route';

/** Per second order of a pair, the leg from the first. Excess transit is measured against it. */
@unmanaged
export class DirectLegs {
  /** Per travel mode and then place. */
  private readonly times: Ints = Flat.of<i32>(modeCount * placeCount);
  private readonly steps: Ints = Flat.of<i32>(modeCount * placeCount);
  private readonly nodeOfPlace: Ints = Flat.of<i32>(placeCount);

  constructor() {
    for (let place = depotCount; place < placeCount; place++) {
      if (!jobAt(place).isSecond) continue;
      for (let mode = 0; mode < modeCount; mode++) this.set(mode, jobAt(place).partner, place);
    }
  }

  timesOf(vehicle: Vehicle): Ints {
    return this.times.from(vehicle.mode * placeCount);
  }

  stepsOf(vehicle: Vehicle): Ints {
    return this.steps.from(vehicle.mode * placeCount);
  }

  /** The direct leg of a pair depends on the headings that the route uses. */
  followHeadings(route: Route): void {
    for (let stop = 1; stop <= route.count; stop++) {
      const node = route.nodes[stop];
      const job = jobAt(node);
      if (job.partner === NONE) continue;
      this.nodeOfPlace[job.place] = node;
      if (job.isSecond) this.set(route.carrier.vehicle.mode, this.nodeOfPlace[job.partner], node);
    }
  }

  private set(mode: i32, first: i32, second: i32): void {
    const index = mode * placeCount + jobAt(second).place;
    this.times[index] = matrices[mode].time(first, second);
    this.steps[index] = matrices[mode].distance(first, second);
  }
}
