// The calls by which the host describes a problem. Lists come in through one shared buffer of doubles.
import { Doubles, Flat, Ints, reserve } from '../../common/arrays';
import { Pin, Place } from './place';
import {
  depotCount,
  dimensions,
  placeCount,
  placeOfNode,
  places,
  specialtyWords,
  trafficFrom,
  trafficSpeed,
  vehicles,
} from './problem';
import { NONE, Ticks } from './units';
import { Break, Vehicle } from './vehicle';

export let inbox = changetype<Doubles>(0);
let inboxLength = 0;

/** The address of a buffer for `length` doubles, which the next call reads. */
export function openInbox(length: i32): usize {
  if (length > inboxLength) {
    inboxLength = length * 2;
    inbox = Flat.of<f64>(inboxLength);
  }
  return inbox.address(0);
}

export function takeDoubles(first: i32, length: i32): Doubles {
  const copy = Flat.of<f64>(length);
  for (let index = 0; index < length; index++) copy[index] = inbox[first + index];
  return copy;
}

export function takeInts(first: i32, length: i32): Ints {
  const copy = Flat.of<i32>(length);
  for (let index = 0; index < length; index++) copy[index] = i32(inbox[first + index]);
  return copy;
}

export function setNode(node: i32, place: i32): void {
  placeOfNode[node] = place;
}

export function setTrafficStep(step: i32, from: Ticks, speed: f64): void {
  trafficFrom[step] = from;
  trafficSpeed[step] = speed;
}

export function addPlace(index: i32, open: Ticks, close: Ticks, deadline: Ticks): void {
  const place = changetype<Place>(reserve(offsetof<Place>()));
  place.windowCount = 1;
  place.open1 = open;
  place.close1 = close;
  place.deadline1 = deadline;
  place.partner = NONE;
  places[index] = place;
}

export function setSecondWindow(index: i32, open: Ticks, close: Ticks, deadline: Ticks): void {
  const place = places[index];
  place.windowCount = 2;
  place.open2 = open;
  place.close2 = close;
  place.deadline2 = deadline;
}

/** The inbox holds the delivery, the pickup and the specialty words. */
export function setOrder(
  index: i32,
  service: Ticks,
  inbound: Ticks,
  outbound: Ticks,
  revenue: f64,
  aboard: bool,
): void {
  const order = places[index];
  order.serviceTime = service;
  order.inbound = inbound;
  order.outbound = outbound;
  order.revenue = revenue;
  order.aboard = aboard;
  order.delivery = takeDoubles(0, dimensions);
  order.pickup = takeDoubles(dimensions, dimensions);
  order.specialties = takeInts(2 * dimensions, specialtyWords);
}

export function setPin(index: i32, pin: Pin, vehicle: i32, rank: i32): void {
  const order = places[index];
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

/** The inbox holds the capacity, what is picked up already and the specialty words. */
export function addVehicle(
  index: i32,
  start: i32,
  end: i32,
  mode: i32,
  followsTraffic: bool,
  underway: bool,
  breakCount: i32,
): void {
  const vehicle = changetype<Vehicle>(reserve(offsetof<Vehicle>()));
  vehicle.index = index;
  vehicle.start = start;
  vehicle.end = end;
  vehicle.mode = mode;
  vehicle.followsTraffic = followsTraffic;
  vehicle.underway = underway;
  vehicle.capacity = takeDoubles(0, dimensions);
  vehicle.pickedUp = takeDoubles(dimensions, dimensions);
  vehicle.specialties = takeInts(2 * dimensions, specialtyWords);
  vehicle.breaks = Flat.of<Break>(breakCount);
  vehicles[index] = vehicle;
}

export function setShift(index: i32, earliest: Ticks, latest: Ticks, load: Ticks, unload: Ticks, delay: Ticks): void {
  const vehicle = vehicles[index];
  vehicle.earliestStart = earliest;
  vehicle.latestStart = latest;
  vehicle.startServiceTime = load;
  vehicle.endServiceTime = unload;
  vehicle.arriveDepartDelay = delay;
}

export function setLimits(index: i32, orders: i32, total: Ticks, travel: Ticks, afterBreak: Ticks, steps: f64): void {
  const vehicle = vehicles[index];
  vehicle.maxOrders = orders;
  vehicle.maxTotalTime = total;
  vehicle.maxTravelTime = travel;
  vehicle.maxTravelAfterLastBreak = afterBreak;
  vehicle.maxSteps = steps;
}

export function setCosts(index: i32, fixed: f64, perTick: f64, overtime: Ticks, perOvertime: f64, perStep: f64): void {
  const vehicle = vehicles[index];
  vehicle.fixedCost = fixed;
  vehicle.costPerTick = perTick;
  vehicle.overtimeStart = overtime;
  vehicle.overtimeCostPerTick = perOvertime;
  vehicle.costPerStep = perStep;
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

/** The inbox holds a service time, or NONE, per depot. */
export function setRenewals(index: i32): void {
  const vehicle = vehicles[index];
  vehicle.renewalTime = takeInts(0, depotCount);
  for (let depot = 0; depot < depotCount; depot++) vehicle.renewalCount += i32(vehicle.renewalTime[depot] !== NONE);
}

/** The inbox holds a penalty per place. */
export function setZone(index: i32): void {
  vehicles[index].hasZone = true;
  vehicles[index].zonePenalty = takeDoubles(0, placeCount);
}
