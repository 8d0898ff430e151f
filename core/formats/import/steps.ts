// What is done to the sheets once each has become rows, in the dialog and on the command line alike.
import type { Scenario } from '../../scenario/types.ts';
import type { Converted } from './converted.ts';
import { withDays } from './hours/days.ts';
import { withPeriods } from './hours/periods.ts';
import { withSettledHours } from './hours/step.ts';
import { withUnreadHours } from './hours/unread.ts';
import { withPlaneWarnings } from './plane-points.ts';
import { withReaderNotes } from './reader-notes.ts';
import { withHomes } from './shapes/homes.ts';
import { withIdsResolved } from './shapes/ids.ts';
import { withoutInactiveRows } from './shapes/inactive-rows.ts';
import { withItemsJoined } from './shapes/line-items.ts';
import { withMarkedDepots } from './shapes/marked-depots.ts';
import { withMarkedPickups } from './shapes/marked-pickups.ts';
import { withNeeds } from './shapes/needs.ts';
import { withDistinctNames } from './shapes/repeated-names.ts';
import { withRides } from './shapes/rides.ts';
import { withSoleDepot } from './shapes/sole-depot.ts';

/** May change rows, add questions and warnings, and append sheets that it derives. It leaves its arguments as they are. */
type Step = (converted: Converted, base: Scenario) => Converted;

export const STEPS: Step[] = [
  withReaderNotes,
  withUnreadHours,
  withPlaneWarnings,
  withHomes,
  withMarkedDepots,
  withNeeds,
  withItemsJoined,
  withMarkedPickups,
  withDistinctNames,
  withRides,
  withIdsResolved,
  withoutInactiveRows,
  withSoleDepot,
  withPeriods,
  withSettledHours,
  withDays,
];
