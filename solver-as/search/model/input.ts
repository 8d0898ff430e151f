// The calls by which the host describes a problem, after `beginProblem`. core/kernel/problem.ts makes them.
import { Doubles, Flat, Ints, reserve } from '../../common/arrays';
import { Pin, Place } from './place';
import {
  dayCount,
  depotCount,
  LEG_CLASSES,
  placeOfNode,
  places,
  SPELL_BITS,
  stepOfSpell,
  trafficFrom,
  trafficSpeeds,
  vehicles,
} from './problem';
import { NONE, Ticks } from './units';
import { Break, Vehicle } from './vehicle';
import { newWindows, Windows } from './windows';

let inbox = changetype<Doubles>(0);
let inboxLength = 0;

/** A buffer for a list that the next call reads and does not keep. */
export function openInbox(length: i32): Doubles {
  if (length > inboxLength) {
    inboxLength = length * 2;
    inbox = Flat.of<f64>(inboxLength);
  }
  return inbox;
}

/** For a list that the problem keeps. */
export function newDoubles(length: i32): Doubles {
  return Flat.of<f64>(length);
}

export function newInts(length: i32): Ints {
  return Flat.of<i32>(length);
}

export function setNode(node: i32, place: i32): void {
  placeOfNode[node] = place;
}

/** `speeds` has one for each class of leg. */
export function setTrafficStep(step: i32, from: Ticks, until: Ticks, speeds: Doubles): void {
  trafficFrom[step] = from;
  for (let legClass = 0; legClass < LEG_CLASSES; legClass++)
    trafficSpeeds[step * LEG_CLASSES + legClass] = speeds[legClass];
  for (let spell = (from >> SPELL_BITS) + 1; spell <= until >> SPELL_BITS; spell++) stepOfSpell[spell] = step;
}

export function addPlace(place: i32): void {
  const added = changetype<Place>(reserve(offsetof<Place>()));
  added.windowsByDay = Flat.of<Windows>(dayCount);
  added.partner = NONE;
  places[place] = added;
}

/** `bounds` holds each window's opening, close and deadline. */
export function setWindows(place: i32, day: i32, count: i32, bounds: Doubles): void {
  const added = places[place];
  added.windowsByDay[day] = newWindows(count, bounds);
  added.firstWindows = added.windowsByDay[0];
}

export function setOrder(
  place: i32,
  serviceTime: Ticks,
  setupTime: Ticks,
  inbound: Ticks,
  outbound: Ticks,
  revenue: f64,
  aboard: bool,
  delivery: Doubles,
  pickup: Doubles,
  specialties: Ints,
): void {
  const order = places[place];
  order.serviceTime = serviceTime;
  order.setupTime = setupTime;
  order.inbound = inbound;
  order.outbound = outbound;
  order.revenue = revenue;
  order.aboard = aboard;
  order.delivery = delivery;
  order.pickup = pickup;
  order.specialties = specialties;
}

export function setPin(place: i32, pin: Pin, vehicle: i32, rank: i32): void {
  const order = places[place];
  order.pin = pin;
  order.pinnedVehicle = vehicle;
  order.pinnedRank = rank;
}

export function setPair(first: i32, second: i32, maxTransit: Ticks): void {
  places[first].partner = second;
  places[first].maxTransit = maxTransit;
  places[second].partner = first;
  places[second].maxTransit = maxTransit;
  places[second].isSecond = true;
}

export function addVehicle(
  index: i32,
  start: i32,
  end: i32,
  mode: i32,
  followsTraffic: bool,
  underway: bool,
  capacity: Doubles,
  pickedUp: Doubles,
  specialties: Ints,
  breakCount: i32,
): void {
  const vehicle = changetype<Vehicle>(reserve(offsetof<Vehicle>()));
  vehicle.index = index;
  vehicle.start = start;
  vehicle.end = end;
  vehicle.mode = mode;
  vehicle.followsTraffic = followsTraffic;
  vehicle.underway = underway;
  vehicle.capacity = capacity;
  vehicle.pickedUp = pickedUp;
  vehicle.specialties = specialties;
  vehicle.breaks = Flat.of<Break>(breakCount);
  vehicles[index] = vehicle;
}

export function setTimes(
  index: i32,
  day: i32,
  earliestStart: Ticks,
  latestStart: Ticks,
  latestEnd: Ticks,
  startServiceTime: Ticks,
  endServiceTime: Ticks,
  arriveDepartDelay: Ticks,
  maxTravelAfterLastBreak: Ticks,
  serviceFactor: f64,
): void {
  const vehicle = vehicles[index];
  vehicle.day = day;
  vehicle.earliestStart = earliestStart;
  vehicle.latestStart = latestStart;
  vehicle.latestEnd = latestEnd;
  vehicle.startServiceTime = startServiceTime;
  vehicle.endServiceTime = endServiceTime;
  vehicle.arriveDepartDelay = arriveDepartDelay;
  vehicle.maxTravelAfterLastBreak = maxTravelAfterLastBreak;
  vehicle.serviceFactor = serviceFactor;
}

export function setLimit(index: i32, code: i32, value: f64): void {
  vehicles[index].setLimit(code, value);
}

export function setCosts(
  index: i32,
  fixedCost: f64,
  costPerTick: f64,
  overtimeStart: Ticks,
  overtimeCostPerTick: f64,
  costPerStep: f64,
): void {
  const vehicle = vehicles[index];
  vehicle.fixedCost = fixedCost;
  vehicle.costPerTick = costPerTick;
  vehicle.overtimeStart = overtimeStart;
  vehicle.overtimeCostPerTick = overtimeCostPerTick;
  vehicle.costPerStep = costPerStep;
}

export function setPenalties(index: i32, perLateTick: f64, perExcessTick: f64): void {
  vehicles[index].perLateTick = perLateTick;
  vehicles[index].perExcessTick = perExcessTick;
}

export function addBreak(
  index: i32,
  serviceTime: Ticks,
  paid: bool,
  skipIfFinished: bool,
  limit: Ticks,
  open: Ticks,
  close: Ticks,
  deadline: Ticks,
): void {
  const pause = changetype<Break>(reserve(offsetof<Break>()));
  pause.serviceTime = serviceTime;
  pause.paid = paid;
  pause.skipIfFinished = skipIfFinished;
  pause.limit = limit;
  pause.open = open;
  pause.close = close;
  pause.deadline = deadline;
  const vehicle = vehicles[index];
  vehicle.breaks[vehicle.breakCount++] = pause;
}

/** Per depot a service time, or NONE. */
export function setRenewals(index: i32, serviceTimes: Ints): void {
  const vehicle = vehicles[index];
  vehicle.renewalTime = serviceTimes;
  for (let depot = 0; depot < depotCount; depot++) vehicle.renewalCount += i32(vehicle.renewalTime[depot] !== NONE);
}

/** Per place a penalty. */
export function setOrderPenalties(index: i32, penalties: Doubles): void {
  vehicles[index].hasOrderPenalty = true;
  vehicles[index].orderPenalty = penalties;
}
