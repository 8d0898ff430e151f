// What has become of an order, for the columns that end a row of an export.
import { coreMessages, type Language } from '../../i18n/index.ts';
import type { StandingMark } from '../../plan/replanning/mark.ts';
import type { StopState } from '../../plan/tracking/status.ts';
import { type Call, callsOf, type DrivenDay, statusOf } from '../../report/calls.ts';
import { reasonText, timingText } from '../../report/wording.ts';
import type { Stop } from '../../scenario/plan.ts';
import type { RowId } from '../../scenario/types.ts';

export interface Outcomes {
  calls: Map<Stop, Call>;
  /** A stop that is open is "Planned" until the day is under way, and then has "No report". */
  statusText(state: StopState): string;
  /** The reason of a failure, the driver's note, and why there is no time. */
  remarks(call: Call): string;
  offRoute(orderId: RowId): { status: string; remarks: string };
}

export function outcomesOf(day: DrivenDay, language: Language): Outcomes {
  const t = coreMessages.in(language).report;
  const status = statusOf(day);
  const isUnderWay = [...status.orders.values()].some(({ state }) => state !== 'open' && state !== 'unserved');
  const statusText = (state: StopState): string => (state === 'open' && !isUnderWay ? t.planned : t.states[state]);
  const said = (mark: StandingMark | null, ...more: string[]): string =>
    [reasonText(mark, language), mark?.note, mark?.receiver && t.receivedBy({ name: mark.receiver }), ...more]
      .filter(Boolean)
      .join(' · ');
  return {
    calls: callsOf(day, status),
    statusText,
    remarks: (call) => said(call.mark, timingText(call, language)),
    offRoute(orderId: RowId): { status: string; remarks: string } {
      const { state = 'unserved', mark = null } = status.stops.get(orderId) ?? {};
      return { status: statusText(state), remarks: said(mark) };
    },
  };
}
