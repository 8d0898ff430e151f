// Adds the spare visits of the orders that may be split, after all the orders.
import { sharesRoute } from '../bundles.ts';
import { LIMITS } from '../limits.ts';
import type { Amounts, Order, Problem, Relation, Vehicle } from '../problem.ts';
import { inProportion, visitsOfOrder } from '../shares.ts';
import type { RowId, Scenario } from '../types.ts';
import { rowIdOf, visitId, visitRank } from '../visit-id.ts';
import { type CheckedRow, included } from './rows.ts';
import type { Survey } from './survey.ts';

/** Visits for filling the room that other orders leave: so many over all split orders, and one to ten for each. */
const FOR_ODD_ROOM = { inAll: 60, most: 10 };
/** Visits beyond the fewest possible, for odd room and for smaller vehicles. Each is a row of the matrix. */
const BEYOND_FEWEST = { inAll: 1000, most: 30 };

interface Candidate {
  index: number;
  row: CheckedRow<'orders'>;
}

function shareOut({ inAll, most }: typeof FOR_ODD_ROOM, among: number): number {
  return Math.max(1, Math.min(most, Math.floor(inAll / among)));
}

/** The most of the order that each trip could take, in units, smallest first. */
function tripSizes(order: Order, vehicles: Vehicle[], unit: number, units: number): number[] {
  const isPinned = order.rule === 'route' || order.rule === 'sequence';
  const part = (capacity: Amounts): number =>
    Math.min(...order.delivery.map((amount, dimension) => (amount > 0 ? capacity[dimension] / amount : Infinity)));
  const sizes = vehicles.flatMap(({ capacity, specialties, renewals, maxOrders }, vehicle) => {
    const size = Math.floor((part(capacity) * order.delivery[0]) / unit + 1e-9);
    if (size < 1 || (isPinned && order.vehicle !== vehicle)) return [];
    if (!order.specialties.every((name) => specialties.includes(name))) return [];
    const trips = renewals.length > 0 ? Math.min(maxOrders, units, LIMITS.furtherVisits + 2) : 1;
    return new Array<number>(Math.min(trips, Math.ceil(units / size) + FOR_ODD_ROOM.most)).fill(size);
  });
  return sizes.sort((a, b) => a - b);
}

function tripsNeeded(sizes: number[], units: number): number {
  let count = 0;
  for (let left = units; left > 0 && count < sizes.length; count++) left -= sizes[count];
  return count;
}

function countVisits(problem: Problem, order: Order, among: number): { fewest: number; wanted: number } {
  const unit = problem.quantityScale[0];
  const units = Math.ceil(order.delivery[0] / unit);
  const sizes = tripSizes(order, problem.vehicles, unit, units);
  if (sizes.length > 0 && sizes.every((size) => size === Infinity)) return { fewest: 1, wanted: 1 };
  const fewest = Math.max(1, tripsNeeded(sizes.toReversed(), units));
  const ample = Math.max(1, tripsNeeded(sizes, units)) + shareOut(FOR_ODD_ROOM, among);
  // One spare at least, by which the reasons try a single unit.
  return { fewest, wanted: Math.min(units, Math.max(2, sizes.length), ample, fewest + shareOut(BEYOND_FEWEST, among)) };
}

function highestRanks(ids: RowId[]): Map<RowId, number> {
  const ranks = new Map<RowId, number>();
  for (const id of ids) ranks.set(rowIdOf(id), Math.max(visitRank(id), ranks.get(rowIdOf(id)) ?? 1));
  return ranks;
}

/** A share that is delivered or aboard stays one, whatever MaySplit has since become. */
function sharesUnderWay({ plan, progress }: Scenario): RowId[] {
  if (!progress) return [];
  const aboard = new Set(progress.routes.flatMap((route) => route.aboard));
  const loaded = (plan?.routes ?? []).flatMap(({ visits }) => visits.filter(({ id }) => aboard.has(id)));
  return [...progress.routes.flatMap(({ stops }) => stops), ...loaded].flatMap(({ id, share }) => (share ? id : []));
}

