// The moments at which routes come to count as planned: when drivers are given them, or else at the first mark.
import isEqual from 'fast-deep-equal';
import type { DriverMark } from '../../core/plan/replanning/mark.ts';
import { routesUnderWay, withHandedOut } from '../../core/plan/tracking/handed-out.ts';
import type { RowId } from '../../core/scenario/types.ts';
import { useMarks } from './marks.ts';
import { getScenario } from './scenario.ts';
import { useSolution } from './solution.ts';

export function keepAsPlanned(routeIds: RowId[]): void {
  const [{ solution }, { marks, handedOut: before }] = [useSolution.getState(), useMarks.getState()];
  if (!solution || routeIds.length === 0) return;
  const handedOut = withHandedOut({ scenario: getScenario(), solution, marks }, before, routeIds, Date.now());
  if (!isEqual(handedOut, before)) useMarks.setState({ handedOut });
}

export function takeMarks(marks: DriverMark[]): void {
  useMarks.setState({ marks });
  const { solution } = useSolution.getState();
  if (solution) keepAsPlanned(routesUnderWay({ solution, marks }).map(({ routeId }) => routeId));
}
