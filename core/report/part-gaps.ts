// From one mark to the next, a driver drove and then served a stop. Only the driving grows with the length of the leg, so
// a line through many gaps parts the two: its slope is the pace, and its height the time at stops (docs/learning.md).

export interface Gap {
  /** From mark to mark. */
  seconds: number;
  plannedDriveSeconds: number;
  plannedStopSeconds: number;
  /** The stop that it ends at. Gaps that share one err alike, and count as one piece of evidence. */
  place: string;
}

export interface Parting {
  /** Driven over planned time. */
  pace: number;
  /** The gaps show that the pace is not the plan's. Learning from any others would only add their noise. */
  isClear: boolean;
  /** Per gap; `null` for one that lies too far from the line, such as a lunch or a late tap. */
  driveSeconds: (number | null)[];
}

const FEWEST_PLACES = 20;
/** The standard error that a slope may have, and by how many of those it must differ from the plan. */
const [MOST_DOUBT, CLEAR_ERRORS] = [0.12, 2.5];
/** How far a drive strays from its usual time, as a share of it. */
export const DRIVE_SPREAD = 0.25;
/** How far fleets stray from the planned pace. A doubtful slope is drawn towards the plan by it. */
const PACE_SPREAD = 0.2;
const LEAST_STOP_SPREAD_SECONDS = 20;
/** In deviations: Tukey's biweight gives no weight beyond it. */
const FARTHEST = 4.685;
export const MAD_TO_DEVIATION = 1.4826;
const ROUNDS = 12;

export function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);

function meanOf(values: number[], weights: number[]): number {
  return sum(values.map((value, at) => value * weights[at])) / sum(weights);
}

/** Where the gaps are too few or too alike to tell, the pace is the plan's. */
export function partGaps(gaps: Gap[]): Parting {
  const unknown = { pace: 1, isClear: false, driveSeconds: gaps.map(() => null) };
  const places = new Map(gaps.map(({ place }) => [place, 0]));
  if (places.size < FEWEST_PLACES) return unknown;
  const drives = gaps.map((gap) => gap.plannedDriveSeconds);
  const spans = gaps.map((gap) => gap.seconds - gap.plannedStopSeconds);
  const usualDrive = median(drives);
  const missesOf = (slope: number, height: number): number[] =>
    spans.map((span, at) => span - height - slope * drives[at]);

  let [slope, height, stopVariance, doubt] = [1, median(missesOf(1, 0)), 0, Infinity];
  const driveVariance = (at: number): number => (DRIVE_SPREAD * slope * drives[at]) ** 2;
  const strayOf = (miss: number, at: number): number =>
    miss ** 2 / (FARTHEST ** 2 * (stopVariance + driveVariance(at)));
  for (let round = 0; round < ROUNDS; round++) {
    const misses = missesOf(slope, height);
    const onShortLegs = misses.filter((_, at) => drives[at] <= usualDrive).map(Math.abs);
    stopVariance = Math.max(LEAST_STOP_SPREAD_SECONDS, MAD_TO_DEVIATION * median(onShortLegs)) ** 2;
    const weights = misses.map(
      (miss, at) => Math.max(0, 1 - strayOf(miss, at)) ** 2 / (stopVariance + driveVariance(at)),
    );
    const [meanDrive, meanSpan] = [meanOf(drives, weights), meanOf(spans, weights)];
    const levers = drives.map((drive, at) => weights[at] * (drive - meanDrive));
    const reach = sum(levers.map((lever, at) => lever * (drives[at] - meanDrive)));
    if (!(reach > Number.EPSILON)) return unknown;
    slope = sum(levers.map((lever, at) => lever * spans[at])) / reach;
    height = meanSpan - slope * meanDrive;
    const pulls = new Map(places);
    for (const [at, { place }] of gaps.entries()) pulls.set(place, (pulls.get(place) ?? 0) + levers[at] * misses[at]);
    // The weights themselves move with the line, which holds it less firmly than fixed ones would.
    const firmness = misses.map((miss, at) =>
      strayOf(miss, at) < 1 ? (1 - 5 * strayOf(miss, at)) / (1 - strayOf(miss, at)) : 0,
    );
    const hold = sum(levers.map((lever, at) => lever * (drives[at] - meanDrive) * firmness[at]));
    doubt = hold > 0 ? Math.sqrt(sum([...pulls.values()].map((pull) => pull ** 2))) / hold : Infinity;
  }
  if (slope <= 0) return unknown;

  const pace = 1 + ((slope - 1) * PACE_SPREAD ** 2) / (PACE_SPREAD ** 2 + doubt ** 2);
  // What the line leaves over goes to the drive and the stop in proportion to how much each varies.
  const driveSeconds = missesOf(slope, height).map((miss, at) =>
    strayOf(miss, at) >= 1 ? null : pace * drives[at] + (miss * driveVariance(at)) / (stopVariance + driveVariance(at)),
  );
  return { pace, isClear: doubt <= MOST_DOUBT && Math.abs(slope - 1) >= CLEAR_ERRORS * doubt, driveSeconds };
}
