// Finds the cheapest timing of a draft, with some rules of time waived or none.
import { NEVER } from '../model/units';
import { Vehicle } from '../model/vehicle';
import { Draft } from './draft';
import { Itinerary } from './itinerary';
import { addUpLegs, assumeTopSpeed, readDraft } from './lay-out';
import { Verdict } from './linear';
import { isSkippableEarly, layOutPauses } from './pauses';
import { Replay } from './replay';
import { SequenceCheck } from './sequence';
import { SteadyTimer } from './steady';
import { Timing } from './timing';
import { TrafficTimer } from './traffic';
import { leavesOnlyTheStart, StartFinder } from './traffic-start';

/** Owns all that timing a route needs. */
@unmanaged
export class Solver {
  readonly sequence: SequenceCheck = new SequenceCheck();
  readonly itinerary: Itinerary;
  readonly timing: Timing;
  readonly replay: Replay;
  private readonly steady: SteadyTimer;
  private readonly traffic: TrafficTimer;
  private readonly startFinder: StartFinder;
  /** The first break that the last timing skipped ahead of a compulsory one. */
  private skippedFrom: i32 = 0;

  constructor() {
    const itinerary = new Itinerary();
    const timing = new Timing(itinerary);
    const replay = new Replay(itinerary, timing);
    const steady = new SteadyTimer(itinerary, timing);
    this.itinerary = itinerary;
    this.timing = timing;
    this.replay = replay;
    this.steady = steady;
    this.traffic = new TrafficTimer(itinerary, timing, replay, steady);
    this.startFinder = new StartFinder(itinerary, timing);
  }

  /** Of the draft last checked. */
  fixedAndDistanceCost(vehicle: Vehicle): f64 {
    return vehicle.fixedCost + this.sequence.steps * vehicle.costPerStep;
  }

  private timeInTraffic(isWaived: bool, cutoff: f64, wantsChoices: bool): bool {
    const verdict = leavesOnlyTheStart(this.itinerary) ? this.startFinder.run() : Verdict.Undecided;
    if (verdict === Verdict.Undecided) return this.traffic.run(cutoff, isWaived);
    if (wantsChoices) {
      addUpLegs(this.itinerary);
      this.timing.putOffNothing();
    }
    return verdict === Verdict.Timed && this.timing.cost < cutoff;
  }

  private timeSkipping(vehicle: Vehicle, waived: i32, skipFrom: i32, cutoff: f64, wantsChoices: bool): bool {
    const itinerary = this.itinerary;
    this.skippedFrom = skipFrom;
    layOutPauses(itinerary, vehicle, waived, skipFrom);
    if (itinerary.inTraffic) return this.timeInTraffic(waived !== 0, cutoff, wantsChoices);
    return addUpLegs(itinerary) && this.steady.run(cutoff, wantsChoices);
  }

  /** Fills `timing` for a draft whose sequence has been checked. False if no timing costs less than `cutoff`. */
  findTiming(vehicle: Vehicle, draft: Draft, waived: i32, cutoff: f64, wantsChoices: bool): bool {
    const timing = this.timing;
    readDraft(this.itinerary, this.sequence, vehicle, draft, waived);
    let skipFrom = vehicle.breakCount;
    let cheapest = Infinity;
    let start = 0;
    for (let index = vehicle.breakCount - 2; index >= 0; index--) {
      if (!isSkippableEarly(vehicle, index) || !this.timeSkipping(vehicle, waived, index, cutoff, false)) continue;
      if (cheapest < Infinity && timing.losesTo(cheapest, start, NEVER)) continue;
      cheapest = timing.cost;
      start = timing.start;
      skipFrom = index;
    }
    const isTimed = this.timeSkipping(vehicle, waived, vehicle.breakCount, cutoff, wantsChoices);
    if (cheapest === Infinity || (isTimed && !timing.losesTo(cheapest, start, 0))) return isTimed;
    return this.timeSkipping(vehicle, waived, skipFrom, cutoff, wantsChoices);
  }

  /** For a draft in traffic, with no limit on total time or transit: false only if no timing keeps the other rules. */
  mayBeTimed(vehicle: Vehicle, draft: Draft, waived: i32): bool {
    for (let index = 0; index < vehicle.breakCount; index++) if (isSkippableEarly(vehicle, index)) return true;
    const itinerary = this.itinerary;
    readDraft(itinerary, this.sequence, vehicle, draft, waived);
    itinerary.rideCount = 0;
    layOutPauses(itinerary, vehicle, waived, vehicle.breakCount);
    return assumeTopSpeed(itinerary) && this.steady.run(Infinity, false);
  }

  /** Lays the draft out anew under other waivers, and says whether the timing last found is still within the rules. */
  holdsUnder(vehicle: Vehicle, draft: Draft, waived: i32): bool {
    const itinerary = this.itinerary;
    readDraft(itinerary, this.sequence, vehicle, draft, waived);
    layOutPauses(itinerary, vehicle, waived, this.skippedFrom);
    addUpLegs(itinerary);
    this.replay.run();
    return this.timing.start >= itinerary.stops[0].open && this.replay.overrun() === 0;
  }
}
