import { addDays, daysBetween, type IsoDate } from '../../core/days/dates.ts';
import { movedTo } from '../../core/days/move-dates.ts';
import { appMessages } from '../i18n/messages.ts';
import { withDay } from '../library/actions.ts';
import { dateOfDay } from '../library/calendar.ts';
import { currentDay, openDay } from '../library/open-day.ts';
import { summaryOf } from '../library/records.ts';
import { offerUndo } from '../store/history.ts';
import { closeDialog, edit, getScenario, openDialog } from '../store/index.ts';
import { toast } from '../ui/toast.ts';
import { daysOn, fleetDays } from './fleet-days.ts';

/** Opens this fleet's day of that date, or offers to make it. */
export async function goToDate(date: IsoDate): Promise<void> {
  const t = appMessages();
  const days = daysOn(await fleetDays(), date);
  if (days.length === 0) return openDialog('newDay', { date });
  closeDialog();
  if (days.some(({ id }) => id === currentDay().id)) return;
  await withDay(days[0].id, openDay);
  const action = { label: t.library.title, onAction: () => openDialog('library') };
  if (days.length > 1) toast(t.days.others({ count: days.length - 1 }), { key: 'others', action });
}

/** A plan for several days is one step. */
export function stepDay(way: -1 | 1): Promise<void> {
  const { date, lastDate } = summaryOf(currentDay());
  return goToDate(addDays(way < 0 ? date : lastDate, way));
}

/** For a day that was planned under the wrong date. `name` is the date in words. */
export function moveOpenDay(date: IsoDate, name: string): void {
  const label = appMessages().days.moved({ date: name });
  const moved = movedTo(getScenario(), date, daysBetween(dateOfDay(currentDay()), date));
  edit(label, () => moved);
  offerUndo(label);
}
