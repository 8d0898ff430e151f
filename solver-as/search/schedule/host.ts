// The scheduler as a kernel of its own, for reports and hand edits. The host writes one draft and has it timed.
import { placeCount, vehicles } from '../model/problem';
import { maxStops, timeCost } from './day';
import { prepareScheduler, schedule } from './index';
import { timeLeniently } from './lenient';
import { createDraft, Draft, outcome } from './outcome';
import { events, recordEvents, replayed } from './replay';
import { fixedAndDistanceCost } from './solve';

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
let draft = changetype<Draft>(0);

/** Once, after the problem is set. Returns the address of the draft. */
export function openDraft(): usize {
  prepareScheduler();
  draft = createDraft(maxStops, placeCount);
  return changetype<usize>(draft);
}

export function reportAddress(): usize {
  return changetype<usize>(report);
}

/** The cost with penalties, exactly as the search sees it; Infinity if a rule is broken or `cutoff` is reached. */
export function priceDraft(vehicle: i32, cutoff: f64): f64 {
  return schedule(vehicles[vehicle], draft, cutoff) ? outcome.cost : Infinity;
}

/** Fills the report, and returns one bit for each rule broken. */
export function timeDraft(index: i32): i32 {
  const vehicle = vehicles[index];
  const broken = timeLeniently(vehicle, draft);
  recordEvents();
  report.cost = fixedAndDistanceCost(vehicle) + timeCost(replayed.paidTime);
  report.penalty = replayed.late * vehicle.perLateTick + replayed.excess * vehicle.perExcessTick;
  report.late = replayed.late;
  report.eventCount = replayed.eventCount;
  report.eventAddress = f64(changetype<usize>(events));
  return broken;
}
