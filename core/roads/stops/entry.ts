// How a stop behind a gate is reached and left, and in which hours.
import { MS_PER_TICK } from '../../scenario/problem.ts';
import { intersectSpans, lengthOfSpans, type Span, spansCover } from '../../scenario/values/spans.ts';
import type { Marks } from '../barriers/marks.ts';
import type { ModeGraph } from '../graph/mode-graph.ts';
import type { Links } from '../graph/open-streets.ts';
import { describeHours, streetName } from '../signs/describe.ts';
import type { Post } from '../signs/posts.ts';
import type { Variant } from '../signs/variants.ts';
import type { DeliveryHours } from '../travel.ts';
import { type Site, type Stand, siteOf } from './sites.ts';
import { findWays, type Surroundings, type Ways } from './ways-in.ts';

/** When gates let callers in, and when the vehicles work. */
interface Timetable {
  hoursOf(gate: Post): Span[];
  worked: Span[];
}

export interface Entry {
  stands: Stand[];
  siteFor(stands: Stand[], locality: number): Site;
  /** `null` where it is open to callers all the working day. */
  hours: DeliveryHours | null;
  isByGate: boolean;
}

/** What stops are located under, beside the graph. */
export interface Setting {
  /** `null` where there are no gates. */
  links: Links | null;
  variant: Pick<Variant, 'book' | 'worked'>;
}

interface Attempt {
  stands: Stand[];
  mayPass(gate: Post): boolean;
  inward: Ways;
  outward: Ways;
  passed: Map<Post, number>;
  /** When all those gates are open. */
  spans: Span[];
}

const ALWAYS: Span[] = [[-Infinity, Infinity]];
const isThrough = ({ inward, outward }: Attempt): boolean => inward.reachOpenStreets && outward.reachOpenStreets;

/** Whether it can be reached from the open streets, and left for them. */
function isLinked({ links }: Surroundings, { arrivals, departures }: Site): [inward: boolean, outward: boolean] {
  return [arrivals.some(({ node }) => links.isReached(node)), departures.some(({ node }) => links.leadsBack(node))];
}

/** The working time, cut wherever one of these gates opens or shuts. One part for each set of open gates. */
function partsOf(gates: Post[], { hoursOf, worked }: Timetable): Span[] {
  const hours = gates.map(hoursOf);
  const cuts = [...new Set([...hours, worked].flat(2))].sort((a, b) => a - b);
  const parts = cuts.slice(1).map((to, index): Span => [cuts[index], to]);
  const inWork = parts.filter((part) => spansCover(worked, [part]));
  return [...new Map(inWork.map((part) => [hours.map((own) => spansCover(own, [part])).join(), part])).values()];
}

/** `open` are the stands that are on no gate. `null` where passing gates is not needed, or would not help. */
function enter(around: Surroundings, all: Stand[], open: Stand[], timetable: Timetable): Entry | null {
  const { graph, gates, marks } = around;
  const { hoursOf, worked } = timetable;
  const [isFreeIn, isFreeOut] = isLinked(around, siteOf(graph, marks, open, 0));
  if (isFreeIn && isFreeOut) return null;
  const never = (): boolean => false;
  const waysOf = (stands: Stand[], mayPass: Attempt['mayPass']): Ways[] => [
    findWays(around, stands, true, isFreeIn ? never : mayPass),
    findWays(around, stands, false, isFreeOut ? never : mayPass),
  ];
  const attempt = (during: Span[]): Attempt => {
    const mayPass = (gate: Post): boolean => spansCover(hoursOf(gate), during);
    const stands = all.filter(({ half }) => [gates.onHalf(half) ?? []].flat().every(mayPass));
    const [inward, outward] = waysOf(stands, mayPass);
    const own = stands.flatMap(({ half }) => [gates.onHalf(half) ?? []].flat().map((gate) => [gate, half] as const));
    const passed = new Map([...own, ...inward.passed, ...outward.passed]);
    const spans = [...passed.keys()].reduce((common, gate) => intersectSpans(common, hoursOf(gate)), ALWAYS);
    return { stands, mayPass, inward, outward, passed, spans };
  };
  // Streets that are not loaded may join it to the rest, and a search that meets their border says so.
  if (graph.area.unloaded.length > 0) waysOf(open, never);
  const anyhow = attempt([]);
  if (anyhow.passed.size === 0 || (!isThrough(anyhow) && open.length > 0)) return null;
  const timeOpen = ({ spans }: Attempt): number => lengthOfSpans(intersectSpans(spans, worked));
  const choices = spansCover(anyhow.spans, worked)
    ? []
    : [worked, ...partsOf([...anyhow.passed.keys()], timetable).map((part) => [part])].map(attempt).filter(isThrough);
  const [longest] = choices.sort((a, b) => timeOpen(b) - timeOpen(a));
  const { stands, mayPass, inward, outward, passed, spans } = longest ?? anyhow;

  const limiting = [...passed].find(([gate]) => !spansCover(hoursOf(gate), worked));
  const hours = limiting && {
    spans,
    inwardMs: inward.ticks * MS_PER_TICK,
    outwardMs: outward.ticks * MS_PER_TICK,
    sign: describeHours(limiting[0].tags, graph.profile.traveller, streetName(graph.streets.tags[limiting[1] >> 1])),
  };
  const siteFor = (some: Stand[], locality: number): Site => {
    const [{ seeds: arrivals, thresholds }, { seeds: departures }] =
      some === stands ? [inward, outward] : waysOf(some, mayPass);
    return { ...siteOf(graph, marks, some, locality), arrivals, departures, thresholds };
  };
  return { stands, siteFor, hours: hours ?? null, isByGate: true };
}

export function entryAt(
  graph: ModeGraph,
  marks: Marks,
  stands: Stand[],
  { links, variant }: Setting,
  timeZone = '',
): Entry {
  const { gates } = graph;
  const open = stands.filter(({ half }) => !gates?.onHalf(half));
  const known = new Map<Post, Span[]>();
  const hoursOf = (gate: Post): Span[] => {
    const hours = known.get(gate) ?? variant.book.hoursOf(gate, timeZone);
    known.set(gate, hours);
    return hours;
  };
  const entry =
    gates && links && enter({ graph, gates, marks, links }, stands, open, { hoursOf, worked: variant.worked });
  const siteFor: Entry['siteFor'] = (some, locality) => siteOf(graph, marks, some, locality);
  return entry ?? { stands: open, siteFor, hours: null, isByGate: false };
}
