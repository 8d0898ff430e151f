// The constants of the problem. `beginProblem` sets them once, and input.ts fills the lists before anything reads
// them. Places are the depots and then the orders.
import { Doubles, Flat, Ints } from '../../common/arrays';
import { Pin, Place } from './place';
import { NEVER, NONE } from './units';
import { BreakKind, Vehicle } from './vehicle';

export const LEG_CLASSES = 16;
/** A spell is so many bits of the clock: about eleven minutes. */
export const SPELL_BITS = 16;

export let depotCount: i32 = 0;
export let placeCount: i32 = 0;
export let nodeCount: i32 = 0;
export let vehicleCount: i32 = 0;
/** The working days, each of which has its own windows. */
export let dayCount: i32 = 0;
export let dimensions: i32 = 0;
export let specialtyWords: i32 = 0;
export let breakKind: BreakKind = BreakKind.Window;
export let places = changetype<Flat<Place>>(0);
export let vehicles = changetype<Flat<Vehicle>>(0);
/** A node whose place is a depot stands, among a route's visits, for a renewal there. NONE only starts a route. */
export let placeOfNode = changetype<Ints>(0);
/** Step `i` holds from `trafficFrom[i]` to the next; the first from 0 and the last for ever. 0 steps is flat. */
export let trafficSteps: i32 = 0;
export let trafficFrom = changetype<Ints>(0);
/** Per step and then class of leg, as a factor on the speed of the matrix. */
export let trafficSpeeds = changetype<Doubles>(0);
/** Per spell, a step that holds as it begins, or just before. */
export let stepOfSpell = changetype<Ints>(0);

export function beginProblem(
  depots: i32,
  orders: i32,
  nodes: i32,
  fleetSize: i32,
  days: i32,
  loadDimensions: i32,
  wordsOfSpecialties: i32,
  kindOfBreaks: BreakKind,
  stepsOfTraffic: i32,
): void {
  depotCount = depots;
  placeCount = depots + orders;
  nodeCount = nodes;
  vehicleCount = fleetSize;
  dayCount = days;
  dimensions = loadDimensions;
  specialtyWords = wordsOfSpecialties;
  breakKind = kindOfBreaks;
  trafficSteps = stepsOfTraffic;
  places = Flat.of<Place>(placeCount);
  vehicles = Flat.of<Vehicle>(fleetSize);
  placeOfNode = Flat.of<i32>(nodes);
  for (let node = 0; node < nodes; node++) placeOfNode[node] = NONE;
  trafficFrom = Flat.of<i32>(stepsOfTraffic);
  trafficSpeeds = Flat.of<f64>(stepsOfTraffic * LEG_CLASSES);
  stepOfSpell = Flat.of<i32>(stepsOfTraffic > 0 ? (NEVER >> SPELL_BITS) + 1 : 0);
}

export function hasSpecialties(vehicle: Vehicle, order: Place): bool {
  for (let word = 0; word < specialtyWords; word++) {
    if (order.specialties[word] & ~vehicle.specialties[word]) return false;
  }
  return true;
}

export function isPinned(order: Place): bool {
  return order.pin === Pin.Sequence || order.pin === Pin.Route;
}
