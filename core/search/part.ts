import type { Legs } from '../kernel/input.ts';
import { copyLegs } from '../kernel/matrices.ts';
import { NONE } from '../kernel/units.ts';
import type { Instance } from '../plan/model/types.ts';
import type { NodeIndex } from '../roads/travel.ts';

/** Some of an instance's orders and vehicles, numbered afresh. Every depot stays. */
export interface Part {
  /** Its `travel` has no matrices: the legs are read from `legs`, so that a large matrix is not copied for it. */
  instance: Instance;
  legs: Legs;
  /** Per node and per vehicle, its number in what the part was taken from. */
  sourceNodes: Int32Array;
  sourceVehicles: number[];
}

/** Per old number the new one, or NONE. */
export function invert(sources: ArrayLike<number>, size: number): Int32Array {
  const numbers = new Int32Array(size).fill(NONE);
  for (let index = 0; index < sources.length; index++) numbers[sources[index]] = index;
  return numbers;
}

export function wholeOf(instance: Instance): Pick<Part, 'instance' | 'legs'> {
  const { matrices, size } = instance.travel;
  return { instance, legs: { matrices, size, nodes: Int32Array.from({ length: size }, (_, node) => node) } };
}

/** The orders must hold all of each pair and bundle, or none. */
export function takePart(source: Pick<Part, 'instance' | 'legs'>, orders: number[], vehicles: number[]): Part {
  const { problem, travel, weights } = source.instance;
  const offset = problem.depots.length;
  const places = [...problem.depots.keys(), ...orders.map((order) => offset + order)];
  const headings = places.flatMap((place) => travel.nodesOfPlace[place].filter((node) => node !== place));
  const taken = new Set(places);
  // A vehicle under way starts at an order that may not be in the part.
  const starts = new Set(
    vehicles.flatMap((vehicle) => problem.vehicles[vehicle].start ?? []).filter((place) => !taken.has(place)),
  );
  const sourceNodes = Int32Array.from([...places, ...headings, ...starts]);
  const nodeNumber = invert(sourceNodes, travel.size);
  const orderNumber = invert(orders, problem.orders.length);
  const vehicleNumber = invert(vehicles, problem.vehicles.length);
  const pairs = problem.pairs.filter(({ first }) => orderNumber[first] !== NONE);
  const pairNumber = new Map(pairs.flatMap(({ first, second }, pair) => [first, second].map((order) => [order, pair])));
  const renumbered = (node: NodeIndex | null): NodeIndex | null => (node === null ? null : nodeNumber[node]);

  const instance: Instance = {
    problem: {
      ...problem,
      orders: orders.map((index) => {
        const order = problem.orders[index];
        const vehicle = order.vehicle === null ? NONE : vehicleNumber[order.vehicle];
        return { ...order, vehicle: vehicle === NONE ? null : vehicle, pair: pairNumber.get(index) ?? null };
      }),
      vehicles: vehicles.map((index) => ({
        ...problem.vehicles[index],
        start: renumbered(problem.vehicles[index].start),
      })),
      pairs: pairs.map((pair) => ({ ...pair, first: orderNumber[pair.first], second: orderNumber[pair.second] })),
      relations: problem.relations
        .map((relation) => ({
          ...relation,
          orders: relation.orders.map((order) => orderNumber[order]).filter((order) => order !== NONE),
          fixed: [],
        }))
        .filter((relation) => relation.orders.length > 1),
      roads: { ...problem.roads, pointBarriers: [], lineBarriers: [], polygonBarriers: [] },
      givenMatrix: null,
    },
    travel: {
      size: sourceNodes.length,
      metresPerStep: travel.metresPerStep,
      matrices: [],
      nodesOfPlace: places.map((place) => travel.nodesOfPlace[place].map((node) => nodeNumber[node])),
      locations: [],
    },
    weights: {
      balancing: weights.balancing,
      layout: Float64Array.from(
        { length: orders.length * 2 },
        (_, at) => weights.layout[orders[at >> 1] * 2 + (at & 1)],
      ),
      vehicles: vehicles.map((index) => {
        const own = weights.vehicles[index];
        const { orderPenalty } = own;
        return { ...own, orderPenalty: orderPenalty && Float64Array.from(orders, (order) => orderPenalty[order]) };
      }),
    },
  };
  const legs = { ...source.legs, nodes: sourceNodes.map((node) => source.legs.nodes[node]) };
  return { instance, legs, sourceNodes, sourceVehicles: vehicles };
}

/** With matrices of its own size, fit to be sent to another thread. */
export function detach(part: Part): Part {
  const { matrices, size: sourceSize, nodes } = part.legs;
  const size = nodes.length;
  if (size >= sourceSize) return part;
  const cut = (source: Int32Array): Int32Array => {
    const target = new Int32Array(size * size);
    copyLegs(part.legs, source, target, size);
    return target;
  };
  const own = matrices.map(({ times, distances }) => ({ times: cut(times), distances: cut(distances) }));
  return { ...part, legs: { matrices: own, size, nodes: nodes.map((_, node) => node) } };
}

/** Per node its place. */
export function placesOfNodes({ size, nodesOfPlace }: Instance['travel']): Int32Array {
  const placeOf = Int32Array.from({ length: size }, (_, node) => node);
  for (const [place, nodes] of nodesOfPlace.entries()) for (const node of nodes) placeOf[node] = place;
  return placeOf;
}
