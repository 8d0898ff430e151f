// What the book's screen does to the book.
import type { Book } from '../../core/customers/book.ts';
import { type Customer, type CustomerPlace, newPlace } from '../../core/customers/customer.ts';
import { areOneAddress } from '../../core/customers/match/addresses.ts';
import { textOfPoint } from '../../core/customers/match/judge.ts';
import { customerTable } from '../../core/customers/sheet/write.ts';
import { saveCustomers } from '../customers/store.ts';
import { language } from '../i18n/language.ts';
import { appMessages } from '../i18n/messages.ts';
import { geocodeAddresses } from '../regions/geocoder.ts';
import { saveFile } from '../ui/save-file.ts';
import { toast } from '../ui/toast.ts';

/** The customer may have changed since it was drawn, or not be stored yet. */
export function changeCustomer(book: Book, customer: Customer, change: Partial<Customer>): void {
  void saveCustomers(book, [{ ...(book.get(customer.id) ?? customer), ...change }]);
}

export function setPlace(book: Book, customer: Customer, place: CustomerPlace): void {
  const old = (book.get(customer.id) ?? customer).place;
  const formerPoints = old ? [...old.formerPoints, textOfPoint(old.point)] : [];
  changeCustomer(book, customer, { place: { ...place, formerPoints } });
}

/** The old place goes with the old address. The new one gets a place only if the map is sure of it. */
export async function setAddress(book: Book, customer: Customer, address: string): Promise<void> {
  const stays = customer.place && (!customer.address || !address || areOneAddress(customer.address, address));
  changeCustomer(book, customer, stays ? { address } : { address, place: null });
  if (stays || !address) return;
  const [match] = await geocodeAddresses([address]).catch(() => []);
  const now = book.get(customer.id);
  if (match?.status === 'sure' && match.best && now?.address === address && !now.place)
    changeCustomer(book, now, { place: newPlace(match.best.point, { isConfirmed: false, street: match.best.street }) });
}

export async function exportBook(customers: Customer[], format: 'xlsx' | 'csv'): Promise<void> {
  const t = appMessages().customers.book;
  try {
    const table = customerTable(customers, t.title, language.get());
    const content =
      format === 'csv'
        ? (await import('../../core/formats/export/csv.ts')).csvText([table.header, ...table.rows])
        : await (await import('../../core/formats/export/workbook.ts')).writeTables([table]);
    saveFile(`${t.title}.${format}`, content);
  } catch {
    toast(t.notExported, { tone: 'danger' });
  }
}
