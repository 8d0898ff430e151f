// What has become of an order, for the columns that end a row of an export.
import { coreMessages, type Language } from '../../i18n/index.ts';
import type { StandingMark } from '../../plan/replanning/mark.ts';
import { routesUnderWay } from '../../plan/tracking/handed-out.ts';
import { type Call, callsOf, type DrivenDay, statusOf } from '../../report/calls.ts';
import { reasonText, stateText, timingText } from '../../report/wording.ts';
import type { Stop } from '../../scenario/plan.ts';
import type { RowId } from '../../scenario/types.ts';

export interface Outcomes {
  calls: Map<Stop, Call>;
  /** A stop that is open is "Planned" until its day is under way, and then has "No report". */
  statusText(call: Call): string;
  /** The reason of a failure, the driver's note, and why there is no time. */
  remarks(call: Call): string;
  offRoute(orderId: RowId): { status: string; remarks: string };
}

export function outcomesOf(day: DrivenDay, language: Language): Outcomes {
  const t = coreMessages.in(language).report;
  const status = statusOf(day);
  const underWay = new Set(routesUnderWay({ ...day, marks: day.marks ?? [] }).flatMap(({ stops }) => stops));
  const statusText = (call: Call): string =>
    call.status === 'open' && !underWay.has(call.stop) ? t.planned : stateText(call.status, language);
  const said = (mark: StandingMark | null, ...more: string[]): string =>
    [reasonText(mark, language), mark?.note, mark?.receiver && t.receivedBy({ name: mark.receiver }), ...more]
      .filter(Boolean)
      .join(' · ');
  return {
    calls: callsOf(day, status),
    statusText,
    remarks: (call) => said(call.mark, timingText(call, language), call.status === 'assumed' ? t.states.assumed : ''),
    offRoute(orderId: RowId): { status: string; remarks: string } {
      const { state = 'unserved', mark = null } = status.stops.get(orderId) ?? {};
      return { status: stateText(state, language), remarks: said(mark) };
    },
  };
}
