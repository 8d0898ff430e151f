// Lays a draft out as an itinerary.
import { classOf } from '../model/pace';
import { depotCount, placeOfNode, places, trafficSteps } from '../model/problem';
import { NEVER, NONE, Ticks } from '../model/units';
import { Vehicle } from '../model/vehicle';
import { Windows } from '../model/windows';
import { Draft } from './draft';
import { FIRST_VISIT, Itinerary, START_DEPOT, Stop } from './itinerary';
import { SequenceCheck } from './sequence';
import { Waiver } from './waivers';

/** Lateness that breaks a rule outweighs this many times as much of any other time. */
const WAIVED_LATENESS = 1000;

function setWindow(stop: Stop, open: Ticks, close: Ticks): void {
  stop.open = open;
  stop.close = close;
  stop.deadline = close;
  stop.hasLaterWindows = false;
}

function copyWindows(itinerary: Itinerary, stop: Stop, windows: Windows): void {
  const first = windows.at(0);
  stop.open = first.open;
  stop.close = first.close;
  stop.deadline = first.deadline;
  stop.hasLaterWindows = windows.count > 1;
  if (windows.isSoft) itinerary.hasSoftWindows = true;
  if (!stop.hasLaterWindows) return;
  stop.windows = windows;
  itinerary.hasLaterWindows = true;
}

/** `day` is NONE where the depot's windows do not apply. */
function setDepot(itinerary: Itinerary, stop: Stop, place: i32, service: Ticks, day: i32): void {
  stop.service = place === NONE ? 0 : service;
  if (place !== NONE && day !== NONE) copyWindows(itinerary, stop, places[place].windowsOn(day));
  else setWindow(stop, 0, NEVER);
}

/** A leg with no way takes no time: the route is refused, or blamed, for that alone. */
function setLeg(stop: Stop, time: Ticks, steps: i32, delay: Ticks): void {
  const moves = time < NEVER && (time | steps) !== 0;
  stop.drive = moves ? time : 0;
  stop.delay = moves ? delay : 0;
  stop.leg = stop.drive + stop.delay;
}

function addRide(
  itinerary: Itinerary,
  sequence: SequenceCheck,
  vehicle: Vehicle,
  draft: Draft,
  visit: i32,
  index: i32,
): void {
  const second = places[index];
  if (second.maxTransit >= NEVER && vehicle.perExcessTick === 0) return;
  const first = sequence.firstVisitOf(draft, visit, second);
  if (first === NONE) return;
  const ride = itinerary.rides[itinerary.rideCount++];
  const time = draft.directTimes[index];
  const delay = (time | draft.directSteps[index]) !== 0 ? vehicle.arriveDepartDelay : 0;
  ride.first = first + FIRST_VISIT;
  ride.second = visit + FIRST_VISIT;
  ride.maxTransit = second.maxTransit;
  ride.direct = min(time + delay, NEVER);
}

/** A vehicle under way may start at an order. */
function followsOrder(vehicle: Vehicle, draft: Draft, visit: i32): bool {
  return (visit > 0 ? placeOfNode[draft.nodes[visit - 1]] : vehicle.start) >= depotCount;
}

function readVisits(itinerary: Itinerary, sequence: SequenceCheck, vehicle: Vehicle, draft: Draft, waived: i32): void {
  const stops = itinerary.stops;
  let inbound = 0;
  let outbound = NEVER;
  const count = draft.count;
  const delay = vehicle.arriveDepartDelay;
  const day = vehicle.day;
  for (let visit = 0; visit < count; visit++) {
    const stop = stops[visit + FIRST_VISIT];
    const index = placeOfNode[draft.nodes[visit]];
    const place = places[index];
    const time = draft.legTimes[visit];
    const steps = draft.legSteps[visit];
    inline.always(setLeg(stop, time, steps, delay));
    inline.always(copyWindows(itinerary, stop, place.windowsOn(day)));
    if (index < depotCount) {
      stop.service = vehicle.renewalCount === 0 ? 0 : max(0, vehicle.renewalTime[index]);
      continue;
    }
    const staysAtDoor = (time | steps) === 0 && followsOrder(vehicle, draft, visit);
    stop.service = vehicle.serviceFor(place, !staysAtDoor);
    inbound = max(inbound, place.inbound);
    outbound = min(outbound, place.outbound);
    if (place.isSecond) addRide(itinerary, sequence, vehicle, draft, visit, index);
  }
  setLeg(stops[itinerary.last], draft.legTimes[count], draft.legSteps[count], delay);
  const earliest = max(0, vehicle.earliestStart);
  let ready = waived & Waiver.Inbound ? 0 : inbound;
  if (waived & Waiver.StartsLast) ready = min(inbound, vehicle.latestStart);
  setWindow(stops[0], max(earliest, ready), vehicle.latestStart);
  itinerary.endBy = waived & Waiver.Outbound ? NEVER - 1 : min(outbound, NEVER - 1);
  if (!(waived & Waiver.LatestEnd)) itinerary.endBy = min(itinerary.endBy, vehicle.latestEnd);
  itinerary.waivable = (inbound > earliest ? Waiver.Inbound : 0) | (outbound < NEVER ? Waiver.Outbound : 0);
}

