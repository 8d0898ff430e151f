import { metresBetween } from '../../../geo/distance.ts';
import { ringsContain } from '../../../geo/polygon.ts';
import type { LonLat } from '../../../geo/types.ts';

/** An outer ring and then its holes. */
export type Polygon = LonLat[][];

export function isClosed<Item>(chain: Item[]): boolean {
  return chain.length > 2 && chain[0] === chain[chain.length - 1];
}

/** Joins lists of nodes end to end for as long as they meet. With `mayReverse` their direction does not count. */
export function joinChains(pieces: number[][], mayReverse: boolean): number[][] {
  const byEnd = new Map<number, number[][]>();
  for (const piece of pieces) {
    for (const end of [piece[0], piece[piece.length - 1]]) byEnd.set(end, [...(byEnd.get(end) ?? []), piece]);
  }
  const unused = new Set(pieces);
  const extend = (chain: number[], isBackwards: boolean): void => {
    while (!isClosed(chain)) {
      const tip = chain[chain.length - 1];
      const fits = (piece: number[]): boolean => mayReverse || piece[isBackwards ? piece.length - 1 : 0] === tip;
      const next = byEnd.get(tip)?.find((piece) => unused.has(piece) && fits(piece));
      if (!next) return;
      unused.delete(next);
      for (const node of (next[0] === tip ? next : next.toReversed()).slice(1)) chain.push(node);
    }
  };
  const chains: number[][] = [];
  for (const piece of unused) {
    unused.delete(piece);
    const chain = [...piece];
    extend(chain, false);
    extend(chain.reverse(), true);
    chains.push(chain.reverse());
  }
  return chains;
}

interface LooseEnd {
  metres: number;
  index: number;
  isReversed: boolean;
}

/** Closes the pieces of an outline that the extract has cut, by going from each loose end to the nearest other. */
export function bridgeGaps(pieces: LonLat[][]): LonLat[][] {
  const left = [...pieces];
  const rings: LonLat[][] = [];
  for (let ring = left.pop(); ring; ring = left.pop()) {
    for (;;) {
      const tip: LonLat = ring[ring.length - 1];
      let nearest: LooseEnd = { metres: metresBetween(tip, ring[0]), index: -1, isReversed: false };
      left.forEach((piece, index) => {
        for (const isReversed of [false, true]) {
          const metres = metresBetween(tip, piece[isReversed ? piece.length - 1 : 0]);
          if (metres < nearest.metres) nearest = { metres, index, isReversed };
        }
      });
      if (nearest.index < 0) break;
      const [piece] = left.splice(nearest.index, 1);
      ring = ring.concat(nearest.isReversed ? piece.toReversed() : piece);
    }
    rings.push(ring);
  }
  return rings;
}

export function withHoles(outers: LonLat[][], holes: LonLat[][]): Polygon[] {
  const polygons = outers.map((outer) => [outer]);
  for (const hole of holes) polygons.find(([outer]) => ringsContain([outer], hole[0]))?.push(hole);
  return polygons;
}

/** Positive where the ring runs anticlockwise with y upwards, which is clockwise in a tile. */
export function signedArea(ring: [number, number][]): number {
  let doubled = 0;
  for (let index = 0, before = ring.length - 1; index < ring.length; before = index++) {
    doubled += (ring[before][0] - ring[index][0]) * (ring[before][1] + ring[index][1]);
  }
  return doubled / 2;
}

/** Whether water that had to be guessed at covers more than `share` of the points known to be on land. */
export function floods(polygon: Polygon, land: LonLat[], share: number): boolean {
  return land.filter((point) => ringsContain(polygon, point)).length > share * land.length;
}
