// Hands a problem, without its matrix, to the scheduler or the search. See solver-as/search/model/input.ts.
import type { Calls } from '#kernels/schedule';
import { CONGESTION_CLASSES, speedIn } from '../scenario/leg-class.ts';
import type { Problem, TimeWindow, Vehicle } from '../scenario/problem.ts';
import { ROUTE_LIMITS } from '../scenario/route-limits.ts';
import { ANY_TIME, windowsFor, workingDaysOf } from '../scenario/windows.ts';
import type { ProblemInput } from './input.ts';
import { doubles, ints, post } from './lists.ts';
import { bounded, NONE } from './units.ts';

/** The calls that both kernels have. */
type ModelCalls = Omit<Calls, 'openDraft' | 'priceDraft' | 'timeDraft' | 'eventAt'>;
type SpecialtyEncoder = (names: string[]) => number[];

/** Keeps a limit that is a whole number of steps from being rounded down by floating-point error. */
const STEP_TOLERANCE = 1e-6;

function boundsOf({ start, end, maxLate }: TimeWindow): Record<'open' | 'close' | 'deadline', number> {
  // A window that shut before tick 0 must not open after its own end.
  const open = Math.max(bounded(start), Math.min(0, bounded(end)));
  return { open, close: bounded(end), deadline: bounded(end + maxLate) };
}

/** Only specialties that some order asks for get a bit. */
function specialtyEncoder(problem: Problem): SpecialtyEncoder {
  const bits = new Map(
    [...new Set(problem.orders.flatMap((order) => order.specialties))].map((name, bit) => [name, bit]),
  );
  return (names) => {
    const words = new Array<number>(Math.ceil(bits.size / 32)).fill(0);
    for (const name of names) {
      const bit = bits.get(name);
      if (bit !== undefined) words[bit >> 5] |= 1 << (bit & 31);
    }
    return words;
  };
}

/** The vehicle's quickest renewal at a depot, as an index into its renewals; NONE if it may not renew there. */
export function renewalAt(vehicle: Vehicle, depot: number): number {
  let quickest = NONE;
  vehicle.renewals.forEach((renewal, index) => {
    if (renewal.depot !== depot) return;
    if (quickest === NONE || renewal.serviceTime < vehicle.renewals[quickest].serviceTime) quickest = index;
  });
  return quickest;
}

function encodeTraffic(calls: ModelCalls, { traffic }: Problem): void {
  traffic.forEach((held, step) => {
    const speeds = Array.from({ length: CONGESTION_CLASSES }, (_, legClass) => speedIn(held, legClass));
    const until = bounded(traffic[step + 1]?.from ?? Infinity);
    calls.setTrafficStep({ step, from: bounded(held.from), until, speeds: post(calls, speeds) });
  });
}

function encodePlaces(calls: ModelCalls, { problem, travel }: ProblemInput): void {
  const days = workingDaysOf(problem.vehicles);
  [...problem.depots, ...problem.orders].forEach((site, place) => {
    calls.addPlace(place);
    days.forEach((day, index) => {
      const windows = windowsFor(site, { day });
      const all = (windows.length > 0 ? windows : [ANY_TIME]).map(boundsOf);
      const bounds: number[] = [];
      for (const { open, close, deadline } of all) bounds.push(open, close, deadline);
      calls.setWindows({ place, day: index, count: all.length, bounds: post(calls, bounds) });
    });
    for (const node of [place, ...travel.nodesOfPlace[place]]) calls.setNode({ node, place });
  });
}

function encodeOrders(calls: ModelCalls, { depots, orders, pairs }: Problem, words: SpecialtyEncoder): void {
  const offset = depots.length;
  const sequences = new Set(orders.flatMap(({ sequence }) => sequence ?? []));
  const ranks = new Map([...sequences].sort((a, b) => a - b).map((sequence, rank) => [sequence, rank]));
  orders.forEach((order, index) => {
    const place = offset + index;
    calls.setOrder({
      place,
      serviceTime: bounded(order.serviceTime),
      setupTime: bounded(order.setupTime),
      inbound: bounded(Math.max(0, order.inbound)),
      outbound: bounded(order.outbound),
      revenue: order.revenue,
      aboard: order.aboard,
      delivery: doubles(calls, order.delivery),
      pickup: doubles(calls, order.pickup),
      specialties: ints(calls, words(order.specialties)),
    });
    const rank = ranks.get(order.sequence ?? Number.NaN) ?? NONE;
    calls.setPin({ place, pin: order.rule, vehicle: order.vehicle ?? NONE, rank });
  });
  for (const { first, second, maxTransit } of pairs) {
    calls.setPair({ first: offset + first, second: offset + second, maxTransit: bounded(maxTransit) });
  }
}

