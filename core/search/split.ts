// Cuts a plan into groups of neighbouring routes, which threads can improve without getting in each other's way.

import type { Routing } from '../kernel/routing.ts';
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

export function split({ instance }: Part, routing: Routing, count: number, round: number): Routing[] {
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
  const pieces = routing.leftOut.map((node) => pieceOf([node], (share) => share.leftOut.push(node)));
  let turn = round;
  for (const route of routing.routes) {
    if (route.nodes.length === 0) shares[turn++ % count].routes.push(route);
    else pieces.push(pieceOf(route.nodes, (share) => share.routes.push(route)));
  }
  divide(pieces, shares, round * GOLDEN_ANGLE);
  return shares;
}
