// Times a route in traffic. Every timing that is tried is driven exactly; which ones to try is a search.
import { breakKind } from '../model/problem';
import { NEVER, Ticks } from '../model/units';
import { BreakKind } from '../model/vehicle';
import { Itinerary, START_DEPOT } from './itinerary';
import { addUpLegs, assumeTopSpeed } from './lay-out';
import { Replay } from './replay';
import { SteadyTimer } from './steady';
import { Timing } from './timing';
import { BestTiming } from './traffic-best';
import { Polish } from './traffic-polish';
import { SHORT_ROUTE } from './traffic-start';
import { TrafficSweep } from './traffic-sweep';

const SHORT_ROUTE_STARTS = 9;
const LONG_ROUTE_STARTS = 3;
const MAX_PUT_OFF_ROUNDS = 6;
const MAX_FREEZES = 3;
const MAX_POLISHES = 3;

/** Writes its answer to `timing`. */
@unmanaged
export class TrafficTimer {
  private readonly best: BestTiming;
  private readonly sweep: TrafficSweep;
  private readonly polish: Polish;

  constructor(
    private readonly itinerary: Itinerary,
    private readonly timing: Timing,
    private readonly replay: Replay,
    private readonly steady: SteadyTimer,
  ) {
    const best = new BestTiming(itinerary, timing, replay);
    this.best = best;
    this.sweep = new TrafficSweep(itinerary, timing, best, replay.journey);
    this.polish = new Polish(itinerary, timing, replay, best);
  }

  private driveWithoutBreaks(start: Ticks): void {
    const timing = this.timing;
    timing.start = start;
    timing.taken = 0;
    timing.putOffNothing();
    this.replay.run();
  }

  /** Lets every leg take, at any hour, what it took in the last replay. */
  private freezeLegs(): void {
    const stops = this.itinerary.stops;
    const legsDriven = this.replay.legsDriven;
    for (let index = START_DEPOT, last = this.itinerary.last; index <= last; index++) {
      stops[index].leg = i32(min(legsDriven[index], f64(NEVER)));
    }
  }

  private timeFrozenLegs(): bool {
    return addUpLegs(this.itinerary) && this.steady.run(Infinity, true);
  }

  /** Drives `timing`. Then tries an earlier start if it is overdue, and later ones that wait less or use all its room. */
  private tuneStart(mayGainByDelay: bool): bool {
    const replay = this.replay;
    const best = this.best;
    let isBetter = best.consider();
    if (replay.overdue > 0 && best.considerStart(this.timing.start - 2 * i32(min(replay.overdue, f64(NEVER)))))
      isBetter = true;
    if (!isBetter || best.room <= 0) return isBetter;
    const start = best.timing.start;
    const room = i32(best.room);
    if (best.waited > 0 && best.waited < best.room) best.considerStart(start + i32(best.waited));
    if (!mayGainByDelay && best.waited < best.room) return true;
    const late = best.late;
    if (best.considerStart(start + room)) return true;
    const overshoot = 2 * max(replay.overdue, replay.late - late);
    if (overshoot > 0 && overshoot < f64(room)) best.considerStart(start + room - i32(overshoot));
    return true;
  }

  /** Freezes the legs as they are from a likely start. The last replay must be from the earliest, without breaks. */
  private tryLikelyStart(): void {
    const itinerary = this.itinerary;
    const replay = this.replay;
    const room = i32(replay.room);
    const earlyCost = itinerary.timeCost(replay.totalTime);
    this.freezeLegs();
    if (room > 0) this.driveWithoutBreaks(itinerary.stops[0].open + room);
    const gainsByDelay = itinerary.timeCost(replay.totalTime) < earlyCost;
    if (gainsByDelay) this.freezeLegs();
    if (this.timeFrozenLegs()) this.tuneStart(gainsByDelay);
  }

