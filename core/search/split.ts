// Cuts a plan into groups of neighbouring routes, which threads can improve without getting in each other's way.

import type { Routing } from '../kernel/routing.ts';
import { bundlesOf, joinLists } from '../scenario/bundles.ts';
import { openSplits } from '../scenario/shares.ts';
import type { Part } from './part.ts';

/** Each call cuts in another direction, and so joins routes that the last one parted. */
const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

interface Piece {
  x: number;
  y: number;
  size: number;
  addTo(share: Routing): void;
}

function divide(pieces: Piece[], shares: Routing[], angle: number): void {
  if (shares.length === 1) {
    for (const piece of pieces) piece.addTo(shares[0]);
    return;
  }
  const [east, north] = [Math.cos(angle), Math.sin(angle)];
  pieces.sort((a, b) => (a.x - b.x) * east + (a.y - b.y) * north);
  const lower = shares.length >> 1;
  let wanted = (pieces.reduce((sum, { size }) => sum + size, 0) * lower) / shares.length;
  let count = 0;
  for (; count < pieces.length && wanted > pieces[count].size / 2; count++) wanted -= pieces[count].size;
  divide(pieces.slice(0, count), shares.slice(0, lower), angle + Math.PI / 2);
  divide(pieces.slice(count), shares.slice(lower), angle + Math.PI / 2);
}

/** A thread must hold all of a bundle, its alternatives, and all of a split order. Gives the indices of the lists that stay together. */
function tiedLists({ instance: { problem, travel } }: Part, lists: number[][]): number[][] {
  const splits = openSplits(problem);
  const listOfNode = new Map(
    problem.relations.length + splits.length > 0
      ? lists.flatMap((nodes, list) => nodes.map((node) => [node, list]))
      : [],
  );
  const listsOf = (orders: number[]): number[] =>
    orders
      .flatMap((order) => bundlesOf(problem).get(order) ?? order)
      .flatMap((order) =>
        travel.nodesOfPlace[problem.depots.length + order].flatMap((node) => listOfNode.get(node) ?? []),
      );
  const ties = problem.relations.flatMap(({ rule, orders, isAllOrNone }) =>
    rule === 'OneOf' ? [listsOf(orders)] : isAllOrNone ? [listsOf(orders.slice(0, 1))] : [],
  );
  return [...new Set(joinLists([...lists.map((_, list) => [list]), ...ties, ...splits.map(listsOf)]).values())];
}

export function split(part: Part, routing: Routing, count: number, round: number): Routing[] {
  const { instance } = part;
  const { layout } = instance.weights;
  const offset = instance.problem.depots.length;
  const pieceOf = (nodes: number[], addTo: Piece['addTo']): Piece => {
    const piece = { x: 0, y: 0, size: 0, addTo };
    for (const node of nodes) {
      // Renewals and second headings have no point of their own.
      if (node < offset || (node - offset) * 2 >= layout.length) continue;
      piece.size++;
      piece.x += (layout[(node - offset) * 2] - piece.x) / piece.size;
      piece.y += (layout[(node - offset) * 2 + 1] - piece.y) / piece.size;
    }
    return piece;
  };
  const shares = Array.from({ length: count }, (): Routing => ({ routes: [], leftOut: [] }));
  const loose = routing.leftOut.map((node) => ({ nodes: [node], addTo: (share: Routing) => share.leftOut.push(node) }));
  let turn = round;
  for (const route of routing.routes) {
    if (route.nodes.length === 0) shares[turn++ % count].routes.push(route);
    else loose.push({ nodes: route.nodes, addTo: (share) => share.routes.push(route) });
  }
  const pieces = tiedLists(
    part,
    loose.map(({ nodes }) => nodes),
  ).map((lists) =>
    pieceOf(
      lists.flatMap((list) => loose[list].nodes),
      (share) => {
        for (const list of lists) loose[list].addTo(share);
      },
    ),
  );
  divide(pieces, shares, round * GOLDEN_ANGLE);
  return shares;
}
