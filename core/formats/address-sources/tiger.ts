// The US Census Bureau's address ranges (ADDRFEAT): for each side of a block, the numbers at its two ends.
import { SourceError } from '../../addresses/source-error.ts';
import { METRES_PER_DEGREE, metresBetween, RADIANS_PER_DEGREE } from '../../geo/distance.ts';
import type { LonLat } from '../../geo/types.ts';
import type { Described, Gatherer } from './gatherer.ts';
import { linesOf, recordsOf } from './shapefile.ts';

const PIECE_METRES = 30;
/** Off the middle of the street, so that a stop is on its own side. */
const SIDES = { L: 10, R: -10 };

/** `share` of the way along the line, and `left` metres to its left. */
function pointAlong(line: LonLat[], lengths: number[], share: number, left: number): LonLat {
  let metres = share * lengths.reduce((sum, length) => sum + length);
  let at = 0;
  for (; at < lengths.length - 1 && metres >= lengths[at]; at++) metres -= lengths[at];
  const [[lon, lat], [toLon, toLat], length] = [line[at], line[at + 1], lengths[at] || METRES_PER_DEGREE];
  const [east, north, squeeze] = [(toLon - lon) / length, (toLat - lat) / length, Math.cos(lat * RADIANS_PER_DEGREE)];
  return [lon + east * metres - (north * left) / squeeze, lat + north * metres + east * left * squeeze];
}

/** Cuts the numbers of one parity into short pieces, each with its point. */
function* piecesOf(
  line: LonLat[],
  from: number,
  to: number,
  left: number,
): Generator<[numbers: string, point: LonLat]> {
  const lengths = line.slice(1).map((point, at) => metresBetween(line[at], point));
  const [count, step] = [Math.floor(Math.abs(to - from) / 2) + 1, to < from ? -2 : 2];
  const pieces = Math.min(count, Math.ceil(lengths.reduce((sum, length) => sum + length) / PIECE_METRES) || 1);
  for (let piece = 0; piece < pieces; piece++) {
    const [first, end] = [piece, piece + 1].map((index) => Math.floor((index * count) / pieces));
    const ends = [from + first * step, from + (end - 1) * step];
    yield [`${Math.min(...ends)}-${Math.max(...ends)}`, pointAlong(line, lengths, (first + end) / 2 / count, left)];
  }
}

export function readRanges(shp: Uint8Array, dbf: Uint8Array, gatherer: Gatherer): Described {
  const { source } = gatherer;
  const { fields, count, cell } = recordsOf(dbf);
  if (!fields.includes('LFROMHN') || !fields.includes('FULLNAME'))
    throw new SourceError('no-columns', { source, found: fields.join(', ').slice(0, 80) });
  let record = 0;
  for (const line of linesOf(shp)) {
    const street = cell(record, 'FULLNAME');
    for (const [side, left] of Object.entries(SIDES)) {
      const ends = [cell(record, `${side}FROMHN`), cell(record, `${side}TOHN`)];
      if (ends.every((end) => end === '')) continue;
      if (!street || line.length < 2 || !ends.every((end) => /^\d{1,7}$/.test(end))) {
        gatherer.skip(record + 1);
        continue;
      }
      const [from, to] = ends.map(Number);
      const hasBoth = from !== to && (cell(record, `PARITY${side}`) === 'B' || (from - to) % 2 !== 0);
      for (const start of hasBoth ? [from, from + Math.sign(to - from)] : [from])
        for (const [numbers, point] of piecesOf(line, start, to, left))
          gatherer.add('range', point, street, numbers, cell(record, `ZIP${side}`));
    }
    record++;
  }
  if (record !== count) throw new SourceError('damaged', { source });
  return { credit: 'U.S. Census Bureau, TIGER/Line', holds: 'ranges' };
}
