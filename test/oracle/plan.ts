// The best plan of a small problem, by trying every assignment, sequence, heading and choice of renewals. A route
// renews at most once before each order, which loses nothing as long as no detour is a short cut.
import { compareScores } from '../../core/plan/model/objective.ts';
import type { Assignment, Instance, Score, TimedRoute, Visit } from '../../core/plan/model/types.ts';
import { isInOrder, mayTake, servesAtMostOneOfEach } from './sequence.ts';
import { bestTiming } from './timing.ts';

interface BestRoute {
  orders: number[];
  visits: Visit[];
  stops: TimedRoute;
  objective: number;
}

export interface BestPlan {
  assignment: Assignment;
  routes: TimedRoute[];
  score: Score;
}

function permutations(items: number[]): number[][] {
  if (items.length === 0) return [[]];
  return items.flatMap((item) => permutations(items.filter((other) => other !== item)).map((rest) => [item, ...rest]));
}

/** Every list of visits that serves the orders in this sequence. */
function visitLists({ problem, travel }: Instance, vehicle: number, orders: number[]): Visit[][] {
  const { renewals, underway } = problem.vehicles[vehicle];
  const renewalVisits = renewals.flatMap(({ depot }, index) =>
    travel.nodesOfPlace[depot].map((node): Visit[] => [{ kind: 'renewal', index, node }]),
  );
  let lists: Visit[][] = [[]];
  orders.forEach((index, at) => {
    const detours = at > 0 || underway ? [[], ...renewalVisits] : [[]];
    const ways = travel.nodesOfPlace[problem.depots.length + index].flatMap((node) =>
      detours.map((detour): Visit[] => [...detour, { kind: 'order', index, node }]),
    );
    lists = lists.flatMap((list) => ways.map((way) => [...list, ...way]));
  });
  return lists;
}

/** At a split order, which could have had both shares at the first call. */
function callsTwiceOnATrip({ problem }: Instance, visits: Visit[]): boolean {
  let rows: number[] = [];
  return visits.some(({ kind, index }) => {
    rows = kind === 'order' ? [...rows, problem.orders[index].row] : [];
    return new Set(rows).size < rows.length;
  });
}

/** No timing costs less: driving and service, all at the cheaper rate. */
function leastCost({ problem, travel }: Instance, vehicleIndex: number, visits: Visit[]): number {
  const vehicle = problem.vehicles[vehicleIndex];
  const { times, distances } = travel.matrices[vehicle.mode];
  const nodes = [vehicle.start, ...visits.map(({ node }) => node), vehicle.end].filter((node) => node !== null);
  // No more than three quarters of a leg's time answer to congestion.
  const fastest = Math.max(
    1,
    ...problem.traffic.map(({ speedFactor, congestion }) => speedFactor / Math.min(1, 0.25 + 0.75 * congestion)),
  );
  let [time, steps] = [0, 0];
  for (let at = 1; at < nodes.length; at++) {
    time += times[nodes[at - 1] * travel.size + nodes[at]] / fastest;
    steps += distances[nodes[at - 1] * travel.size + nodes[at]];
  }
  for (const { kind, index } of visits)
    time +=
      kind === 'order'
        ? Math.floor(problem.orders[index].serviceTime * vehicle.serviceFactor)
        : vehicle.renewals[index].serviceTime;
  const rate = Math.min(vehicle.costPerTick, vehicle.overtimeCostPerTick);
  return vehicle.fixedCost + time * rate + steps * travel.metresPerStep * vehicle.costPerMetre;
}

/** For soft zones, usual routes and clustering. The squared distances between all pairs add up to n times those from the centre. */
function placePenalty({ weights }: Instance, vehicle: number, orders: number[]): number {
  const { clustering, orderPenalty } = weights.vehicles[vehicle];
  const { layout } = weights;
  let [squares, zones] = [0, 0];
  orders.forEach((a, at) => {
    zones += orderPenalty?.[a] ?? 0;
    for (const b of orders.slice(0, at)) {
      squares += (layout[a * 2] - layout[b * 2]) ** 2 + (layout[a * 2 + 1] - layout[b * 2 + 1]) ** 2;
    }
  });
  return zones + clustering * Math.sqrt(squares);
}

