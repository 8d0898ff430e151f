// Which drivers' links have been handed out, and whether they still tell the truth.
import * as v from 'valibot';
import { instant } from '../schemas.ts';
import { type DriverRoute, type DriverStop, MINUTE_MS, PER_DEGREE } from './driver-stop.ts';
import { checksum } from './envelope.ts';

export const sentLink = v.object({
  /** By name, as on the driver's phone. */
  route: v.string(),
  atMs: instant,
  /** It went to the clipboard, so it may have gone no further. */
  isCopy: v.boolean(),
  /** Checksums of what the link said: its stops, and their times. */
  stops: v.string(),
  times: v.string(),
});

export type SentLink = v.InferOutput<typeof sentLink>;

export type LinkStanding = 'unsent' | 'sent' | 'timesChanged' | 'stopsChanged';

/** Give it the route in one language always. What has been marked since is no news to the driver. */
export function fingerprintOf({ stops }: DriverRoute): Pick<SentLink, 'stops' | 'times'> {
  const words = ({ atMs: _, approachMinutes: __, state: ___, point, ...said }: DriverStop): unknown => [
    said,
    point?.map((degrees) => Math.round(degrees * PER_DEGREE)),
  ];
  return {
    stops: checksum(JSON.stringify(stops.map(words))),
    times: checksum(stops.map(({ atMs }) => Math.floor(atMs / MINUTE_MS)).join()),
  };
}

export function standingOf(now: Pick<SentLink, 'stops' | 'times'>, sent: SentLink | undefined): LinkStanding {
  if (!sent) return 'unsent';
  return sent.stops !== now.stops ? 'stopsChanged' : sent.times !== now.times ? 'timesChanged' : 'sent';
}
