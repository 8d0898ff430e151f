// Each matrix is for one travel mode under one set of closures. Vehicles whose days close the same streets share one.
import type { TravelMode } from '../../scenario/road-settings.ts';
import { MS_PER_DAY } from '../../scenario/units.ts';
import { joinSpans, type Span } from '../../scenario/values/spans.ts';
import { RecentCache } from '../recent-cache.ts';
import { pointAt } from '../streets/streets.ts';
import type { Area } from '../streets/tiles.ts';
import type { WorkingDay } from '../travel.ts';
import { postsOf } from './posts.ts';
import { joinVerdicts, SignBook, type Verdict } from './sign-book.ts';
import { SignClock } from './sign-clock.ts';

export interface Closures {
  /** Per post. */
  verdicts: Verdict[];
  /** Equal, for one mode on one area, where the verdicts weigh the streets alike. */
  key: string;
}

export interface Variant extends Closures {
  /** Index into `RoadSettings.modes`. */
  mode: number;
  book: SignBook;
  /** Indices of its working days, and all the time that they take. */
  members: number[];
  worked: Span[];
}

export interface SignRequest {
  modes: TravelMode[];
  days: WorkingDay[];
  timeZones: string[];
  placeCount: number;
}

/** For the matrices of one mode. Past either bound the most alike are joined, which only closes more. */
const MOST_VARIANTS = 16;
const MOST_LEGS = 32_000_000;
/** A route may run on past its working day, and clocks differ from UTC. */
const SPARE_DAYS = 2;
const BOOKS_KEPT = 8;

const books = new WeakMap<Area, RecentCache<string, SignBook>>();

function bookFor(area: Area, mode: TravelMode, { days, timeZones }: SignRequest): SignBook {
  const { streets } = area.index;
  const posts = postsOf(streets);
  const dates = days.flatMap(({ span }) => span.map((instant) => Math.floor(instant / MS_PER_DAY)));
  const range: [number, number] = [Math.min(...dates) - SPARE_DAYS, Math.max(...dates) + SPARE_DAYS];
  const zones = days.length > 0 && posts.hasHours ? timeZones : [];
  const key = JSON.stringify([mode, zones, zones.length > 0 && range]);
  const kept = books.get(area) ?? new RecentCache<string, SignBook>(BOOKS_KEPT);
  books.set(area, kept);
  const locale = { point: pointAt(streets, streets.lon.length >> 1), country: area.region.info.country };
  const clocks = new Map(zones.map((timeZone) => [timeZone, new SignClock({ ...locale, timeZone }, range)]));
  const book = kept.get(key) ?? new SignBook(posts, mode, clocks);
  kept.set(key, book);
  return book;
}

function keyOf(verdicts: Verdict[]): string {
  return verdicts.map(({ isGate, restrictions }) => `${+isGate}${restrictions.map(({ name }) => name).sort()}`).join();
}

interface Group extends Closures {
  members: number[];
}

function joinMostAlike(groups: Group[], most: number): Group[] {
  const gap = (one: Group, other: Group): number =>
    one.verdicts.reduce((sum, { isGate }, post) => sum + Number(isGate !== other.verdicts[post].isGate), 0);
  const kept = groups.toSorted((a, b) => b.members.length - a.members.length);
  // The largest groups keep their own streets, and each of the others goes to the nearest of them.
  for (const group of kept.splice(most)) {
    const gaps = kept.map((other) => gap(group, other));
    const at = gaps.indexOf(Math.min(...gaps));
    const verdicts = group.verdicts.map((verdict, post) => joinVerdicts([verdict, kept[at].verdicts[post]]));
    kept[at] = { verdicts, key: keyOf(verdicts), members: [...kept[at].members, ...group.members] };
  }
  return kept;
}

function variantsOfMode(area: Area, request: SignRequest, mode: number): Variant[] {
  const { days, placeCount } = request;
  const book = bookFor(area, request.modes[mode], request);
  const { hasHours } = postsOf(area.index.streets);
  const groups = new Map<string, Group>();
  const keys = new Map<Verdict[], string>();
  const add = (day: Span | null, members: number[]): void => {
    const verdicts = book.verdictsOn(day);
    const key = keys.get(verdicts) ?? keyOf(verdicts);
    keys.set(verdicts, key);
    groups.set(key, { verdicts, key, members: [...(groups.get(key)?.members ?? []), ...members] });
  };
  for (const [index, day] of days.entries()) if (day.mode === mode) add(hasHours ? day.span : null, [index]);
  if (groups.size === 0) add(null, []);
  const most = Math.max(2, Math.min(MOST_VARIANTS, Math.floor(MOST_LEGS / placeCount ** 2)));
  return joinMostAlike([...groups.values()], most).map((group) => {
    return { ...group, mode, book, worked: joinSpans(group.members.map((index) => days[index].span)) };
  });
}

/** One for each mode, under that mode's index, and then the further ones. */
export function variantsOf(area: Area, request: SignRequest): Variant[] {
  const byMode = request.modes.map((_, mode) => variantsOfMode(area, request, mode));
  return [...byMode.map(([first]) => first), ...byMode.flatMap((variants) => variants.slice(1))];
}

/** For no day in particular: signs that hold only at some hours are not in force. */
export function timelessVariant(area: Area, mode: TravelMode): Variant {
  return variantsOfMode(area, { modes: [mode], days: [], timeZones: [], placeCount: 1 }, 0)[0];
}
