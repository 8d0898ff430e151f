// Days that were planned before there was a book hold fixes too.

import { absorb } from '../../core/customers/absorb.ts';
import type { Book } from '../../core/customers/book.ts';
import { fixesOfDays } from '../../core/customers/fixes.ts';
import type { Scenario } from '../../core/scenario/types.ts';
import { saveCustomers } from '../customers/store.ts';
import { appMessages } from '../i18n/messages.ts';
import { loadDay } from '../library/by-date.ts';
import { listDays } from '../library/shelf.ts';
import { toast } from '../ui/toast.ts';

const TOAST_KEY = 'fill-book';

/** One at a time, since a year of them is large. */
async function* daysOldestFirst(): AsyncGenerator<Scenario> {
  for (const { id } of (await listDays()).toReversed()) {
    const day = await loadDay(id);
    if (day) yield day.scenario;
  }
}

/** What the book knows already stays as it is. */
export async function fillFromLibrary(book: Book): Promise<void> {
  const t = appMessages().customers.book;
  toast(t.filling, { key: TOAST_KEY, persistent: true });
  const { added, changed } = absorb(book, await fixesOfDays(daysOldestFirst()), 'book');
  await saveCustomers(book, [...added, ...changed]);
  toast(t.filled({ count: added.length + changed.length }), { key: TOAST_KEY, tone: 'success' });
}
