// Learns from each step of the day's history, and forgets it again when the step is undone.
import type { Book } from '../../core/customers/book.ts';
import { customerTitle } from '../../core/customers/customer.ts';
import { type Lesson, learnFromChange, unlearn } from '../../core/customers/edits.ts';
import { mergeByHand } from '../../core/customers/merge.ts';
import { appMessages } from '../i18n/messages.ts';
import type { ScenarioState, Step } from '../store/scenario.ts';
import { toast } from '../ui/toast.ts';
import { dayOf } from './day.ts';
import { loadBook, saveCustomers } from './store.ts';

/** An import that is undone is likely to be made again, so the places that were settled in it stay. */
const taught = new WeakMap<Step, Lesson[]>();

function forget(book: Book, lessons: Lesson[]): void {
  for (const lesson of lessons.toReversed()) {
    const now = book.get(lesson.after.id);
    const old = now && unlearn(now, lesson);
    if (now) void saveCustomers(book, old ? [old] : [], old ? [] : [now.id]);
  }
}

/** An order that is sent to another address may be so for one day. */
function offerMove(book: Book, { after, left }: Lesson): void {
  if (!left) return;
  const t = appMessages().customers;
  const onAction = (): void => {
    const [kept, old] = [book.get(after.id), book.get(left.id)];
    if (kept && old) void saveCustomers(book, [mergeByHand(kept, old)], [old.id]);
  };
  const text = t.sentElsewhere({ name: customerTitle(left), address: left.address });
  toast(text, { key: 'sent-elsewhere', persistent: true, action: { label: t.rememberAddress, onAction } });
}

export async function follow(previous: ScenarioState, state: ScenarioState): Promise<void> {
  const book = await loadBook();
  const isUndo = state.cause === 'history' && state.future.length > previous.future.length;
  const step = (isUndo ? previous : state).past.at(-1);
  const earlier = (step && taught.get(step)) ?? [];
  if (isUndo) return forget(book, earlier);
  const lessons = learnFromChange(book, previous.scenario, state.scenario, dayOf(state.scenario).bounds);
  const ofEdits = lessons.filter(({ isOfNewRow }) => !isOfNewRow);
  if (step) taught.set(step, [...earlier, ...ofEdits]);
  for (const lesson of lessons.filter(({ before, isOfNewRow }) => !before || !isOfNewRow)) offerMove(book, lesson);
  void saveCustomers(
    book,
    lessons.map(({ after }) => after),
  );
}
