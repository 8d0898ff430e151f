import { metresBetween } from './distance.ts';
import type { LonLat } from './types.ts';

/** The part of a line between two shares of its length, from 0 to 1. It has at least two points. */
export function cutLine(line: LonLat[], from: number, to: number): LonLat[] {
  if (from <= 0 && to >= 1) return line;
  const along = [0];
  for (let at = 1; at < line.length; at++) along.push(along[at - 1] + metresBetween(line[at - 1], line[at]));
  const [start, end] = [from, to].map((share) => share * along[line.length - 1]);
  const pointAt = (metres: number): LonLat => {
    const next = along.findIndex((reached) => reached >= metres);
    if (next <= 0) return line[next === 0 ? 0 : line.length - 1];
    const share = (metres - along[next - 1]) / (along[next] - along[next - 1]);
    const [[fromLon, fromLat], [toLon, toLat]] = [line[next - 1], line[next]];
    return [fromLon + share * (toLon - fromLon), fromLat + share * (toLat - fromLat)];
  };
  return [pointAt(start), ...line.filter((_, at) => along[at] > start && along[at] < end), pointAt(end)];
}
