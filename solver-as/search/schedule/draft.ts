// What goes into the scheduler. It reads no matrix: the caller hands it the legs.
import { Flat, Ints, reserve } from '../../common/arrays';

/** A sequence of visits to be timed. Its arrays belong to the caller, and the scheduler does not write to them. */
@unmanaged
export class Draft {
  /** Orders and renewals, without the start and the end. */
  count: i32;
  nodes: Ints;
  /**
   * `count + 1` legs as the matrix has them, without delay or traffic: leg `i` leads to visit `i`, and the last to the
   * end. A leg from an open start or to an open end is 0.
   */
  legTimes: Ints;
  legSteps: Ints;
  /** Per place, read for the second order of each pair only: the matrix time and distance from the first. */
  directTimes: Ints;
  directSteps: Ints;
}

export function createDraft(visits: i32, placeCount: i32): Draft {
  const draft = changetype<Draft>(reserve(offsetof<Draft>()));
  draft.nodes = Flat.of<i32>(visits);
  draft.legTimes = Flat.of<i32>(visits + 1);
  draft.legSteps = Flat.of<i32>(visits + 1);
  draft.directTimes = Flat.of<i32>(placeCount);
  draft.directSteps = Flat.of<i32>(placeCount);
  return draft;
}
