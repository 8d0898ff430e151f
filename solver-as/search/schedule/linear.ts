// One pass for a route without breaks or later windows, which leaves only the start to be chosen.
import { Itinerary, START_DEPOT } from './itinerary';
import { Timing } from './timing';

export const enum Verdict {
  Refused,
  Timed,
  /** Starting later would trade waiting for lateness. */
  Undecided,
}

/** Ignores the pairs. Leaves `timing.notBefore` as it was. */
export function timeLinearly(itinerary: Itinerary, timing: Timing): Verdict {
  const stops = itinerary.stops;
  const earliest = stops[0].open;
  let shift = earliest;
  let latest = stops[0].deadline;
  let latestPunctual = latest;
  let late: i64 = 0;
  if (earliest > latest) return Verdict.Refused;
  for (let index = START_DEPOT, last = itinerary.last; index <= last; index++) {
    const stop = stops[index];
    const offset = stop.offset;
    shift = max(shift, stop.open - offset);
    if (shift > stop.deadline - offset) return Verdict.Refused;
    latest = min(latest, stop.deadline - offset);
    latestPunctual = min(latestPunctual, max(shift, stop.close - offset));
    late += max(0, shift + offset - stop.close);
  }
  const end = shift + itinerary.work;
  const highest = min(latest, shift);
  const lowest = max(earliest, end - itinerary.maxTotalTime);
  if (end > itinerary.endBy || lowest > highest) return Verdict.Refused;

  const start = min(highest, latestPunctual);
  const isPaid = itinerary.perTick > 0 && itinerary.perOvertimeTick > 0;
  if (start < lowest || (start > lowest && !isPaid)) return Verdict.Undecided;
  const rate =
    end - start > itinerary.overtimeStart ? max(itinerary.perTick, itinerary.perOvertimeTick) : itinerary.perTick;
  if (start < highest && itinerary.perLateTick < rate) return Verdict.Undecided;
  timing.start = start;
  timing.taken = 0;
  timing.totalTime = end - start;
  timing.cost = itinerary.timeCost(end - start) + f64(late) * itinerary.perLateTick;
  return Verdict.Timed;
}
