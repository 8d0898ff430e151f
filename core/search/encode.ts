// Hands a problem, without its matrix, to the kernel.
import type { Instance } from '../plan/model/types.ts';
import { NO_WAY } from '../roads/travel.ts';
import type { Problem, Ticks, TimeWindow, Vehicle } from '../scenario/problem.ts';

type Call = (...values: (number | boolean)[]) => number;
type ModelCall =
  | 'beginProblem'
  | 'openInbox'
  | 'setNode'
  | 'setTrafficStep'
  | 'addPlace'
  | 'setSecondWindow'
  | 'setOrder'
  | 'setPin'
  | 'setPair'
  | 'addVehicle'
  | 'setShift'
  | 'setLimits'
  | 'setCosts'
  | 'setPenalties'
  | 'addBreak'
  | 'setRenewals'
  | 'setZone';

export type ModelKernel = { memory: WebAssembly.Memory } & Record<ModelCall, Call>;

export const NONE = -1;
const PINS = ['free', 'sequence', 'route', 'first', 'last'];
const BREAK_KINDS = ['window', 'travel', 'work'];
const ALWAYS: TimeWindow = { start: -Infinity, end: Infinity, maxLate: 0 };
/** Keeps a limit that is a whole number of steps from being rounded down by floating-point error. */
const STEP_TOLERANCE = 1e-6;

function bounded(ticks: Ticks): number {
  return Math.max(-NO_WAY, Math.min(NO_WAY, ticks));
}

function windowArguments({ start, end, maxLate }: TimeWindow): number[] {
  // A window that shut before tick 0 must not open after its own end.
  return [Math.max(bounded(start), Math.min(0, bounded(end))), bounded(end), bounded(end + maxLate)];
}

/** Fills the buffer that the kernel's next call reads. */
export function post(kernel: ModelKernel, values: ArrayLike<number>): void {
  const address = kernel.openInbox(values.length) >>> 0;
  new Float64Array(kernel.memory.buffer, address, values.length).set(values);
}

/** Only specialties that some order asks for get a bit. */
function specialtyEncoder(problem: Problem): (names: string[]) => number[] {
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

function encodePlaces(kernel: ModelKernel, { problem, travel }: Instance, words: (names: string[]) => number[]): void {
  const offset = problem.depots.length;
  [...problem.depots, ...problem.orders].forEach(({ windows }, place) => {
    const [open, close, deadline] = windowArguments(windows[0] ?? ALWAYS);
    kernel.addPlace(place, open, close, deadline);
    if (windows[1]) kernel.setSecondWindow(place, ...windowArguments(windows[1]));
    kernel.setNode(place, place);
    for (const node of travel.nodesOfPlace[place]) kernel.setNode(node, place);
  });
  const sequences = new Set(problem.orders.flatMap(({ sequence }) => sequence ?? []));
  const ranks = new Map([...sequences].sort((a, b) => a - b).map((sequence, rank) => [sequence, rank]));
  problem.orders.forEach((order, index) => {
    const { serviceTime, inbound, outbound, revenue, aboard } = order;
    post(kernel, order.delivery.concat(order.pickup, words(order.specialties)));
    kernel.setOrder(
      offset + index,
      bounded(serviceTime),
      bounded(Math.max(0, inbound)),
      bounded(outbound),
      revenue,
      aboard,
    );
    const rank = ranks.get(order.sequence ?? Number.NaN) ?? NONE;
    kernel.setPin(offset + index, PINS.indexOf(order.rule), order.vehicle ?? NONE, rank);
  });
  for (const pair of problem.pairs) kernel.setPair(offset + pair.first, offset + pair.second, bounded(pair.maxTransit));
}

function encodeVehicle(
  kernel: ModelKernel,
  { problem, travel, weights }: Instance,
  index: number,
  words: number[],
): void {
  const vehicle = problem.vehicles[index];
  const { perLateTick, perExcessTick, zonePenalty } = weights.vehicles[index];
  const { start, end, mode, underway, breaks } = vehicle;
  const { followsTraffic } = problem.roads.modes[mode];
  post(kernel, [...vehicle.capacity, ...(underway?.pickedUp ?? vehicle.capacity.map(() => 0)), ...words]);
  kernel.addVehicle(index, start ?? NONE, end ?? NONE, mode, followsTraffic, underway !== null, breaks.length);

  const { earliestStart, latestStart, startServiceTime, endServiceTime, arriveDepartDelay } = vehicle;
  kernel.setShift(
    index,
    ...[earliestStart, latestStart, startServiceTime, endServiceTime, arriveDepartDelay].map(bounded),
  );
  const limits = [vehicle.maxOrders, vehicle.maxTotalTime, vehicle.maxTravelTime, vehicle.maxTravelAfterLastBreak];
  kernel.setLimits(
    index,
    ...limits.map(bounded),
    Math.floor(vehicle.maxMetres / travel.metresPerStep + STEP_TOLERANCE),
  );
  const { fixedCost, costPerTick, overtimeStart, overtimeCostPerTick, costPerMetre } = vehicle;
  const costPerStep = costPerMetre * travel.metresPerStep;
  kernel.setCosts(index, fixedCost, costPerTick, bounded(overtimeStart), overtimeCostPerTick, costPerStep);
  kernel.setPenalties(index, perLateTick, perExcessTick);

  for (const { serviceTime, paid, skipIfFinished, limit, window } of breaks) {
    kernel.addBreak(index, bounded(serviceTime), paid, skipIfFinished, bounded(limit), ...windowArguments(window));
  }
  if (vehicle.renewals.length > 0) {
    const renewals = problem.depots.map((_, depot) => vehicle.renewals[renewalAt(vehicle, depot)]);
    post(
      kernel,
      renewals.map((renewal) => bounded(renewal?.serviceTime ?? NONE)),
    );
    kernel.setRenewals(index);
  }
  if (zonePenalty) {
    const penalties = new Float64Array(problem.depots.length + problem.orders.length);
    penalties.set(zonePenalty, problem.depots.length);
    post(kernel, penalties);
    kernel.setZone(index);
  }
}

/** A kernel takes one problem in its life. */
export function encodeProblem(kernel: ModelKernel, instance: Instance): void {
  const { depots, orders, vehicles, quantityScale, breakKind, traffic } = instance.problem;
  const words = specialtyEncoder(instance.problem);
  const counts = [depots.length, orders.length, instance.travel.size, vehicles.length, quantityScale.length];
  kernel.beginProblem(...counts, words([]).length, BREAK_KINDS.indexOf(breakKind), traffic.length);
  for (const [step, { from, speedFactor }] of traffic.entries())
    kernel.setTrafficStep(step, bounded(from), speedFactor);
  encodePlaces(kernel, instance, words);
  for (const [index, { specialties }] of vehicles.entries()) encodeVehicle(kernel, instance, index, words(specialties));
}
