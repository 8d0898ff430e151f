// Where a route or a plan breaks a relation. The scheduler's kernel knows none, since they do not change a timing.
import { sharesRoute } from '../../scenario/bundles.ts';
import type { Problem, Relation } from '../../scenario/problem.ts';
import type { RowId } from '../../scenario/types.ts';
import type { Breach } from './solution.ts';
import { Rule, type RuleCode } from './types.ts';

export interface Clash {
  code: RuleCode;
  order: number;
  /** The orders that it clashes with. */
  others: number[];
}

type Stops = readonly { kind: string; index: number }[];

const MOST_NAMED = 5;
const indices = new WeakMap<Relation[], Map<number, Relation[]>>();

export function relationsOf({ relations }: Problem, order: number): Relation[] {
  let index = indices.get(relations);
  if (!index) {
    index = new Map();
    indices.set(relations, index);
    for (const relation of relations) {
      for (const member of relation.orders) if (!index.get(member)?.push(relation)) index.set(member, [relation]);
    }
  }
  return index.get(order) ?? [];
}

/** So that an attempt is not blamed for the orders that it lacks. */
export function oneByOne({ relations }: Problem): Relation[] {
  return relations.map((relation) => ({ ...relation, isAllOrNone: false }));
}

/** `aboard` are the relation's orders on the vehicle's route, in the order of their visits. */
function clashesOf(relation: Relation, vehicle: number, aboard: number[]): Clash[] {
  const { rule, orders, fixed, isAllOrNone } = relation;
  const fixedOn = (isHere: boolean): number[] =>
    fixed.flatMap((each) => ((each.vehicle === vehicle) === isHere ? each.order : []));
  const clashes: Clash[] = [];
  if (rule === 'SeparateRoutes') {
    const others = [...fixedOn(true), ...aboard.slice(0, -1)];
    clashes.push({ code: Rule.separateRoutes, order: aboard[aboard.length - 1], others });
  }
  if (sharesRoute(relation)) {
    const isParted = isAllOrNone && aboard.length < orders.length;
    const missing = isParted ? orders.filter((order) => !aboard.includes(order)) : [];
    clashes.push({ code: Rule.sameRoute, order: aboard[0], others: [...fixedOn(false), ...missing] });
  }
  if (rule === 'InSequence') {
    const ranks = aboard.map((order) => orders.indexOf(order));
    const at = ranks.findIndex((rank, visit) => rank < ranks[visit - 1]);
    if (at > 0) clashes.push({ code: Rule.inSequence, order: aboard[at], others: [aboard[at - 1]] });
  }
  return clashes.filter(({ others }) => others.length > 0);
}

/** All but those of OneOf, which only the whole plan shows. */
export function routeClashes(problem: Problem, vehicle: number, stops: Stops): Clash[] {
  if (problem.relations.length === 0) return [];
  const met = new Map<Relation, number[]>();
  for (const { kind, index } of stops) {
    for (const relation of kind === 'order' ? relationsOf(problem, index) : []) {
      if (!met.get(relation)?.push(index)) met.set(relation, [index]);
    }
  }
  return [...met].flatMap(([relation, aboard]) => clashesOf(relation, vehicle, aboard));
}

/** If the order is served as well as an alternative to it. */
export function rivalClashes(problem: Problem, order: number, isServed: (order: number) => boolean): Clash[] {
  return relationsOf(problem, order).flatMap(({ rule, orders, fixed }) => {
    if (rule !== 'OneOf') return [];
    const others = [
      ...fixed.map((each) => each.order),
      ...orders.filter((other) => other !== order && isServed(other)),
    ];
    return others.length > 0 ? { code: Rule.oneOf, order, others } : [];
  });
}

export function clashBreach({ orders }: Problem, routeId: RowId | null, { code, order, others }: Clash): Breach {
  const names = others.slice(0, MOST_NAMED).map((other) => orders[other].name);
  if (others.length > MOST_NAMED) names.push('…');
  return {
    code,
    routeId,
    stopId: orders[order].id,
    field: 'OrderNames',
    unit: null,
    needed: null,
    allowed: null,
    names,
  };
}
