// Fits the parameters of typical traffic to measured trips. It knows no city by name or position.
import { drivenOverPlanned, type Fit, inBands, type Timed, timerOf } from './compare.ts';
import type { City } from './trips.ts';

/** Round guesses. The fit starts here, and is drawn back to them where the trips say little. */
const PRIOR: Fit = {
  motorwayKph: 105,
  rampKph: 60,
  motorwayQueues: 0.15,
  intersectionDelay: 20,
  centreDelay: 20,
  cityQueues: 20,
  centreQueues: 100,
  oneWayPart: 0.5,
  early: 0.5,
  morningPeak: 1.1,
  eveningPeak: 1.1,
  evening: 0.5,
  late: 0.2,
  weekend: 0.6,
};
/** Faster ramps would fit, but only because one map has a stretch of freeway as a ramp. */
const MOST: Partial<Fit> = { rampKph: 85, oneWayPart: 1 };
/** A centre that is jammed all day would otherwise take the rush hours away from every other place. */
const LEAST: Partial<Fit> = { morningPeak: 1.05, eveningPeak: 1.05 };

/** Past this error, as a logarithm, a trip counts as an outlier. */
const USUAL_ERROR = 0.2;
/** A plan adds many legs up, so a band's sum matters more than its single trips. */
const BAND_WEIGHT = 1;
const PRIOR_WEIGHT = 0.002;
const STRIDES = [0.2, 0.1, 0.05, 0.02, 0.01];

function lossOf(timed: Timed[]): number {
  const ofTrips = timed.reduce(
    (sum, { trip, planned }) => sum + Math.hypot(Math.log(planned / trip.seconds), USUAL_ERROR),
    0,
  );
  const ofBands = inBands(timed, 20).reduce((sum, [, some]) => sum + Math.log(drivenOverPlanned(some)) ** 2, 0);
  return ofTrips / timed.length + BAND_WEIGHT * ofBands;
}

/** A compass search, in which each city counts alike. */
export function fitTo(cities: City[]): Fit {
  const names = Object.keys(PRIOR) as (keyof Fit)[];
  const timers = cities.map(timerOf);
  const loss = (fit: Fit): number =>
    timers.reduce((sum, time) => sum + lossOf(time(fit)), 0) +
    names.reduce((sum, name) => sum + PRIOR_WEIGHT * Math.log(fit[name] / PRIOR[name]) ** 2, 0);
  let [best, least] = [PRIOR, loss(PRIOR)];
  for (const stride of STRIDES) {
    for (let before = Infinity; least < before - 1e-4; ) {
      before = least;
      for (const name of names) {
        for (const step of [stride, -stride]) {
          const value = Math.max(LEAST[name] ?? 0, Math.min(MOST[name] ?? Infinity, best[name] * Math.exp(step)));
          const tried = { ...best, [name]: value };
          const found = loss(tried);
          if (found >= least) continue;
          [best, least] = [tried, found];
          break;
        }
      }
    }
  }
  return Object.fromEntries(names.map((name) => [name, Number(best[name].toPrecision(3))])) as Fit;
}

/** Every trip timed by a fit to the other half of the trips. */
export function heldOut(cities: City[]): Timed[][] {
  const half = (city: City, parity: number): City => ({
    ...city,
    trips: city.trips.filter((_, at) => at % 2 === parity),
  });
  const fits = [0, 1].map((parity) => fitTo(cities.map((city) => half(city, 1 - parity))));
  return cities.map((city) => fits.flatMap((fit, parity) => timerOf(half(city, parity))(fit)));
}

/** Every city timed by a fit to the others. */
export function leftOut(cities: City[]): Timed[][] {
  return cities.map((city) => timerOf(city)(fitTo(cities.filter((other) => other !== city))));
}