  /** Freezes the legs as they are in the best timing, for as long as that helps. */
  private refreeze(rounds: i32): void {
    for (let round = 0; round < rounds && this.best.timing.cost < Infinity; round++) {
      this.timing.copy(this.best.timing);
      this.replay.run();
      this.freezeLegs();
      if (!this.timeFrozenLegs() || !this.tuneStart(true)) return;
    }
  }

  /** Puts off the first order of each pair that rides too long: by what is missing, or until the traffic changes. */
  private putOffPickups(awaitsChange: bool): void {
    const itinerary = this.itinerary;
    const replay = this.replay;
    for (let index = 0; index < itinerary.rideCount; index++) {
      const first = itinerary.rides[index].first;
      const over = replay.transitOf(index) - f64(itinerary.rides[index].maxTransit);
      if (over <= 0) continue;
      const service = f64(itinerary.stops[first].service);
      const begin = awaitsChange
        ? replay.journey.pace.nextChange(replay.begins[first] + service) - service
        : replay.begins[first] + over;
      this.timing.notBefore[first] = i32(min(begin, f64(NEVER)));
    }
  }

  /** Sweeps from a start, and again for as long as later pickups may keep a pair's limit. False if a deadline is missed. */
  private trySweep(start: Ticks, rounds: i32): bool {
    const replay = this.replay;
    this.timing.putOffNothing();
    for (let round = 0, over = Infinity; round < rounds; round++) {
      if (!this.sweep.run(start)) return round > 0;
      this.best.consider();
      if (replay.overTransit === 0) break;
      this.putOffPickups(replay.overTransit >= over);
      over = replay.overTransit;
    }
    return true;
  }

  /** Halves the stride around the best start, while that may still make the timing fit or `seeksCheapest`. */
  private narrowStart(widest: Ticks, seeksCheapest: bool): void {
    const best = this.best;
    this.timing.copy(best.timing);
    for (let stride = widest; stride > 0; stride = stride > 1 ? (stride + 1) >> 1 : 0) {
      if (best.overrun > 0 ? best.overrun > f64(stride) : !seeksCheapest) return;
      const start = best.timing.start;
      if (!best.considerStart(start - stride)) best.considerStart(start + stride);
    }
  }

  /** Whether anything but the clock depends on the hour at which a leg is driven. */
  private mayGainByComingLater(): bool {
    const itinerary = this.itinerary;
    return (
      itinerary.rideCount > 0 ||
      itinerary.maxTravelTime < NEVER ||
      (itinerary.pauseCount > 0 && breakKind !== BreakKind.Window)
    );
  }

  /** With no pickup put off, and with each in turn put off until the traffic changes. */
  private tryComingLater(start: Ticks): void {
    const itinerary = this.itinerary;
    this.timing.putOffNothing();
    if (itinerary.pauseCount > 0) this.sweep.considerEveryLabel(start);
    for (let ride = 0; ride < itinerary.rideCount; ride++) {
      const first = itinerary.rides[ride].first;
      this.driveWithoutBreaks(start);
      const service = f64(itinerary.stops[first].service);
      this.timing.notBefore[first] = i32(
        min(this.replay.journey.pace.nextChange(this.replay.begins[first] + service) - service, f64(NEVER)),
      );
      this.sweep.considerEveryLabel(start);
    }
  }

  /** Sweeps from starts spread over the whole range. The legs must be at top speed. */
  private trySpreadStarts(isShort: bool): void {
    const itinerary = this.itinerary;
    const earliest = itinerary.stops[0].open;
    const range = itinerary.stops[0].deadline - earliest;
    const starts = min(range, isShort ? SHORT_ROUTE_STARTS : LONG_ROUTE_STARTS);
    // Leaving later never arrives earlier, so a deadline missed from one start is missed from all later ones.
    for (let step = 0; step <= starts; step++) {
      const start = earliest + i32((i64(range) * step) / max(1, starts));
      if (!this.trySweep(start, isShort || step === 0 ? MAX_PUT_OFF_ROUNDS : 1) && !this.sweep.metDrivingLimit) break;
      if (isShort && this.mayGainByComingLater()) this.tryComingLater(start);
    }
    if (range > 0 || itinerary.rideCount > 0) this.refreeze(isShort ? MAX_FREEZES : 1);
    if (range > 0 && this.best.timing.cost < Infinity) this.narrowStart((range / starts + 1) >> 1, isShort);
  }

