// Lays a draft out as the day to be timed.
import { Place } from '../model/place';
import { depotCount, placeOfNode, places, trafficSpeed, trafficSteps } from '../model/problem';
import { NEVER, NONE, Ticks } from '../model/units';
import { Vehicle } from '../model/vehicle';
import { day, departureOffset, FIRST_VISIT, rides, START_DEPOT, Stop, stops } from './day';
import { Draft } from './outcome';
import { Waiver } from './rules';
import { firstVisitOf } from './sequence';

/** Lateness that breaks a rule outweighs this many times as much of any other time. */
const WAIVED_LATENESS = 1000;

function setWindow(stop: Stop, open: Ticks, close: Ticks): void {
  stop.open = open;
  stop.close = close;
  stop.deadline = close;
  stop.twoWindows = false;
}

function copyWindows(stop: Stop, place: Place): void {
  stop.open = place.open1;
  stop.close = place.close1;
  stop.deadline = place.deadline1;
  stop.twoWindows = place.windowCount === 2;
  if (place.deadline1 > place.close1) day.hasSoftWindows = true;
  if (!stop.twoWindows) return;
  stop.open2 = place.open2;
  stop.close2 = place.close2;
  stop.deadline2 = place.deadline2;
  day.hasSecondWindows = true;
  if (place.deadline2 > place.close2) day.hasSoftWindows = true;
}

function setDepot(stop: Stop, place: i32, service: Ticks, hasWindows: bool): void {
  stop.service = place === NONE ? 0 : service;
  if (place !== NONE && hasWindows) copyWindows(stop, places[place]);
  else setWindow(stop, 0, NEVER);
}

/** A leg with no way takes no time: the route is refused, or blamed, for that alone. */
function setLeg(stop: Stop, time: Ticks, steps: i32, delay: Ticks): void {
  const moves = time < NEVER && (time | steps) !== 0;
  stop.drive = moves ? time : 0;
  stop.delay = moves ? delay : 0;
  stop.leg = stop.drive + stop.delay;
}

function addRide(vehicle: Vehicle, draft: Draft, visit: i32, index: i32): void {
  const second = places[index];
  if (second.maxTransit >= NEVER && vehicle.perExcessTick === 0) return;
  const first = firstVisitOf(draft, visit, second);
  if (first === NONE) return;
  const ride = rides[day.rideCount++];
  const time = draft.directTimes[index];
  const delay = (time | draft.directSteps[index]) !== 0 ? vehicle.arriveDepartDelay : 0;
  ride.first = first + FIRST_VISIT;
  ride.second = visit + FIRST_VISIT;
  ride.maxTransit = second.maxTransit;
  ride.direct = min(time + delay, NEVER);
}

function readVisits(vehicle: Vehicle, draft: Draft, waived: i32): void {
  let inbound = 0;
  let outbound = NEVER;
  const count = draft.count;
  const delay = vehicle.arriveDepartDelay;
  for (let visit = 0; visit < count; visit++) {
    const stop = stops[visit + FIRST_VISIT];
    const index = placeOfNode[draft.nodes[visit]];
    const place = places[index];
    const time = draft.legTimes[visit];
    const steps = draft.legSteps[visit];
    inline.always(setLeg(stop, time, steps, delay));
    inline.always(copyWindows(stop, place));
    if (index < depotCount) {
      stop.service = vehicle.renewalCount === 0 ? 0 : max(0, vehicle.renewalTime[index]);
      continue;
    }
    stop.service = place.serviceTime;
    inbound = max(inbound, place.inbound);
    outbound = min(outbound, place.outbound);
    if (place.isSecond) addRide(vehicle, draft, visit, index);
  }
  setLeg(stops[day.last], draft.legTimes[count], draft.legSteps[count], delay);
  const earliest = max(0, vehicle.earliestStart);
  let ready = waived & Waiver.Inbound ? 0 : inbound;
  if (waived & Waiver.StartsLast) ready = min(inbound, vehicle.latestStart);
  setWindow(stops[0], max(earliest, ready), vehicle.latestStart);
  day.endBy = waived & Waiver.Outbound ? NEVER - 1 : min(outbound, NEVER - 1);
  day.waivable = (inbound > earliest ? Waiver.Inbound : 0) | (outbound < NEVER ? Waiver.Outbound : 0);
}

