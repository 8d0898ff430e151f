// Lists the routes worth scanning for an order, without a branch or a look at the routes themselves.
import { Flat, Ints } from '../../common/arrays';
import { vehicleCount } from '../model/problem';
import { NONE } from '../model/units';
import { working } from '../plan/idle';
import { neighbourCount, neighboursOf } from '../plan/neighbours';
import { spareLoads, vehicleOf } from '../plan/plan';
import { below } from '../random';

const NEIGHBOURS = 30;

/** The vehicles that may have room for the order, and those that do not. */
export let roomy = changetype<Ints>(0);
export let roomyCount = 0;
export let full = changetype<Ints>(0);
export let fullCount = 0;

let near = changetype<Ints>(0);
/** Per vehicle, the last listing that held it. */
let listedIn = changetype<Ints>(0);
let listing = 0;

export function prepareNearby(): void {
  roomy = Flat.of<i32>(vehicleCount + 1);
  full = Flat.of<i32>(vehicleCount + 1);
  near = Flat.of<i32>(65);
  listedIn = Flat.of<i32>(vehicleCount);
}

/** The routes that hold a near neighbour of the order or of its partner. */
export function listRoutesNear(place: i32, partner: i32, load: f64): void {
  const vehicles = vehicleOf;
  const list = near;
  const last = min(neighbourCount, NEIGHBOURS);
  const now = ++listing;
  // One bit a vehicle. In a large fleet two share a bit, and the farther is passed over this once.
  let seen: u64 = 0;
  let count = 0;
  for (let half = place; half !== NONE; half = half === place ? partner : NONE) {
    const neighbours = neighboursOf(half);
    for (let index = 0; index < last; index++) {
      const vehicle = vehicles[neighbours[index]];
      const bit = u64(vehicle !== NONE) << u64(vehicle + (vehicle >> 6) * now);
      list[count] = vehicle;
      count += i32((bit & ~seen) !== 0);
      seen |= bit;
    }
  }
  let withRoom = 0;
  for (let index = 0; index < count; index++) {
    const vehicle = list[index];
    listedIn[vehicle] = now;
    roomy[withRoom] = vehicle;
    full[index - withRoom] = vehicle;
    withRoom += i32(spareLoads[vehicle] >= load);
  }
  roomyCount = withRoom;
  fullCount = count - withRoom;
}

/** Of at most so many other routes, those that may have room. */
export function listOtherRoutes(most: i32, load: f64): void {
  const size = working.size;
  const members = working.members;
  const spare = spareLoads;
  const list = roomy;
  let count = 0;
  for (let index = below(size), left = min(size, most); left > 0; left--) {
    const vehicle = members[index];
    list[count] = vehicle;
    count += i32(listedIn[vehicle] !== listing) & i32(spare[vehicle] >= load);
    index = index + 1 === size ? 0 : index + 1;
  }
  roomyCount = count;
  fullCount = 0;
}
