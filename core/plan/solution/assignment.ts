// Between a plan of row ids, which outlives edits, and an assignment of indices into one problem.

import type { NodeIndex } from '../../roads/travel.ts';
import type { Plan, PlanVisit } from '../../scenario/plan.ts';
import type { Problem, Source, Vehicle } from '../../scenario/problem.ts';
import type { RowId } from '../../scenario/types.ts';
import { plainShare } from '../model/shares.ts';
import type { Assignment, Instance, Visit } from '../model/types.ts';

type Network = Pick<Instance, 'problem' | 'travel'>;

/** A visit whose heading may be left open. */
export type OpenVisit = Omit<Visit, 'node'> & { node?: NodeIndex };

export function indexById(rows: Source[]): Map<RowId, number> {
  return new Map(rows.map(({ id }, index) => [id, index]));
}

export function placeOf(problem: Problem, vehicle: Vehicle, { kind, index }: OpenVisit): number {
  return kind === 'order' ? problem.depots.length + index : vehicle.renewals[index].depot;
}

/** Gives each visit without a node the heading that makes the whole route's driving quickest. */
export function withQuickestHeadings({ problem, travel }: Network, vehicleIndex: number, visits: OpenVisit[]): Visit[] {
  const vehicle = problem.vehicles[vehicleIndex];
  const choices = visits.map((visit) =>
    visit.node === undefined ? travel.nodesOfPlace[placeOf(problem, vehicle, visit)] : [visit.node],
  );
  if (choices.every((nodes) => nodes.length === 1))
    return visits.map(({ kind, index }, at) => ({ kind, index, node: choices[at][0] }));
  const { times } = travel.matrices[vehicle.mode];
  const time = (from: NodeIndex | null, to: NodeIndex | null): number =>
    from === null || to === null ? 0 : times[from * travel.size + to];
  interface Way {
    node: NodeIndex | null;
    time: number;
    before: Way | null;
  }
  const reach = (ways: Way[], node: NodeIndex | null): Way =>
    ways
      .map((before) => ({ node, time: before.time + time(before.node, node), before }))
      .reduce((best, way) => (way.time < best.time ? way : best));

  let ways: Way[] = [{ node: vehicle.start, time: 0, before: null }];
  for (const nodes of choices) ways = nodes.map((node) => reach(ways, node));
  const chosen: NodeIndex[] = [];
  for (let way = reach(ways, vehicle.end).before; way?.before; way = way.before) chosen.push(way.node as NodeIndex);
  chosen.reverse();
  return visits.map(({ kind, index }, at) => ({ kind, index, node: chosen[at] }));
}

/** The vehicle's quickest renewal at a depot. */
function renewalIndex({ depots }: Problem, { renewals }: Vehicle, depotId: RowId): number | undefined {
  const there = renewals.filter(({ depot }) => depots[depot].id === depotId);
  there.sort((a, b) => a.serviceTime - b.serviceTime);
  return there.length > 0 ? renewals.indexOf(there[0]) : undefined;
}

/** Passes over routes, orders and renewals that are gone or excluded, and over an order or route named a second time. */
export function toAssignment(network: Network, plan: Plan | null): Assignment {
  const { problem, travel } = network;
  const vehicles = indexById(problem.vehicles);
  const orders = indexById(problem.orders);
  const assignment: Assignment = problem.vehicles.map(() => []);
  for (const { routeId, visits } of plan?.routes ?? []) {
    const vehicleIndex = vehicles.get(routeId);
    if (vehicleIndex === undefined) continue;
    vehicles.delete(routeId);
    const vehicle = problem.vehicles[vehicleIndex];
    const open = visits.flatMap(({ kind, id, heading }): OpenVisit[] => {
      const index = kind === 'order' ? orders.get(id) : renewalIndex(problem, vehicle, id);
      if (index === undefined) return [];
      if (kind === 'order') orders.delete(id);
      const nodes = travel.nodesOfPlace[placeOf(problem, vehicle, { kind, index })];
      return [{ kind, index, node: heading === undefined ? undefined : nodes[heading] }];
    });
    if (open.some(({ kind }) => kind === 'order')) {
      assignment[vehicleIndex] = withQuickestHeadings(network, vehicleIndex, open);
    }
  }
  return assignment;
}

/** Lists every vehicle, also those without visits. */
export function toPlan({ problem, travel }: Network, assignment: Assignment): Plan {
  const routes = problem.vehicles.map((vehicle, vehicleIndex) => ({
    routeId: vehicle.id,
    visits: assignment[vehicleIndex].map((visit): PlanVisit => {
      const place = placeOf(problem, vehicle, visit);
      const { id } = visit.kind === 'order' ? problem.orders[visit.index] : problem.depots[place];
      const nodes = travel.nodesOfPlace[place];
      const share = visit.kind === 'order' ? plainShare(problem, problem.orders[visit.index]) : undefined;
      const planned = { kind: visit.kind, id, ...(share !== undefined && { share }) };
      if (nodes.length < 2) return planned;
      return { ...planned, heading: visit.node === nodes[1] ? 1 : 0 };
    }),
  }));
  return { routes };
}