function waive(waived: i32): void {
  if (waived & Waiver.TotalTime) day.maxTotalTime = NEVER;
  if (waived & Waiver.TravelTime) day.maxTravelTime = NEVER;
  if (waived & Waiver.TransitTime) for (let ride = 0; ride < day.rideCount; ride++) rides[ride].maxTransit = NEVER;
  if (waived & (Waiver.Windows | Waiver.Breaks)) {
    day.perLateTick = max(day.perLateTick, WAIVED_LATENESS * max(day.perTick, day.perOvertimeTick));
    day.hasSoftWindows = true;
  }
  if (!(waived & Waiver.Windows)) return;
  for (let index = START_DEPOT; index <= day.last; index++) {
    const stop = stops[index];
    // A first window that allows more lateness than the second goes on counting it.
    if (stop.deadline2 >= stop.deadline) stop.deadline2 = NEVER;
    stop.deadline = NEVER;
  }
}

/** Call `checkSequence` first, and `layOutPauses` and `addUpLegs` after. */
export function readDraft(vehicle: Vehicle, draft: Draft, waived: i32): void {
  day.last = draft.count + FIRST_VISIT;
  day.rideCount = 0;
  day.hasSecondWindows = false;
  day.hasSoftWindows = false;
  day.inTraffic = trafficSteps > 0 && vehicle.followsTraffic;
  day.maxTotalTime = vehicle.maxTotalTime;
  day.maxTravelTime = vehicle.maxTravelTime;
  day.overtimeStart = vehicle.overtimeStart;
  day.perTick = vehicle.costPerTick;
  day.perOvertimeTick = vehicle.overtimeStart < NEVER ? vehicle.overtimeCostPerTick : vehicle.costPerTick;
  day.perLateTick = vehicle.perLateTick;
  day.perExcessTick = vehicle.perExcessTick;
  setDepot(stops[START_DEPOT], vehicle.start, vehicle.startServiceTime, !vehicle.underway);
  setDepot(stops[day.last], vehicle.end, vehicle.endServiceTime, true);
  readVisits(vehicle, draft, waived);
  if (waived !== 0) waive(waived);
}

/** False if a pair cannot keep its limit even without waits or breaks. */
function addUpRides(): bool {
  for (let index = 0; index <= day.last; index++) {
    const stop = stops[index];
    stop.riders = 0;
    stop.rideSlack = NEVER;
    stop.beginsRide = false;
  }
  let excess: f64 = 0;
  let fits = true;
  for (let index = 0; index < day.rideCount; index++) {
    const ride = rides[index];
    ride.shortest = stops[ride.second].offset - departureOffset(ride.first);
    const slack = ride.maxTransit - ride.shortest;
    const pays = ride.shortest >= ride.direct;
    if (slack < 0) fits = false;
    if (pays) excess += ride.shortest - ride.direct;
    stops[ride.first].beginsRide = true;
    if (day.pauseCount === 0) continue;
    for (let at = ride.first + 1; at <= ride.second; at++) {
      stops[at].riders += i32(pays);
      stops[at].rideSlack = min(stops[at].rideSlack, slack);
    }
  }
  day.leastExcessCost = excess * day.perExcessTick;
  return fits;
}

/** Works out all that follows from the stops' legs. False if a limit is broken even without waits or breaks. */
export function addUpLegs(): bool {
  let work = 0;
  let driven = 0;
  for (let index = START_DEPOT, last = day.last; index <= last; index++) {
    const stop = stops[index];
    driven = min(driven + stop.leg, NEVER);
    stop.driven = driven;
    stop.offset = min(work + stop.leg, NEVER);
    work = stop.offset + stop.service;
  }
  day.work = work;
  day.leastExcessCost = 0;
  const ridesFit = day.rideCount === 0 || addUpRides();
  return ridesFit && work < NEVER && work <= day.maxTotalTime && driven <= day.maxTravelTime;
}

/** The share of its matrix time that a leg takes in the quickest traffic; worked out on first use. */
let quickestShare: f64 = 0;

/** Gives every leg a time that it cannot beat in traffic, so that what fails now fails at any hour. */
export function assumeTopSpeed(): bool {
  if (quickestShare === 0) {
    quickestShare = Infinity;
    for (let step = 0; step < trafficSteps; step++) quickestShare = min(quickestShare, 1 / trafficSpeed[step]);
  }
  for (let index = START_DEPOT; index <= day.last; index++) {
    const stop = stops[index];
    const drive = f64(stop.drive) * quickestShare;
    stop.leg = drive < f64(NEVER - stop.delay) ? stop.delay + i32(drive) : NEVER;
  }
  return addUpLegs();
}