  /** Polishes the best timing, and on a short route chooses its breaks and windows anew from starts around its own. */
  private improveBest(): void {
    const itinerary = this.itinerary;
    const best = this.best;
    const stops = itinerary.stops;
    assumeTopSpeed(itinerary);
    for (let round = 0; round < MAX_POLISHES && best.timing.cost < Infinity; round++) {
      let isBetter = this.polish.run();
      const start = best.timing.start;
      const stride = (stops[0].deadline - stops[0].open) / (SHORT_ROUTE_STARTS * (round + 2));
      for (let side = stride > 0 ? -1 : 1; side <= 1 && itinerary.last <= SHORT_ROUTE; side++) {
        this.timing.copy(best.timing);
        if (this.sweep.considerEveryLabel(max(stops[0].open, min(start + side * stride, stops[0].deadline))))
          isBetter = true;
      }
      if (!isBetter || (itinerary.last > SHORT_ROUTE && best.overrun === 0)) return;
    }
  }

  /** A last try, from the choices that are best at top speed: the sweep ignores waits aboard, and may find nothing. */
  private tryTopSpeedChoices(): void {
    if (!assumeTopSpeed(this.itinerary) || !this.steady.run(Infinity, true)) return;
    this.best.forget();
    this.tuneStart(true);
    this.refreeze(MAX_FREEZES);
    this.improveBest();
  }

  /**
   * Whether moving its breaks and pickups might bring the best timing within its limits. A later pickup never ends the
   * day sooner, and a break that is moved wins back no more than about its own length.
   */
  private mayBeRescued(): bool {
    const itinerary = this.itinerary;
    const best = this.best;
    if (best.overrun === 0 || best.timing.cost === Infinity) return best.overrun > 0;
    const rest = itinerary.pauses[itinerary.pauseCount].before;
    return itinerary.rideCount > 0 ? best.timing.totalTime - itinerary.maxTotalTime <= rest : best.overrun <= f64(rest);
  }

  /** False if no timing was found that costs less than `cutoff`. */
  run(cutoff: f64, isWaived: bool): bool {
    const itinerary = this.itinerary;
    const best = this.best;
    const stops = itinerary.stops;
    const range = stops[0].deadline - stops[0].open;
    if (
      range < 0 ||
      !assumeTopSpeed(itinerary) ||
      itinerary.timeCost(itinerary.work) + itinerary.leastExcessCost >= cutoff
    )
      return false;
    this.driveWithoutBreaks(stops[0].open);
    if (this.replay.missesWindow || this.replay.journey.clock > f64(itinerary.endBy)) return false;
    best.forget();
    const isShort = itinerary.last <= SHORT_ROUTE;
    if (range > 0) this.tryLikelyStart();
    if (best.overrun > 0) this.refreeze(1);
    // A route that breaks a rule anyway is not worth a long search for the sake of breaking fewer.
    if (isWaived && !isShort && range > 0 && best.timing.cost === Infinity) return false;
    // What no timing achieves at top speed, none does in traffic.
    if ((best.overrun > 0 || isShort) && assumeTopSpeed(itinerary) && this.steady.run(cutoff, false)) {
      this.trySpreadStarts(isShort);
      if ((itinerary.pauseCount > 0 || itinerary.rideCount > 0) && (isShort || (!isWaived && this.mayBeRescued()))) {
        this.improveBest();
        if (best.overrun > 0 && this.mayGainByComingLater()) this.tryTopSpeedChoices();
      }
    }
    if (best.overrun > 0 || best.timing.cost >= cutoff) return false;
    this.timing.copy(best.timing);
    return true;
  }
}
