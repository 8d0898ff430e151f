// Reads driver links of versions 1 and 2, which are JSON.
import { type Columns, fromColumns, runningSum } from './columns.ts';
import { type DriverRoute, type DriverStop, driverRouteSchema, MINUTE_MS, PER_DEGREE } from './driver-stop.ts';
import { checked, unseal } from './envelope.ts';

type PackedStop = Omit<DriverStop, 'point' | 'atMs'> & { x?: number; y?: number; minutes: number };
type PackedRoute = Omit<DriverRoute, 'stops'> & { origin: number; stops: Columns };

export function readEarlyDriverLink(link: string): DriverRoute {
  return unseal('driver', link, ({ day, name, country, origin, stops: packed }: PackedRoute) => {
    const moment = (minute: number): number => (origin + minute) * MINUTE_MS;
    const [east, north, later] = [runningSum(), runningSum(), runningSum()];
    const stops = fromColumns<PackedStop>(packed).map(
      ({ x, y, minutes, ...stop }): DriverStop => ({
        ...stop,
        point: x === undefined || y === undefined ? null : [east(x) / PER_DEGREE, north(y) / PER_DEGREE],
        atMs: moment(later(minutes)),
        windows: stop.windows.map((ends) => ends.map((end) => (end === null ? null : moment(end)))),
      }),
    );
    return checked({ day, name, ...(country && { country }), stops }, driverRouteSchema);
  });
}