function maySplit(row: CheckedRow<'orders'>, order: Order, unit: number): boolean {
  if (!row.values.MaySplit) return false;
  if (order.pair !== null || order.lacksPartner) row.warn('MaySplit', 'split-in-pair');
  else if (order.delivery[0] > unit) return true;
  else if (order.delivery.slice(1).some(Boolean)) row.warn('MaySplit', 'split-without-units');
  return false;
}

/** A relation binds every visit of its orders. Alternatives need that only once some visits are over. */
function relationsOfVisits(problem: Problem, relation: Relation, isUnderWay: boolean): Relation[] {
  const lists = relation.orders.map((order) => visitsOfOrder(problem, order));
  if (lists.every((visits) => visits.length === 1) || (relation.rule === 'OneOf' && !isUnderWay)) return [];
  const loose = (orders: number[], rule = relation.rule): Relation => ({
    ...relation,
    rule,
    orders,
    isAllOrNone: false,
  });
  const couples = lists.flatMap((visits, at) => {
    const others = lists.slice(at + 1, relation.rule === 'InSequence' ? at + 2 : undefined);
    return others.flatMap((later) => visits.flatMap((visit) => later.map((other) => [visit, other])).slice(1));
  });
  return [
    ...(sharesRoute(relation) ? [loose(lists.flat(), 'SameRoute')] : []),
    ...(relation.rule === 'SameRoute' ? [] : couples.map((couple) => loose(couple))),
  ];
}

export function withSpareVisits(survey: Survey, problem: Problem): Problem {
  const { scenario } = survey;
  const unit = problem.quantityScale[0];
  const underWay = sharesUnderWay(scenario);
  const begun = new Set(underWay.map(rowIdOf));
  const candidates = included(survey.tables.orders).flatMap((row, index): Candidate[] => {
    const order = problem.orders[index];
    return maySplit(row, order, unit) || (begun.has(order.id) && order.delivery[0] > 0) ? [{ index, row }] : [];
  });
  if (candidates.length === 0) return problem;
  const counts = candidates.map(({ index }) => countVisits(problem, problem.orders[index], candidates.length));
  if (counts.reduce((sum, { fewest }) => sum + fewest - 1, 0) > LIMITS.furtherVisits) {
    const count = Math.max(...counts.map(({ fewest }) => fewest));
    const { row } = candidates[counts.findIndex(({ fewest }) => fewest === count)];
    row.fail('MaySplit', 'too-many-visits', { count, limit: LIMITS.furtherVisits });
    return problem;
  }
  const planned = (scenario.plan?.routes ?? []).flatMap(({ visits }) => visits.map(({ id }) => id));
  const ranks = highestRanks([...planned, ...underWay].filter((id) => visitRank(id) <= LIMITS.furtherVisits));
  const tied = new Set(problem.relations.filter(sharesRoute).flatMap((relation) => relation.orders));
  const orders = [...problem.orders];
  candidates.forEach(({ index }, at) => {
    const order = orders[index];
    const { delivery: whole, revenue } = order;
    const share = { whole, revenue, open: whole[0], keepsToOneRoute: tied.has(index) };
    orders[index] = { ...order, share: { ...share, role: 'lead' } };
    // After a visit that is over, the rest may have to be split again.
    const count = Math.max(counts[at].wanted, (ranks.get(order.id) ?? 1) + Number(begun.has(order.id)));
    for (let rank = 2; rank <= count; rank++) {
      orders.push({
        ...order,
        id: visitId(order.id, rank),
        delivery: inProportion(whole, unit),
        pickup: order.pickup.map(() => 0),
        revenue: 0,
        rule: order.rule === 'sequence' ? 'route' : order.rule,
        sequence: null,
        share: { ...share, role: 'spare' },
      });
    }
  });
  const further = problem.relations.flatMap((relation) =>
    relationsOfVisits({ ...problem, orders }, relation, scenario.progress !== null),
  );
  return { ...problem, orders, relations: [...problem.relations, ...further] };
}
