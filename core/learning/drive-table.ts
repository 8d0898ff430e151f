// Drives as flat arrays, and the time that each should take under the corrections so far.
import type { ModeGraph } from '../roads/graph/mode-graph.ts';
import { paceFactor, withinShare } from '../roads/traffic/learned.ts';
import { TICKS_PER_SECOND } from '../scenario/problem.ts';
import { withinCongestion } from '../scenario/speeds/corrections.ts';
import { TYPICAL_WEEK } from '../scenario/typical-week.ts';
import type { Drive } from './types.ts';

export type Quantity = 'pace' | 'share' | 'congestion';

/** A half, as traces drove it or as paths are planned on it. */
export interface Place {
  half: number;
  isPlanned: boolean;
}

/** Per place for a pace and a share, and per hour of the week for a congestion. */
export type Amounts = Record<Quantity, Float64Array>;

/** The likelihood around the present corrections. A time's variance is taken to grow with its mean. */
export interface Slopes {
  gradient: Amounts;
  /** The evidence on each amount, which also bounds its curvature. */
  weights: Amounts;
  /** Fisher's information, times a direction. */
  curvature(direction: Amounts): Amounts;
}

/** Keeps a drive that went nowhere from dividing by zero. */
const LEAST_SECONDS = 1e-6;

export class DriveTable {
  readonly places: Place[] = [];
  /** Typical traffic with the corrections added: per place a pace's logarithm and a share, per hour a congestion. */
  readonly sums: Amounts;
  /** Per half of each drive in turn. */
  private readonly placeOf: Int32Array;
  private readonly typicalSeconds: Float64Array;

  constructor(
    private readonly drives: Drive[],
    { ticksPerMetre, congestible }: ModeGraph,
  ) {
    const count = drives.reduce((sum, { halves }) => sum + halves.length, 0);
    this.placeOf = new Int32Array(count);
    this.typicalSeconds = new Float64Array(count);
    const known = new Int32Array(2 * ticksPerMetre.length);
    let entry = 0;
    for (const { halves, metres, isPlanned } of drives) {
      halves.forEach((half, at) => {
        const slot = 2 * half + Number(isPlanned);
        known[slot] ||= this.places.push({ half, isPlanned });
        this.placeOf[entry] = known[slot] - 1;
        this.typicalSeconds[entry++] = (metres[at] * ticksPerMetre[half]) / TICKS_PER_SECOND;
      });
    }
    this.sums = {
      pace: new Float64Array(this.places.length),
      share: Float64Array.from(this.places, ({ half }) => congestible[half]),
      congestion: Float64Array.from(TYPICAL_WEEK),
    };
  }

  zeros(): Amounts {
    const [pace, share] = [0, 1].map(() => new Float64Array(this.places.length));
    return { pace, share, congestion: new Float64Array(TYPICAL_WEEK.length) };
  }

  slopes(): Slopes {
    const { drives, placeOf, typicalSeconds, sums } = this;
    const [factors, shares] = [sums.pace.map(paceFactor), sums.share.map(withinShare)];
    const [byPace, byShare] = [0, 1].map(() => new Float64Array(placeOf.length));
    const [byHour, expected] = [0, 1].map(() => new Float64Array(drives.length));
    const firstEntry = new Int32Array(drives.length + 1);
    const weights = this.zeros();
    drives.forEach(({ halves, turnSeconds, hourOfWeek }, drive) => {
      const excess = withinCongestion(sums.congestion[hourOfWeek]) - 1;
      firstEntry[drive + 1] = firstEntry[drive] + halves.length;
      expected[drive] = turnSeconds + LEAST_SECONDS;
      for (let entry = firstEntry[drive]; entry < firstEntry[drive + 1]; entry++) {
        const place = placeOf[entry];
        const [daySeconds, atHour] = [typicalSeconds[entry] * factors[place], 1 + shares[place] * excess];
        byPace[entry] = daySeconds * atHour;
        byShare[entry] = daySeconds * excess;
        byHour[drive] += daySeconds * shares[place];
        expected[drive] += byPace[entry];
        weights.pace[place] += byPace[entry];
        weights.share[place] += (daySeconds * excess ** 2) / atHour;
        weights.congestion[hourOfWeek] += (daySeconds * shares[place] ** 2) / atHour;
      }
    });
    /** Shares each drive's seconds out among what bears on its time. */
    const spread = (secondsOf: (drive: number) => number): Amounts => {
      const { pace, share, congestion } = this.zeros();
      for (let drive = 0; drive < drives.length; drive++) {
        const part = secondsOf(drive) / expected[drive];
        congestion[drives[drive].hourOfWeek] += part * byHour[drive];
        for (let entry = firstEntry[drive]; entry < firstEntry[drive + 1]; entry++) {
          pace[placeOf[entry]] += part * byPace[entry];
          share[placeOf[entry]] += part * byShare[entry];
        }
      }
      return { pace, share, congestion };
    };
    const curvature = ({ pace, share, congestion }: Amounts): Amounts =>
      spread((drive) => {
        let seconds = byHour[drive] * congestion[drives[drive].hourOfWeek];
        for (let entry = firstEntry[drive]; entry < firstEntry[drive + 1]; entry++)
          seconds += byPace[entry] * pace[placeOf[entry]] + byShare[entry] * share[placeOf[entry]];
        return seconds;
      });
    return { gradient: spread((drive) => drives[drive].seconds - expected[drive]), weights, curvature };
  }
}