function encodeVehicle(calls: ModelCalls, problem: Problem, index: number, day: number, words: SpecialtyEncoder): void {
  const vehicle = problem.vehicles[index];
  calls.addVehicle({
    index,
    start: vehicle.start ?? NONE,
    end: vehicle.end ?? NONE,
    mode: vehicle.mode,
    followsTraffic: problem.roads.modes[vehicle.mode].followsTraffic,
    underway: vehicle.underway !== null,
    capacity: doubles(calls, vehicle.capacity),
    pickedUp: doubles(calls, vehicle.underway?.pickedUp ?? vehicle.capacity.map(() => 0)),
    specialties: ints(calls, words(vehicle.specialties)),
    breakCount: vehicle.breaks.length,
  });
  calls.setTimes({
    index,
    day,
    earliestStart: bounded(vehicle.earliestStart),
    latestStart: bounded(vehicle.latestStart),
    latestEnd: bounded(vehicle.latestEnd),
    startServiceTime: vehicle.start === null ? 0 : bounded(vehicle.startServiceTime),
    endServiceTime: vehicle.end === null ? 0 : bounded(vehicle.endServiceTime),
    arriveDepartDelay: bounded(vehicle.arriveDepartDelay),
    maxTravelAfterLastBreak: bounded(vehicle.maxTravelAfterLastBreak),
    serviceFactor: vehicle.serviceFactor,
  });
  for (const { serviceTime, paid, skipIfFinished, limit, window } of vehicle.breaks) {
    const times = { serviceTime: bounded(serviceTime), limit: bounded(limit), ...boundsOf(window) };
    calls.addBreak({ index, paid, skipIfFinished, ...times });
  }
  if (vehicle.renewals.length === 0) return;
  const times = problem.depots.map((_, depot) => vehicle.renewals[renewalAt(vehicle, depot)]?.serviceTime ?? NONE);
  calls.setRenewals({ index, serviceTimes: ints(calls, times.map(bounded)) });
}

function encodeLimits(calls: ModelCalls, { problem, travel }: ProblemInput, index: number): void {
  for (const { key, code, unit } of ROUTE_LIMITS) {
    const limit = problem.vehicles[index][key];
    const value = unit === 'distance' ? Math.floor(limit / travel.metresPerStep + STEP_TOLERANCE) : bounded(limit);
    calls.setLimit({ index, code, value });
  }
}

function encodeCosts(calls: ModelCalls, { problem, travel, weights }: ProblemInput, index: number): void {
  const { fixedCost, costPerTick, overtimeStart, overtimeCostPerTick, costPerMetre } = problem.vehicles[index];
  const { perLateTick, perExcessTick, orderPenalty } = weights.vehicles[index];
  const costPerStep = costPerMetre * travel.metresPerStep;
  calls.setCosts({
    index,
    fixedCost,
    costPerTick,
    overtimeStart: bounded(overtimeStart),
    overtimeCostPerTick,
    costPerStep,
  });
  calls.setPenalties({ index, perLateTick, perExcessTick });
  if (!orderPenalty) return;
  const perPlace = new Float64Array(problem.depots.length + problem.orders.length);
  perPlace.set(orderPenalty, problem.depots.length);
  calls.setOrderPenalties({ index, penalties: doubles(calls, perPlace) });
}

/** A kernel takes one problem in its life. */
export function encodeProblem(calls: ModelCalls, input: ProblemInput): void {
  const { problem, travel } = input;
  const words = specialtyEncoder(problem);
  const days = workingDaysOf(problem.vehicles);
  calls.beginProblem({
    depots: problem.depots.length,
    orders: problem.orders.length,
    nodes: travel.size,
    fleetSize: problem.vehicles.length,
    days: days.length,
    loadDimensions: problem.quantityScale.length,
    wordsOfSpecialties: words([]).length,
    kindOfBreaks: problem.breakKind,
    stepsOfTraffic: problem.traffic.length,
  });
  encodeTraffic(calls, problem);
  encodePlaces(calls, input);
  encodeOrders(calls, problem, words);
  for (const index of problem.vehicles.keys()) {
    encodeVehicle(calls, problem, index, days.indexOf(problem.vehicles[index].day), words);
    encodeLimits(calls, input, index);
    encodeCosts(calls, input, index);
  }
}
