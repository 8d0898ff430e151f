// Betters the best timing in traffic by moving one thing at a time: the start, a pickup, or a break along its leg.
import { NEVER, NONE, Ticks } from '../model/units';
import { Itinerary, START_DEPOT } from './itinerary';
import { Replay } from './replay';
import { Rerun } from './rerun';
import { Timing } from './timing';
import { BestTiming } from './traffic-best';

const enum Variable {
  Start,
  Pickup,
  Pause,
}

/** A variable is tried at SAMPLES even steps, and a pickup across CHANGES_TRIED changes of speed. */
const SAMPLES = 6;
const CHANGES_TRIED = 4;
/** Far enough for a slope to show above the rounding of legs to ticks. */
const PROBE = 64;

/** Tries its changes on `timing`, and offers each to `best`. */
@unmanaged
export class Polish {
  /** What is being moved, where it stands in the best timing, and its range. */
  private variable: Variable = Variable.Start;
  private variableIndex: i32 = 0;
  private setting: Ticks = 0;
  private lowest: Ticks = 0;
  private highest: Ticks = 0;
  private readonly rerun: Rerun;

  constructor(
    private readonly itinerary: Itinerary,
    private readonly timing: Timing,
    private readonly replay: Replay,
    private readonly best: BestTiming,
  ) {
    this.rerun = new Rerun(itinerary, timing, replay);
  }

  private tryAt(value: Ticks): bool {
    const timing = this.timing;
    if (value < this.lowest || value > this.highest || value === this.setting) return false;
    timing.copy(this.best.timing);
    if (this.variable === Variable.Start) timing.start = value;
    else if (this.variable === Variable.Pickup) timing.notBefore[this.variableIndex] = value;
    else timing.pauseDrives[this.variableIndex] = value;
    if (!this.rerun.run(this.best.mostOverrun()) || !this.best.considerReplayed()) return false;
    this.setting = value;
    return true;
  }

  private tryEitherSide(stride: Ticks): bool {
    return this.tryAt(max(this.lowest, this.setting - stride)) || this.tryAt(min(this.highest, this.setting + stride));
  }

  /** Samples the range and closes in on the best setting. Returns whether the timing is better for it. */
  private optimise(kind: Variable, index: i32, current: Ticks, low: Ticks, high: Ticks): bool {
    if (low >= high) return false;
    this.variable = kind;
    this.variableIndex = index;
    this.setting = current;
    this.lowest = low;
    this.highest = high;
    this.timing.copy(this.best.timing);
    if (kind === Variable.Start) this.rerun.keepBefore(START_DEPOT);
    else this.rerun.keepBefore(kind === Variable.Pickup ? index : this.timing.pauseStops[index]);
    const spacing = (high - low + SAMPLES - 1) / SAMPLES;
    for (let sample = 0; sample <= SAMPLES; sample++) this.tryAt(min(low + sample * spacing, high));
    if (this.tryEitherSide(PROBE)) {
      for (let stride = (spacing + 1) >> 1; stride > PROBE; stride = (stride + 1) >> 1) this.tryEitherSide(stride);
    }
    if (this.setting === current) return false;
    for (let stride = PROBE; stride > 0; stride >>= 1) this.tryEitherSide(stride);
    return true;
  }

  /** Nothing opens after this, so only traffic can be a reason to wait for longer. */
  private lastOpening(): Ticks {
    const itinerary = this.itinerary;
    const stops = itinerary.stops;
    let last = itinerary.pauseCount > 0 ? itinerary.pauses[itinerary.pauseCount - 1].open : 0;
    for (let index = START_DEPOT; index <= itinerary.last; index++) last = max(last, stops[index].lastOpening);
    return last;
  }

  /** The cost bends wherever the speed on leaving changes, so each spell between changes is searched by itself. */
  private optimisePickup(index: i32): bool {
    const replay = this.replay;
    const stop = this.itinerary.stops[index];
    this.timing.copy(this.best.timing);
    this.timing.notBefore[index] = 0;
    replay.begin();
    replay.driveThrough(START_DEPOT, index);
    if (replay.begins[index] >= f64(NEVER)) return false;
    const earliest = i32(replay.begins[index]);
    const deadline = min(stop.lastDeadline, NEVER - 1);
    let isBetter = false;
    for (let tried = 0, from = earliest; tried <= CHANGES_TRIED && from < deadline; tried++) {
      const change = replay.journey.pace.nextChange(from + stop.service) - stop.service;
      const to = min(deadline, tried < CHANGES_TRIED && change < f64(NEVER) ? i32(change) : this.lastOpening());
      if (this.optimise(Variable.Pickup, index, max(earliest, this.best.timing.notBefore[index]), from, to))
        isBetter = true;
      if (to <= from) break;
      from = to;
    }
    return isBetter;
  }

  private optimisePause(index: i32): bool {
    const best = this.best;
    this.timing.copy(best.timing);
    this.replay.run();
    const leg = i32(min(this.replay.legsDriven[best.timing.pauseStops[index]], f64(NEVER)));
    return this.optimise(Variable.Pause, index, min(best.timing.pauseDrives[index], leg), 0, leg);
  }

  /** There must be a best timing, though it may pass a limit, and legs at top speed. Returns whether it was bettered. */
  run(): bool {
    const itinerary = this.itinerary;
    let isBetter = false;
    for (let ride = 0; ride < itinerary.rideCount; ride++)
      if (this.optimisePickup(itinerary.rides[ride].first)) isBetter = true;
    if (
      this.optimise(Variable.Start, NONE, this.best.timing.start, itinerary.stops[0].open, itinerary.stops[0].deadline)
    )
      isBetter = true;
    for (let pause = 0; pause < this.best.timing.taken; pause++) if (this.optimisePause(pause)) isBetter = true;
    return isBetter;
  }
}
