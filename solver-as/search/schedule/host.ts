// The scheduler as a kernel of its own, for reports and hand edits. The host writes one draft and has it timed.
import { placeCount, vehicles } from '../model/problem';
import { createDraft, Draft } from './draft';
import { Scheduler } from './index';
import { timeLeniently } from './lenient';

export * from '../model/input';
export { beginProblem } from '../model/problem';

/** The host reads this as doubles. */
@unmanaged
class Report {
  cost: f64;
  penalty: f64;
  late: f64;
  eventCount: f64;
  eventAddress: f64;
}

const report = changetype<Report>(memory.data(offsetof<Report>()));
let scheduler = changetype<Scheduler>(0);
let draft = changetype<Draft>(0);

/** Once, after the problem is set. Returns the address of the draft. */
export function openDraft(): usize {
  scheduler = new Scheduler();
  draft = createDraft(scheduler.solver.itinerary.maxStops, placeCount);
  return changetype<usize>(draft);
}

export function reportAddress(): usize {
  return changetype<usize>(report);
}

/** The cost with penalties, exactly as the search sees it; Infinity if a rule is broken or `cutoff` is reached. */
export function priceDraft(vehicle: i32, cutoff: f64): f64 {
  const outcome = scheduler.schedule(vehicles[vehicle], draft, cutoff);
  return outcome ? outcome.cost : Infinity;
}

/** Fills the report, and returns one bit for each rule broken. */
export function timeDraft(index: i32): i32 {
  const vehicle = vehicles[index];
  const solver = scheduler.solver;
  const replay = solver.replay;
  const broken = timeLeniently(solver, vehicle, draft);
  replay.recordEvents();
  report.cost = solver.fixedAndDistanceCost(vehicle) + solver.itinerary.timeCost(replay.paidTime);
  report.penalty = replay.late * vehicle.perLateTick + replay.excess * vehicle.perExcessTick;
  report.late = replay.late;
  report.eventCount = replay.eventCount;
  report.eventAddress = f64(changetype<usize>(replay.events));
  return broken;
}
