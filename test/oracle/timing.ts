// The best timing of a fixed sequence, by trying every start, window, wait at a pickup and place for a break on the
// instance's time grid. It is exact, except that traffic leaves the grid: there it is exact for a fixed start without
// breaks, pairs or a limit on driving, and otherwise an upper bound. It skips only the last breaks of a route.
import type { Instance, TimedRoute, TimedStop, Visit } from '../../core/plan/model/types.ts';
import { NO_WAY } from '../../core/roads/travel.ts';
import type { Ticks, TimeWindow, Vehicle } from '../../core/scenario/problem.ts';
import { gridOf } from './grid.ts';
import { isAllowedSequence } from './sequence.ts';

export interface Timing {
  cost: number;
  /** Cost, lateness and excess transit. */
  objective: number;
  /** The earliest among the best. */
  start: Ticks;
  stops: TimedRoute;
}

interface Call extends Pick<TimedStop, 'kind' | 'index' | 'node'> {
  service: Ticks;
  windows: TimeWindow[];
}

interface Leg {
  /** The delay included. */
  time: Ticks;
  delay: Ticks;
  distance: number;
  /** The part of the whole leg's time that answers to congestion. */
  share: number;
}

interface Trip {
  instance: Instance;
  vehicle: Vehicle;
  perLateTick: number;
  perExcessTick: number;
  grid: Ticks;
  calls: Call[];
  /** Nothing opens after this, so there is no reason to wait longer. */
  lastOpening: Ticks;
}

/** A way to have done the route so far. */
interface State {
  start: Ticks;
  now: Ticks;
  breaksTaken: number;
  driven: Ticks;
  drivenSinceBreak: Ticks;
  worked: Ticks;
  /** Per pair, when its goods left the first order; -1 while they are not aboard. */
  boarded: Ticks[];
  penalty: number;
  stops: TimedRoute;
}

const TOLERANCE = 1e-7;
const NO_LEG: Leg = { time: 0, delay: 0, distance: 0, share: 0 };

function callsOf({ problem, travel }: Instance, vehicle: Vehicle, visits: Visit[]): Call[] {
  const { depots, orders } = problem;
  const { times, distances } = travel.matrices[vehicle.mode];
  const onItsDay = (all: TimeWindow[]) => all.filter(({ day }) => day === undefined || day === vehicle.day);
  const startDoor = vehicle.start !== null && vehicle.start >= depots.length ? vehicle.start : null;
  const doors = [startDoor, ...visits.map(({ kind, node }) => (kind === 'order' ? node : null))];
  const calls = visits.map((visit, at): Call => {
    if (visit.kind === 'order') {
      const { serviceTime, setupTime, windows } = orders[visit.index];
      const door = doors[at];
      const moves = door === null || [times, distances].some((legs) => legs[door * travel.size + visit.node] > 0);
      return {
        ...visit,
        service: Math.round(vehicle.serviceFactor * (serviceTime + Number(moves) * setupTime)),
        windows: onItsDay(windows),
      };
    }
    const { serviceTime, depot } = vehicle.renewals[visit.index];
    return { ...visit, service: serviceTime, windows: onItsDay(depots[depot].windows) };
  });
  const { start, end } = vehicle;
  if (start !== null) {
    const windows = vehicle.underway ? [] : onItsDay(depots[start].windows);
    calls.unshift({ kind: 'start', index: start, node: start, service: vehicle.startServiceTime, windows });
  }
  if (end !== null) {
    calls.push({
      kind: 'end',
      index: end,
      node: end,
      service: vehicle.endServiceTime,
      windows: onItsDay(depots[end].windows),
    });
  }
  return calls;
}

function legOf({ instance: { travel }, vehicle }: Trip, from: number, to: number): Leg {
  const time = travel.matrices[vehicle.mode].times[from * travel.size + to];
  const distance = travel.matrices[vehicle.mode].distances[from * travel.size + to];
  const delay = time === 0 && distance === 0 ? 0 : vehicle.arriveDepartDelay;
  return { time: time + delay, delay, distance, share: (time % 16) / 20 };
}

function timeOnTheRoad({ instance: { problem }, vehicle }: Trip, leaving: Ticks, leg: Leg): Ticks {
  if (problem.traffic.length === 0 || !problem.roads.modes[vehicle.mode].followsTraffic) return leg.time;
  let [now, left] = [leaving + leg.delay, leg.time - leg.delay];
  for (;;) {
    const { speedFactor = 1, congestion = 1 } = problem.traffic.findLast(({ from }) => from <= now) ?? {};
    const speed = speedFactor / (1 + leg.share * (congestion - 1));
    const change = problem.traffic.find(({ from }) => from > now)?.from ?? Infinity;
    if (now + left / speed <= change) return Math.round(now + left / speed) - leaving;
    left -= (change - now) * speed;
    now = change;
  }
}

