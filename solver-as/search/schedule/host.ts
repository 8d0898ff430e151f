// The scheduler as a kernel of its own, for reports and hand edits. The host writes one draft and has it timed.
import { placeCount, vehicles } from '../model/problem';
import { createDraft, Draft } from './draft';
import { Scheduler } from './index';
import { timeLeniently } from './lenient';
import { Event } from './replay';

export * from '../model/input';
export { beginProblem } from '../model/problem';
export { NEVER, NONE } from '../model/units';
export { FIRST_VISIT } from './itinerary';

@unmanaged
class Report {
  /** One bit for each rule broken. */
  broken: i32;
  eventCount: i32;
  cost: f64;
  penalty: f64;
  late: f64;
}

const report = new Report();
let scheduler = changetype<Scheduler>(0);
let draft = changetype<Draft>(0);

/** Once, after the problem is set. The host fills the draft's arrays before each call below. */
export function openDraft(): Draft {
  scheduler = new Scheduler();
  draft = createDraft(scheduler.solver.itinerary.maxStops, placeCount);
  return draft;
}

/** The cost with penalties, exactly as the search sees it; Infinity if a rule is broken or `cutoff` is reached. */
export function priceDraft(vehicle: i32, visits: i32, cutoff: f64): f64 {
  draft.count = visits;
  const outcome = scheduler.schedule(vehicles[vehicle], draft, cutoff);
  return outcome ? outcome.cost : Infinity;
}

/** Times the draft whatever it breaks. */
export function timeDraft(vehicle: i32, visits: i32): Report {
  const driven = vehicles[vehicle];
  const solver = scheduler.solver;
  const replay = solver.replay;
  draft.count = visits;
  report.broken = timeLeniently(solver, driven, draft);
  replay.recordEvents();
  report.cost = solver.fixedAndDistanceCost(driven) + solver.itinerary.timeCost(replay.paidTime);
  report.penalty = replay.late * driven.perLateTick + replay.excess * driven.perExcessTick;
  report.late = replay.late;
  report.eventCount = replay.eventCount;
  return report;
}

/** Of the draft last timed. */
export function eventAt(index: i32): Event {
  return scheduler.solver.replay.events[index];
}
