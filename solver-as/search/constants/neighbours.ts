import { Flat, Ints } from '../../common/arrays';
import { dayCount, depotCount, placeCount, vehicleCount } from '../model/problem';
import { NEVER } from '../model/units';
import { carriers } from './fleet';
import { Job, jobAt, jobsOn } from './job';
import { matrices } from './matrix';

const WAIT_WEIGHT = 0.1;
const MOST_NEIGHBOURS = 100;
/** Added between orders that no vehicle may serve both of, so that they come after all others. */
const APART = NEVER >> 1;

export let neighbourCount = 0;
let neighbours = changetype<Ints>(0);

/** The nearest other orders in place and time, nearest first. */
export function neighboursOf(place: i32): Ints {
  return neighbours.from((place - depotCount) * neighbourCount);
}

/** How badly the windows suit a leg: part of the wait that it forces, plus the lateness that it forces. */
function misfit(from: Job, to: Job, time: i32): f64 {
  const wait = f64(to.open) - f64(min(from.deadline, from.punctualUntil)) - f64(from.service + time);
  const late = f64(from.open) + f64(from.service + time) - f64(min(to.deadline, to.punctualUntil));
  return WAIT_WEIGHT * max(0, wait) + max(0, late);
}

/** On the day that suits both best. */
function remoteness(one: i32, other: i32, time: i32): i32 {
  let added: f64 = Infinity;
  for (let day = 0; day < dayCount; day++) {
    const first = jobsOn(day).at(one);
    const second = jobsOn(day).at(other);
    if (dayCount > 1 && min(first.deadline, second.deadline) < 0) continue;
    added = min(added, min(misfit(first, second, time), misfit(second, first, time)));
    if (added === 0) break;
  }
  return i32(min(f64(NEVER), f64(time) + added));
}

/** Per place, a bit for each such kind of vehicle. In a very mixed fleet several kinds share a bit. */
function kindsThatMayServe(): Flat<u64> {
  const servers = Flat.of<u64>(placeCount);
  // Vehicles get their kinds in order, so each new kind is the next number.
  for (let vehicle = 0, kind = 0; vehicle < vehicleCount; vehicle++) {
    const carrier = carriers[vehicle];
    if (carrier.kind !== kind) continue;
    for (let place = depotCount; place < placeCount; place++)
      servers[place] |= u64(carrier.mayServe(jobAt(place))) << u64(kind);
    kind++;
  }
  return servers;
}

function offer(list: Ints, times: Ints, size: i32, place: i32, time: i32): i32 {
  let slot = min(size, neighbourCount - 1);
  for (; slot > 0 && times[slot - 1] > time; slot--) {
    list[slot] = list[slot - 1];
    times[slot] = times[slot - 1];
  }
  list[slot] = place;
  times[slot] = time;
  return min(size + 1, neighbourCount);
}

export function findNeighbours(mindsWindows: bool): void {
  const orders = placeCount - depotCount;
  neighbourCount = max(0, min(MOST_NEIGHBOURS, orders - 1));
  neighbours = Flat.of<i32>(orders * neighbourCount);
  const times = Flat.of<i32>(neighbourCount);
  const matrix = matrices[0];
  const servers = kindsThatMayServe();
  for (let place = depotCount; place < placeCount; place++) {
    const list = neighboursOf(place);
    const row = matrix.times.from(place * matrix.width);
    let size = 0;
    let farthest = NEVER + 1;
    // Orders are numbered along a curve through the map, so going outwards meets the nearest early.
    for (let offset = 1; offset < orders; offset++) {
      let other = offset & 1 ? place + ((offset + 1) >> 1) : place - (offset >> 1);
      other += other < depotCount ? orders : other >= placeCount ? -orders : 0;
      if (row[other] >= farthest) continue;
      let time = mindsWindows ? remoteness(place, other, row[other]) : row[other];
      if ((servers[place] & servers[other]) === 0) time = min(NEVER, time + APART);
      if (time >= farthest) continue;
      size = offer(list, times, size, other, time);
      if (size === neighbourCount) farthest = times[size - 1];
    }
  }
}
