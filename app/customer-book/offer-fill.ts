import { loadBook } from '../customers/store.ts';
import { appMessages } from '../i18n/messages.ts';
import { createPreference } from '../i18n/preference.ts';
import { loadDay } from '../library/by-date.ts';
import { listDays } from '../library/shelf.ts';
import { toast } from '../ui/toast.ts';

/** So that the offer costs a start little, however large the library. */
const DAYS_LOOKED_AT = 5;

const offer = createPreference('fillBook', ['due', 'made'] as const, 'due');

/** Once, to a device that has an empty book and days with fixes. */
export async function offerToFillBook(): Promise<void> {
  if (offer.get() === 'made') return;
  const book = await loadBook();
  for (const { id } of book.size === 0 ? (await listDays()).slice(0, DAYS_LOOKED_AT) : []) {
    const orders = (await loadDay(id))?.scenario.tables.orders ?? [];
    if (!orders.some(({ attributes }) => attributes.PlaceCheck === 'confirmed' || attributes.CorrectedFrom)) continue;
    const t = appMessages().customers.book;
    const onAction = (): void => void import('./fill.ts').then(({ fillFromLibrary }) => fillFromLibrary(book));
    offer.set('made');
    return toast(t.fillOffer, { persistent: true, action: { label: t.fill, onAction } });
  }
}
