// What the dispatcher is told when a driver's report has come in.
import { fetchIds } from '../../core/plan/replanning/fetches.ts';
import type { Merged, Report } from '../../core/plan/tracking/merge.ts';
import { formatsFor } from '../i18n/formats.ts';
import { currentLocale } from '../i18n/language.ts';
import { appMessages } from '../i18n/messages.ts';
import { getScenario, openDialog } from '../store/index.ts';
import { toast } from '../ui/toast.ts';

const MOST_NAMED = 6;

function listed(names: string[]): { names: string } {
  const more = names.length > MOST_NAMED ? ` ${appMessages().solve.andMore({ count: names.length - MOST_NAMED })}` : '';
  return { names: names.slice(0, MOST_NAMED).join(', ') + more };
}

function doubtsOf({ unmatched, moved, overruled }: Merged, route: string): string[] {
  const t = appMessages().share.report;
  return [
    unmatched.length > 0 ? t.unmatched(listed(unmatched)) : '',
    moved.length > 0 ? t.moved({ route, ...listed(moved) }) : '',
    overruled.length > 0 ? t.overruled(listed(overruled)) : '',
  ].filter(Boolean);
}

export function tellOfReport({ route, marks, date, atMs }: Report, merged: Merged, insist: () => void): void {
  const t = appMessages().share;
  const key = `report ${route}`;
  if (merged.verdict === 'otherDay') return void toast(t.unknownDay({ route }), { key, tone: 'danger' });
  if (merged.verdict === 'otherDate') {
    const formats = formatsFor(currentLocale());
    const ownZone = Intl.DateTimeFormat().resolvedOptions().timeZone;
    const day = date ? formats.date(Date.parse(date), 'UTC') : formats.date(atMs, ownZone);
    const action = { label: t.report.useAnyway, onAction: insist };
    return void toast(t.report.otherDate({ route, date: day }), { key, tone: 'danger', action });
  }
  const fetches = fetchIds(getScenario().progress);
  const isCustomerStop = (id: string | null): boolean => id !== null && !fetches.has(id);
  const count = (state: string): number =>
    marks.filter((mark, at) => mark.state === state && isCustomerStop(merged.orderIds[at])).length;
  const summary =
    merged.verdict === 'taken'
      ? t.progress({ route, done: count('done'), failed: count('failed') })
      : t.report[merged.verdict]({ route });
  const doubts = doubtsOf(merged, route);
  toast([summary, ...doubts].join(' '), { key, ...(doubts.length > 0 && { tone: 'warning', persistent: true }) });
  openDialog('progress', { route });
}
