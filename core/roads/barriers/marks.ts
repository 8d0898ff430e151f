// What barriers do to single segments, and so what any part of a half costs.
import { TICKS_PER_SECOND } from '../../scenario/problem.ts';
import type { PointBarrier, PolygonBarrier } from '../../scenario/road-settings.ts';
import { CENTIMETRES_PER_METRE, type Cost, INFINITE, WEIGHT_PER_METRE } from '../graph/cost.ts';
import type { ModeGraph } from '../graph/mode-graph.ts';
import type { Stretch } from '../streets/street-index.ts';
import { lengthOf } from '../streets/streets.ts';

/** Places are metres along the segment as drawn. `half` is set where only one direction is affected. */
export interface SegmentMarks {
  /** Stretches, or points, that cannot be passed. */
  closed: { stretch: Stretch; half?: number }[];
  added: { at: number; half?: number; barrier: PointBarrier }[];
  scaled: { stretch: Stretch; barrier: PolygonBarrier }[];
  /** Worked out when first asked for, since every stop inside a large closure asks. */
  open?: Stretch[];
}

export class Marks extends Map<number, SegmentMarks> {
  /** The point barriers, by index, that no street is near. */
  readonly strays: number[] = [];

  on(segment: number): SegmentMarks {
    const marks = this.get(segment) ?? { closed: [], added: [], scaled: [] };
    this.set(segment, marks);
    return marks;
  }
}

/** The cost from the start of a half to a place on it, as if open. Two readings differ by the cost between them. */
export interface Reading extends Cost {
  /** The closures passed. There is a way between two places only if this is the same at both. */
  closures: number;
}

/** Far past any way, and small enough for sums to stay exact. */
const LARGEST = 1e12;
/** A stop pushed out of a closed stretch stands this far from it. */
const CLEARANCE_METRES = 0.5;

function applies(mark: { half?: number }, half: number): boolean {
  return mark.half === undefined || mark.half === half;
}

/** From the start of the segment as drawn, whichever way the half runs. */
function tally(graph: ModeGraph, marks: SegmentMarks | undefined, half: number, at: number): Reading {
  const { mode } = graph;
  const byTime = mode.minimises === 'time';
  const weightPerUnit = byTime ? TICKS_PER_SECOND : WEIGHT_PER_METRE;
  const end = Math.max(0, Math.min(at, lengthOf(graph.streets, half >> 1)));
  const scaled = marks?.scaled ?? [];
  const cuts = scaled.flatMap(({ stretch }) => stretch).filter((cut) => cut < end);
  let [from, weight, seconds, metres] = [0, 0, 0, 0];
  for (const to of [...cuts.sort((a, b) => a - b), end]) {
    if (to === from) continue;
    let partSeconds = ((to - from) * graph.ticksPerMetre[half]) / TICKS_PER_SECOND;
    let partMetres = to - from;
    let factor = graph.factor[half];
    for (const { stretch, barrier } of scaled) {
      if (stretch[0] > from || stretch[1] < to) continue;
      partSeconds *= barrier.timeFactor;
      partMetres *= barrier.distanceFactor;
      factor *= barrier.costFactor;
    }
    weight += (byTime ? partSeconds : partMetres) * factor;
    seconds += partSeconds;
    metres += partMetres;
    from = to;
  }
  const congestibleSeconds = seconds * graph.congestible[half];
  for (const mark of marks?.added ?? []) {
    if (mark.at >= at || !applies(mark, half)) continue;
    const { addedSeconds, addedMetres, addedCost } = mark.barrier;
    weight += (byTime ? addedSeconds : addedMetres) + addedCost * mode.impedanceUnit;
    seconds += addedSeconds;
    metres += addedMetres;
  }
  return {
    weight: Math.round(Math.min(LARGEST, weight * weightPerUnit)),
    ticks: Math.round(Math.min(LARGEST, seconds * TICKS_PER_SECOND)),
    centimetres: Math.round(Math.min(LARGEST, metres * CENTIMETRES_PER_METRE)),
    congestible: Math.round(Math.min(LARGEST, congestibleSeconds * TICKS_PER_SECOND)),
    closures: marks?.closed.filter((mark) => mark.stretch[0] < at && applies(mark, half)).length ?? 0,
  };
}

/** `at` is -Infinity or Infinity for the very ends of the segment, beyond any barrier on them. */
export function readingAt(graph: ModeGraph, marks: Marks, half: number, at: number): Reading {
  const own = marks.get(half >> 1);
  const upTo = tally(graph, own, half, at);
  if (!(half & 1)) return upTo;
  const whole = tally(graph, own, half, Infinity);
  return {
    weight: whole.weight - upTo.weight,
    ticks: whole.ticks - upTo.ticks,
    centimetres: whole.centimetres - upTo.centimetres,
    congestible: whole.congestible - upTo.congestible,
    closures: whole.closures - upTo.closures,
  };
}

export function startOf(half: number): number {
  return half & 1 ? Infinity : -Infinity;
}

export function endOf(half: number): number {
  return -startOf(half);
}

export const AT_START: Reading = { weight: 0, ticks: 0, centimetres: 0, congestible: 0, closures: 0 };

/** `null` where a closure lies between them. */
export function costBetween(from: Reading, to: Reading): Cost | null {
  if (from.closures !== to.closures || to.weight - from.weight >= INFINITE) return null;
  return {
    weight: to.weight - from.weight,
    ticks: Math.min(INFINITE, to.ticks - from.ticks),
    centimetres: Math.min(INFINITE, to.centimetres - from.centimetres),
    congestible: Math.min(INFINITE, to.congestible - from.congestible),
  };
}

export function isCovered(marks: Marks, half: number, at: number): boolean {
  const covers = ({ stretch: [from, to] }: { stretch: Stretch }): boolean => from < to && from <= at && at <= to;
  return marks.get(half >> 1)?.closed.some((mark) => applies(mark, half) && covers(mark)) ?? false;
}

function openOnHalf(graph: ModeGraph, { closed }: SegmentMarks, half: number): Stretch[] {
  let open: Stretch[] = graph.factor[half] < Infinity ? [[0, lengthOf(graph.streets, half >> 1)]] : [];
  for (const { stretch } of closed.filter((mark) => applies(mark, half) && mark.stretch[0] < mark.stretch[1])) {
    const around = ([from, to]: Stretch): Stretch[] => [
      [from, Math.min(to, stretch[0] - CLEARANCE_METRES)],
      [Math.max(from, stretch[1] + CLEARANCE_METRES), to],
    ];
    open = open.flatMap(around).filter(([from, to]) => from <= to);
  }
  return open;
}

/** Where on a marked segment a stop may stand, in some direction that the mode may drive. */
export function openStretches(graph: ModeGraph, marks: Marks, segment: number): Stretch[] | undefined {
  const own = marks.get(segment);
  if (own) own.open ??= [2 * segment, 2 * segment + 1].flatMap((half) => openOnHalf(graph, own, half));
  return own?.open;
}
