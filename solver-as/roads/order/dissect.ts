// Nested dissection by cuts through segments, which separate the turn graph too (Buchhold et al. 2020).
import { Ints } from '../../common/arrays';
import { take } from '../arena';
import { firstArc, halfOf, head, loadCell, prepareCells, size } from './cell';
import { prepareCuts, tryCut } from './cut';
import { openSkeleton, placeHigh, placeTrivialSegments } from './skeleton';

const DIRECTIONS = 4;

let east = changetype<Ints>(0);
let north = changetype<Ints>(0);
/** Each cell is a run of these junctions. */
let members = changetype<Ints>(0);
/** The starts and sizes of the cells still to cut. */
let pending = changetype<Ints>(0);
let pendingLength = 0;
let keys = changetype<Ints>(0);
let side = changetype<Ints>(0);
let visited = changetype<Ints>(0);

let cellStart = 0;
let nextDirection = DIRECTIONS;
let bestScore: f64 = Infinity;

/** Queues the connected pieces that the loaded cell falls into, without crossing from one side to the other. */
function queuePieces(): void {
  const cell = members.from(cellStart);
  let count = 0;
  for (let root = 0; root < size; root++) {
    if (side[root] < 0) continue;
    const start = count;
    const own = side[root];
    side[root] = -1;
    visited[count++] = root;
    for (let index = start; index < count; index++) {
      for (let arc = firstArc[visited[index]]; arc < firstArc[visited[index] + 1]; arc++) {
        if (side[head[arc]] !== own) continue;
        side[head[arc]] = -1;
        visited[count++] = head[arc];
      }
    }
    if (count - start < 2) continue;
    pending[pendingLength++] = cellStart + start;
    pending[pendingLength++] = count - start;
  }
  for (let index = 0; index < size; index++) keys[index] = cell[visited[index]];
  memory.copy(cell.address(0), keys.address(0), size << 2);
}

/** All the ways across in one direction come before those in the other, which halves the shortcuts among them. */
function placeCut(): void {
  for (let from = 0; from < 2; from++) {
    for (let junction = 0; junction < size; junction++) {
      if (side[junction] !== from) continue;
      for (let arc = firstArc[junction]; arc < firstArc[junction + 1]; arc++) {
        if (side[head[arc]] !== from) placeHigh(halfOf[arc]);
      }
    }
  }
}

function project(direction: i32): void {
  const eastward = direction === 1 ? 0 : 1;
  const northward = direction === 3 ? -1 : min(direction, 1);
  for (let index = 0; index < size; index++) {
    const junction = members[cellStart + index];
    keys[index] = eastward * east[junction] + northward * north[junction];
  }
}

/** `ends` and `widths` are spoilt. The order arrives in `halves`; see `openSkeleton`. */
export function beginOrder(
  junctions: i32,
  segments: i32,
  ends: Ints,
  widths: Ints,
  x: Ints,
  y: Ints,
  halves: Ints,
): void {
  east = x;
  north = y;
  openSkeleton(junctions, segments, ends, widths, halves);
  placeTrivialSegments();
  prepareCells(segments);
  prepareCuts(segments);
  members = take<i32>(junctions);
  pending = take<i32>(junctions + 2);
  keys = take<i32>(junctions);
  side = take<i32>(junctions);
  visited = take<i32>(junctions);
  for (let junction = 0; junction < junctions; junction++) {
    members[junction] = junction;
    side[junction] = 0;
  }
  cellStart = pendingLength = 0;
  nextDirection = DIRECTIONS;
  loadCell(members, junctions);
  queuePieces();
}

/** Cuts cells of about `budget` junctions in all. True when the order is complete. */
export function continueOrder(budget: i32): bool {
  for (let work = 0; work < budget; work += size) {
    if (nextDirection === DIRECTIONS) {
      if (pendingLength === 0) return true;
      pendingLength -= 2;
      cellStart = pending[pendingLength];
      loadCell(members.from(cellStart), pending[pendingLength + 1]);
      nextDirection = 0;
      bestScore = Infinity;
    }
    project(nextDirection++);
    bestScore = tryCut(keys, bestScore, side);
    if (nextDirection < DIRECTIONS) continue;
    placeCut();
    queuePieces();
  }
  return false;
}
