// Fetches in a row from one broken vehicle are one call to the driver.
import type { DriverStop } from '../../core/formats/link/driver-stop.ts';

/** The open fetches that are made in one call with this stop, after it. */
export function fetchedWith(
  stops: DriverStop[],
  stop: DriverStop,
  isOpen: (stop: DriverStop) => boolean,
): DriverStop[] {
  if (!stop.isFetch || !isOpen(stop)) return [];
  const after = stops.slice(stops.indexOf(stop) + 1);
  const end = after.findIndex(({ isFetch, point }) => !isFetch || `${point}` !== `${stop.point}`);
  return after.slice(0, end < 0 ? undefined : end).filter(isOpen);
}
