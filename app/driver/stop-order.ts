import type { DriverStop } from '../../core/formats/link/driver-stop.ts';

export interface StopOrder {
  /** The first order that is open, after the start, reload or break that comes before it. At last, the way home. */
  next: DriverStop[];
  later: DriverStop[];
  finished: DriverStop[];
}

/** An order that the driver has passed over stays next: nothing is finished that was not marked. */
export function arrangeStops(stops: DriverStop[], isMarked: (stop: DriverStop) => boolean): StopOrder {
  const open = stops.findIndex((stop) => stop.kind === 'order' && !isMarked(stop));
  const until = open < 0 ? stops.length : open + 1;
  const from = stops.slice(0, open < 0 ? undefined : open).findLastIndex(({ kind }) => kind === 'order') + 1;
  const isOver = (stop: DriverStop): boolean => stop.kind === 'order' && isMarked(stop);
  const rest = stops.slice(until);
  return {
    next: stops.slice(from, until),
    later: rest.filter((stop) => !isOver(stop)),
    finished: [...stops.slice(0, from), ...rest.filter(isOver)],
  };
}
