// A stop's time windows, cut down to its delivery hours.
import { withMargin } from '../../scenario/compile/windows.ts';
import type { TimeWindow } from '../../scenario/problem.ts';
import { DELIVERY_HOURS, NO_DELIVERY_HOURS } from '../../scenario/sign-wording.ts';
import type { Span } from '../../scenario/values/spans.ts';
import { ANY_TIME } from '../../scenario/windows.ts';

/** No vehicle starts before tick 0. */
export const NEVER: TimeWindow[] = [{ start: -Infinity, end: -1, maxLate: 0, endField: NO_DELIVERY_HOURS }];

/** `begins` holds the ticks at which the hours let service begin. NEVER where they and the windows do not meet. */
export function narrowWindows(own: TimeWindow[], begins: Span[]): TimeWindow[] {
  const parts = (own.length > 0 ? own : [ANY_TIME]).flatMap((window, index) => {
    const { start, margin = 0 } = window;
    const [end, last] = [window.end + margin, window.end + window.maxLate];
    return begins.flatMap(([from, to]): TimeWindow[] => {
      const [opening, closing, deadline] = [Math.max(start, from), Math.min(end, to), Math.min(last, to)];
      if (opening > deadline) return [];
      const endField = to < last ? DELIVERY_HOURS : (window.field ?? `TimeWindowEnd${index + 1}`);
      const maxLate = deadline === closing ? 0 : deadline - closing;
      return [withMargin({ start: opening, end: closing, maxLate, endField }, margin)];
    });
  });
  const punctual = parts.filter(({ start, end }) => start <= end);
  // The street opens only after the window has ended. The window keeps its end, so that the lateness is the true one.
  if (punctual.length === 0) return parts.length > 0 ? [parts.reduce(leastLate)] : NEVER;
  return punctual;
}

function leastLate(best: TimeWindow, other: TimeWindow): TimeWindow {
  return other.start - other.end < best.start - best.end ? other : best;
}