function waive(itinerary: Itinerary, waived: i32): void {
  const stops = itinerary.stops;
  if (waived & Waiver.TotalTime) itinerary.maxTotalTime = NEVER;
  if (waived & Waiver.TravelTime) itinerary.maxTravelTime = NEVER;
  if (waived & Waiver.TransitTime)
    for (let ride = 0; ride < itinerary.rideCount; ride++) itinerary.rides[ride].maxTransit = NEVER;
  if (waived & (Waiver.Windows | Waiver.Breaks)) {
    itinerary.perLateTick = max(
      itinerary.perLateTick,
      WAIVED_LATENESS * max(itinerary.perTick, itinerary.perOvertimeTick),
    );
    itinerary.hasSoftWindows = true;
  }
  if (!(waived & Waiver.Windows)) return;
  for (let index = START_DEPOT; index <= itinerary.last; index++) {
    const stop = stops[index];
    if (stop.hasLaterWindows) stop.windows = stop.windows.waived;
    stop.deadline = NEVER;
  }
}

/** `sequence` must have checked the draft. Call `layOutPauses` and `addUpLegs` after. */
export function readDraft(
  itinerary: Itinerary,
  sequence: SequenceCheck,
  vehicle: Vehicle,
  draft: Draft,
  waived: i32,
): void {
  itinerary.last = draft.count + FIRST_VISIT;
  itinerary.rideCount = 0;
  itinerary.hasLaterWindows = false;
  itinerary.hasSoftWindows = false;
  itinerary.inTraffic = trafficSteps > 0 && vehicle.followsTraffic;
  itinerary.maxTotalTime = vehicle.maxTotalTime;
  itinerary.maxTravelTime = vehicle.maxTravelTime;
  itinerary.overtimeStart = vehicle.overtimeStart;
  itinerary.perTick = vehicle.costPerTick;
  itinerary.perOvertimeTick = vehicle.overtimeStart < NEVER ? vehicle.overtimeCostPerTick : vehicle.costPerTick;
  itinerary.perLateTick = vehicle.perLateTick;
  itinerary.perExcessTick = vehicle.perExcessTick;
  const startDay = vehicle.underway ? NONE : vehicle.day;
  setDepot(itinerary, itinerary.stops[START_DEPOT], vehicle.start, vehicle.startServiceTime, startDay);
  setDepot(itinerary, itinerary.stops[itinerary.last], vehicle.end, vehicle.endServiceTime, vehicle.day);
  readVisits(itinerary, sequence, vehicle, draft, waived);
  if (waived !== 0) waive(itinerary, waived);
}

/** False if a pair cannot keep its limit even without waits or breaks. */
function addUpRides(itinerary: Itinerary): bool {
  const stops = itinerary.stops;
  for (let index = 0, last = itinerary.last; index <= last; index++) {
    const stop = stops[index];
    stop.riders = 0;
    stop.rideSlack = NEVER;
    stop.beginsRide = false;
  }
  let excess: f64 = 0;
  let fits = true;
  for (let index = 0; index < itinerary.rideCount; index++) {
    const ride = itinerary.rides[index];
    ride.shortest = stops[ride.second].offset - itinerary.departureOffset(ride.first);
    const slack = ride.maxTransit - ride.shortest;
    const pays = ride.shortest >= ride.direct;
    if (slack < 0) fits = false;
    if (pays) excess += ride.shortest - ride.direct;
    stops[ride.first].beginsRide = true;
    if (itinerary.pauseCount === 0) continue;
    for (let at = ride.first + 1; at <= ride.second; at++) {
      stops[at].riders += i32(pays);
      stops[at].rideSlack = min(stops[at].rideSlack, slack);
    }
  }
  itinerary.leastExcessCost = excess * itinerary.perExcessTick;
  return fits;
}

/** Works out all that follows from the stops' legs. False if a limit is broken even without waits or breaks. */
export function addUpLegs(itinerary: Itinerary): bool {
  const stops = itinerary.stops;
  let work = 0;
  let driven = 0;
  for (let index = START_DEPOT, last = itinerary.last; index <= last; index++) {
    const stop = stops[index];
    driven = min(driven + stop.leg, NEVER);
    stop.driven = driven;
    stop.offset = min(work + stop.leg, NEVER);
    work = stop.offset + stop.service;
  }
  itinerary.work = work;
  itinerary.leastExcessCost = 0;
  const ridesFit = itinerary.rideCount === 0 || addUpRides(itinerary);
  return ridesFit && work < NEVER && work <= itinerary.maxTotalTime && driven <= itinerary.maxTravelTime;
}

/** Gives every leg a time that it cannot beat in traffic, so that what fails now fails at any hour. */
export function assumeTopSpeed(itinerary: Itinerary): bool {
  const stops = itinerary.stops;
  const quickestShares = itinerary.quickestShares;
  for (let index = START_DEPOT, last = itinerary.last; index <= last; index++) {
    const stop = stops[index];
    const drive = f64(stop.drive) * quickestShares[classOf(stop.drive)];
    stop.leg = drive < f64(NEVER - stop.delay) ? stop.delay + i32(drive) : NEVER;
  }
  return addUpLegs(itinerary);
}
