// What the library's list does to a scenario.

import { addDays, latestOf } from '../../core/days/dates.ts';
import type { StoredDay } from '../../core/formats/backup/types.ts';
import { appMessages } from '../i18n/messages.ts';
import { blankScenario } from '../store/blank-scenario.ts';
import { edit, openDialog } from '../store/index.ts';
import { toast } from '../ui/toast.ts';
import { loadDay } from './by-date.ts';
import { todayFor } from './calendar.ts';
import { currentDay, openDay, openUntouched } from './open-day.ts';
import { forgetPartsOf } from './parts/index.ts';
import { summaryOf } from './records.ts';
import { addDay, draftOf, newDay, randomId, removeDay, save } from './shelf.ts';

export async function withDay(id: string, use: (day: StoredDay) => unknown): Promise<void> {
  try {
    const day = await loadDay(id);
    if (!day) throw new Error('The scenario is gone.');
    await use(day);
  } catch {
    toast(appMessages().library.failed, { tone: 'danger' });
  }
}

export function titleOf({ name }: { name: string }): string {
  return name || appMessages().library.untitled;
}

export async function renameDay(day: StoredDay, name: string): Promise<void> {
  if (day.id === currentDay().id) {
    edit(appMessages().library.rename, (scenario) => ({ ...scenario, name }));
    return;
  }
  const draft = draftOf(day);
  draft.day = { ...day, scenario: { ...day.scenario, name }, revision: draft.writer + randomId() };
  await save(draft);
}

export function duplicateDay({ scenario, solution }: StoredDay): Promise<void> {
  return addDay(newDay({ ...scenario, name: appMessages().library.copyOf({ name: titleOf(scenario) }) }, solution));
}

/** A day that is long past is followed by today. */
export function startNextDay(day: StoredDay): void {
  if (day.id !== currentDay().id) openDay(day);
  const [next, today] = [addDays(summaryOf(day).lastDate, 1), todayFor(day)];
  openDialog('newDay', { date: latestOf(next, today), fromOpenDay: true });
}

export async function deleteWithUndo(day: StoredDay): Promise<void> {
  const t = appMessages().library;
  const wasOpen = day.id === currentDay().id;
  if (wasOpen) openUntouched(blankScenario());
  await removeDay(day.id);
  const putBack = await forgetPartsOf(day.id);
  const onAction = (): void => {
    void addDay(day).then(putBack);
    if (wasOpen) openDay(day);
  };
  toast(t.removed({ name: titleOf(day.scenario) }), {
    key: day.id,
    persistent: true,
    action: { label: t.undo, onAction },
  });
}
