// What the pipeline needs to know of the signs, beside the matrices.
import { boundsContain, boundsOf, padBounds } from '../../geo/bounds.ts';
import type { LonLat } from '../../geo/types.ts';
import { knowsHolidaysOf } from '../../scenario/values/hours/holidays.ts';
import type { Tags } from '../region/types.ts';
import type { LocatedStop } from '../stops/locate.ts';
import type { TravelRequest } from '../stops/request.ts';
import { ABSENT, pointAt } from '../streets/streets.ts';
import type { Area } from '../streets/tiles.ts';
import { clausesOf } from '../tags/clauses.ts';
import type { SignReport } from '../travel.ts';
import { streetName } from './describe.ts';
import { postsOf } from './posts.ts';
import { usesHolidays } from './sign-clock.ts';
import type { Variant } from './variants.ts';

/** About 3 km. A sign farther from all stops is hardly the dispatcher's concern. */
const MARGIN_DEGREES = 0.03;

/** One for each street, junction and turn near the stops that has one of these sets of tags. */
function signsAround({ index }: Area, points: LonLat[], wanted: Set<Tags>): Tags[] {
  if (wanted.size === 0 || points.length === 0) return [];
  const { streets } = index;
  const bounds = padBounds(boundsOf(points), MARGIN_DEGREES);
  const found = new Map<unknown, Tags>();
  const add = (key: unknown, tags: Tags | undefined): unknown => tags && wanted.has(tags) && found.set(key, tags);
  for (const segment of index.within(bounds).sort((a, b) => a - b)) {
    const kind = streets.kindOf[segment];
    if (wanted.has(streets.kinds[kind])) add(`${kind} ${streetName(streets.tags[segment])}`, streets.kinds[kind]);
    for (const junction of streets.junctionOf.subarray(2 * segment, 2 * segment + 2))
      add(junction, streets.junctionTags.get(junction));
  }
  for (const rule of streets.turnRules) {
    const [first] = rule.segments;
    if (first !== ABSENT && boundsContain(bounds, pointAt(streets, streets.firstPoint[first]))) add(rule, rule.tags);
  }
  return [...found.values()];
}

function conditionsOf(tags: Tags): string {
  const keys = Object.keys(tags).filter((key) => /:conditional$|^opening_hours$|^(day|hour)_on$/.test(key));
  const bearing = keys.filter((key) => clausesOf(tags).some((clause) => key === `${clause.key}:conditional`));
  return (bearing.length > 0 ? bearing : keys).map((key) => `${key}=${tags[key]}`).join(', ');
}

export function reportSigns(
  area: Area,
  variants: Variant[],
  request: TravelRequest,
  located: LocatedStop[][],
): SignReport {
  const { days } = request.signs;
  const points = request.stops.flatMap(({ point }) => (point ? [point] : []));
  const { all } = postsOf(area.index.streets);
  const used = variants.filter(({ members }) => members.length > 0);
  const tagsWhere = (isWanted: (post: number, tags: Tags) => boolean): Set<Tags> =>
    new Set(all.flatMap(({ index, tags }) => (isWanted(index, tags) ? [tags] : [])));
  const unsure = tagsWhere((post) => used.some(({ verdicts }) => verdicts[post].isUnsure));
  const byHolidays = tagsWhere(
    (_, tags) =>
      !knowsHolidaysOf(area.region.info.country) &&
      clausesOf(tags).some(({ condition }) => condition.hours.some(usesHolidays)),
  );
  const vehicles: SignReport['vehicles'] = [];
  for (const [matrix, { members, book, verdicts }] of variants.entries()) {
    const closings = new Map<number, number>();
    for (const member of members) {
      const end = days[member].span[1];
      const holdsUntilMs = closings.get(end) ?? book.nextClosing(verdicts, end);
      closings.set(end, holdsUntilMs);
      vehicles[member] = { matrix, holdsUntilMs };
    }
  }
  return {
    modeOfMatrix: variants.map(({ mode }) => mode),
    vehicles,
    hours: located.map((stops) => new Map(stops.flatMap(({ hours }, place) => (hours ? [[place, hours]] : [])))),
    unread: signsAround(area, points, unsure).map(conditionsOf),
    holidaysUnknown: signsAround(area, points, byHolidays).length,
  };
}