/** When service may begin, and how late that is. Only a pair's first order gains from more waiting than it must. */
function beginnings(trip: Trip, windows: TimeWindow[], arrive: Ticks, mayLinger: boolean): [Ticks, Ticks][] {
  const begins = new Set([arrive, ...windows.map(({ start }) => Math.max(arrive, start))]);
  if (mayLinger) for (let begin = arrive; begin <= trip.lastOpening; begin += trip.grid) begins.add(begin);
  return [...begins].flatMap((begin): [Ticks, Ticks][] => {
    const open = windows.filter(({ start, end, maxLate }) => start <= begin && begin <= end + maxLate);
    if (windows.length === 0) return [[begin, 0]];
    return open.length > 0 ? [[begin, Math.min(...open.map(({ end }) => Math.max(0, begin - end)))]] : [];
  });
}

function driveAndServe(trip: Trip, state: State, leg: Leg, call: Call): State[] {
  const { kind, index, node, service, windows } = call;
  const travelTime = timeOnTheRoad(trip, state.now, leg);
  const arrive = state.now + travelTime;
  const boards = kind === 'order' && trip.instance.problem.pairs.some(({ first }) => first === index);
  return beginnings(trip, windows, arrive, boards).map(([begin, late]) => {
    const [wait, depart] = [begin - arrive, begin + service];
    return {
      ...state,
      now: depart,
      driven: state.driven + travelTime,
      drivenSinceBreak: state.drivenSinceBreak + travelTime,
      worked: state.worked + travelTime + service,
      penalty: state.penalty + late * trip.perLateTick,
      stops: [...state.stops, { kind, index, node, travelTime, distance: leg.distance, arrive, wait, late, depart }],
    };
  });
}

function takeBreak(trip: Trip, state: State, leg: Leg): State[] {
  const { breakKind } = trip.instance.problem;
  const { serviceTime, window, limit } = trip.vehicle.breaks[state.breaksTaken];
  const windows = breakKind === 'window' ? [window] : [];
  return driveAndServe(trip, state, leg, {
    kind: 'break',
    index: state.breaksTaken,
    node: -1,
    service: serviceTime,
    windows,
  })
    .filter((next) => (breakKind === 'work' ? next.worked - serviceTime : next.drivenSinceBreak) <= limit)
    .map((next) => ({ ...next, breaksTaken: next.breaksTaken + 1, drivenSinceBreak: 0 }));
}

/** Every way to take none or more breaks along a leg, each with what is then left of the leg. */
function withBreaks(trip: Trip, state: State, leg: Leg): [State, Leg][] {
  const ways: [State, Leg][] = [[state, leg]];
  if (state.breaksTaken === trip.vehicle.breaks.length) return ways;
  for (let time = 0; time <= leg.time; time += trip.grid) {
    const part = {
      ...leg,
      time,
      delay: Math.min(time, leg.delay),
      distance: Math.round((leg.distance * time) / (leg.time || 1)),
    };
    const rest = {
      ...leg,
      time: leg.time - time,
      delay: leg.delay - part.delay,
      distance: leg.distance - part.distance,
    };
    for (const next of takeBreak(trip, state, part)) ways.push(...withBreaks(trip, next, rest));
  }
  return ways;
}

function settlePair(trip: Trip, state: State, call: Call): State[] {
  const { orders, pairs } = trip.instance.problem;
  const pair = call.kind === 'order' ? orders[call.index].pair : null;
  if (pair === null) return [state];
  const { first, maxTransit } = pairs[pair];
  if (call.index === first) return [{ ...state, boarded: state.boarded.with(pair, state.now) }];
  const transit = state.now - call.service - state.boarded[pair];
  const origin = trip.calls.find(({ kind, index }) => kind === 'order' && index === first) as Call;
  const excess = Math.max(0, transit - legOf(trip, origin.node, call.node).time);
  const penalty = state.penalty + excess * trip.perExcessTick;
  return transit <= maxTransit ? [{ ...state, boarded: state.boarded.with(pair, -1), penalty }] : [];
}

/** Of states with the same future, the cheapest. */
function merged({ instance: { problem } }: Trip, states: State[]): State[] {
  const best = new Map<string, State>();
  for (const state of states) {
    const sinceBreak = problem.breakKind === 'travel' ? state.drivenSinceBreak : 0;
    const key = `${state.start} ${state.now} ${state.breaksTaken} ${state.driven} ${sinceBreak} ${state.boarded}`;
    if (state.penalty < (best.get(key)?.penalty ?? Infinity)) best.set(key, state);
  }
  return [...best.values()];
}