function bestRoute(instance: Instance, vehicle: number, orders: number[]): BestRoute | null {
  if (!mayTake(instance, vehicle, orders)) return null;
  const candidates = permutations(orders)
    .filter((sequence) => isInOrder(instance.problem, sequence))
    .flatMap((sequence) => visitLists(instance, vehicle, sequence))
    .filter((visits) => !callsTwiceOnATrip(instance, visits))
    .map((visits) => ({ visits, least: leastCost(instance, vehicle, visits) }))
    .sort((a, b) => a.least - b.least);
  let best: BestRoute | null = null;
  for (const { visits, least } of candidates) {
    if (best && least >= best.objective) break;
    const timing = bestTiming(instance, vehicle, visits);
    if (timing && (!best || timing.objective < best.objective)) best = { orders, visits, ...timing };
  }
  return best && { ...best, objective: best.objective + placePenalty(instance, vehicle, orders) };
}

function scoreOf({ problem: { orders, goals }, weights }: Instance, routes: BestRoute[]): Score {
  const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);
  const served = routes.flatMap((route) => route.orders).map((order) => orders[order]);
  const revenue = sum(served.map((order) => order.revenue));
  const counts = routes.filter(({ stops }) => stops.length > 0).map((route) => route.orders.length);
  const mean = served.length / counts.length;
  const imbalance =
    served.length > 0 ? (weights.balancing * sum(counts.map((count) => (count - mean) ** 2))) / mean : 0;
  const forgone = goals.skipUnprofitable ? sum(orders.map((order) => order.revenue)) - revenue : 0;
  return {
    pinnedServed: served.filter(({ rule }) => rule === 'route' || rule === 'sequence').length,
    revenueServed: goals.skipUnprofitable ? 0 : revenue,
    ordersServed: goals.skipUnprofitable ? 0 : served.length,
    routesUsed: goals.useAllRoutes ? counts.length : 0,
    objective: sum(routes.map((route) => route.objective)) + imbalance + forgone,
  };
}

/** There is no starting plan, so a locked vehicle takes nothing. */
export function bestPlan(instance: Instance): BestPlan {
  return bestPlanServing(instance, []) as BestPlan;
}

/** `null` if no plan serves all of `needed`. */
export function bestPlanServing(instance: Instance, needed: number[]): BestPlan | null {
  const { orders, vehicles, goals } = instance.problem;
  if (goals.balance === 'time')
    throw new Error('The oracle keeps one route per set of orders: it cannot balance time.');
  const subsets = orders.reduce<number[][]>((sets, _, order) => sets.flatMap((set) => [set, [...set, order]]), [[]]);
  let plans: BestRoute[][] = [[]];
  vehicles.forEach(({ locked }, vehicle) => {
    const routes = (locked ? [[]] : subsets).flatMap((subset) => bestRoute(instance, vehicle, subset) ?? []);
    plans = plans.flatMap((plan) => {
      const taken = plan.flatMap((route) => route.orders);
      return routes
        .filter((route) => !route.orders.some((order) => taken.includes(order)))
        .map((route) => [...plan, route]);
    });
  });
  plans = plans.filter((routes) => needed.every((order) => routes.some((route) => route.orders.includes(order))));
  const scored = plans
    .filter((routes) =>
      servesAtMostOneOfEach(
        instance.problem,
        routes.flatMap((route) => route.orders),
      ),
    )
    .map((routes) => ({ plan: routes, score: scoreOf(instance, routes) }));
  if (scored.length === 0) return null;
  const { plan, score } = scored.reduce((best, other) => (compareScores(other.score, best.score) < 0 ? other : best));
  return { assignment: plan.map(({ visits }) => visits), routes: plan.map(({ stops }) => stops), score };
}