function owesNoBreak({ instance: { problem }, vehicle }: Trip, state: State): boolean {
  const owed = vehicle.breaks.slice(state.breaksTaken);
  if (owed.length === 0) return state.drivenSinceBreak <= vehicle.maxTravelAfterLastBreak;
  if (!owed.every(({ skipIfFinished }) => skipIfFinished)) return false;
  if (problem.breakKind === 'travel') return state.drivenSinceBreak <= owed[0].limit;
  return owed.every(({ window, limit }) =>
    problem.breakKind === 'work' ? state.worked <= limit : state.now <= window.end,
  );
}

function price({ vehicle }: Trip, state: State, metres: number): Timing {
  const unpaid = vehicle.breaks.slice(0, state.breaksTaken).filter(({ paid }) => !paid);
  const paid = unpaid.reduce((time, { serviceTime }) => time - serviceTime, state.now - state.start);
  const regular = Math.min(paid, vehicle.overtimeStart);
  const time = regular * vehicle.costPerTick + (paid - regular) * vehicle.overtimeCostPerTick;
  const cost = vehicle.fixedCost + time + metres * vehicle.costPerMetre;
  return { cost, objective: cost + state.penalty, start: state.start, stops: state.stops };
}

function startingStates({ instance, vehicle, grid }: Trip, inbound: Ticks): State[] {
  const boarded = instance.problem.pairs.map(() => -1);
  const fresh = { breaksTaken: 0, driven: 0, drivenSinceBreak: 0, worked: 0, boarded, penalty: 0, stops: [] };
  const states: State[] = [];
  for (let start = Math.max(vehicle.earliestStart, inbound); start <= vehicle.latestStart; start += grid) {
    states.push({ ...fresh, start, now: start });
  }
  return states;
}

/** `null` when every timing breaks a rule. */
export function bestTiming(instance: Instance, vehicleIndex: number, visits: Visit[]): Timing | null {
  const vehicle = instance.problem.vehicles[vehicleIndex];
  if (visits.length === 0 && !vehicle.underway)
    return { cost: 0, objective: 0, start: vehicle.earliestStart, stops: [] };
  if (!isAllowedSequence(instance, vehicleIndex, visits)) return null;
  const calls = callsOf(instance, vehicle, visits);
  const windows = [...calls.flatMap((call) => call.windows), ...vehicle.breaks.map((rest) => rest.window)];
  const lastOpening = Math.max(...windows.map(({ start }) => start));
  const trip = {
    ...instance.weights.vehicles[vehicleIndex],
    instance,
    vehicle,
    grid: gridOf(instance),
    calls,
    lastOpening,
  };
  const legs = calls.map((call, at) => (at === 0 ? NO_LEG : legOf(trip, calls[at - 1].node, call.node)));
  const metres = legs.reduce((sum, leg) => sum + leg.distance, 0) * instance.travel.metresPerStep;
  if (legs.some(({ time }) => time >= NO_WAY) || metres > vehicle.maxMetres + TOLERANCE) return null;

  const orders = visits.flatMap(({ kind, index }) => (kind === 'order' ? instance.problem.orders[index] : []));
  const endBy = Math.min(vehicle.latestEnd, ...orders.map((order) => order.outbound));
  const withinLimits = ({ start, now, driven }: State): boolean =>
    now <= endBy && now - start <= vehicle.maxTotalTime && driven <= vehicle.maxTravelTime;
  let states = startingStates(trip, Math.max(...orders.map((order) => order.inbound)));
  calls.forEach((call, at) => {
    const ways = states.flatMap((state): [State, Leg][] =>
      call.kind === 'start' ? [[state, NO_LEG]] : withBreaks(trip, state, legs[at]),
    );
    const served = ways.flatMap(([state, leg]) => driveAndServe(trip, state, leg, call));
    states = merged(trip, served.flatMap((state) => settlePair(trip, state, call)).filter(withinLimits));
  });
  if (vehicle.end === null) states = states.flatMap((state) => withBreaks(trip, state, NO_LEG).map(([next]) => next));

  const timings = states.filter((state) => withinLimits(state) && owesNoBreak(trip, state));
  return timings
    .map((state) => price(trip, state, metres))
    .reduce<Timing | null>((best, timing) => {
      if (!best) return timing;
      const gain = best.objective - timing.objective;
      return gain > TOLERANCE || (gain > -TOLERANCE && timing.start < best.start) ? timing : best;
    }, null);
}
