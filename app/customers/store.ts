// The book in memory. What the device refuses to store lasts until the tab closes, and goes into backups.
import { useEffect } from 'react';
import { create } from 'zustand';
import { Book } from '../../core/customers/book.ts';
import type { Customer } from '../../core/customers/customer.ts';
import { appMessages } from '../i18n/messages.ts';
import { toast } from '../ui/toast.ts';
import { type Changes, readCustomers, writeCustomers } from './database.ts';

export interface BookState {
  /** `null` until it has been read. It changes in place, and the state around it is then a new one. */
  book: Book | null;
  /** The device would not give what it holds, so the book is only what has been learned since. */
  isUnread: boolean;
}

const useBookState = create<BookState>(() => ({ book: null, isUnread: false }));
const otherTabs = new BroadcastChannel('tournee-customers');
const unstored = new Map<string, Customer | null>();
let loading: Promise<Book> | null = null;
let writing: Promise<void> = Promise.resolve();

function apply(book: Book, changes: Changes): void {
  for (const [id, customer] of changes) {
    if (!customer) book.remove(id);
    else if (book.get(id) !== customer) book.put(customer);
  }
  useBookState.setState({ book });
}

async function read(): Promise<Book> {
  const stored = await readCustomers().catch(() => null);
  const book = new Book(stored ?? []);
  useBookState.setState({ book, isUnread: stored === null });
  return book;
}

/** It never rejects. */
export function loadBook(): Promise<Book> {
  loading ??= read();
  return loading;
}

export function useBook(): BookState {
  useEffect(() => void loadBook(), []);
  return useBookState();
}

async function write(): Promise<void> {
  const changes = new Map(unstored);
  if (changes.size === 0) return;
  try {
    await writeCustomers(changes);
    for (const [id, customer] of changes) if (unstored.get(id) === customer) unstored.delete(id);
    otherTabs.postMessage(changes);
  } catch {
    toast(appMessages().customers.notKept, { tone: 'danger' });
  }
}

/** The book changes at once, and the device soon after. It never rejects. */
export function saveCustomers(book: Book, customers: Customer[], erased: string[] = []): Promise<void> {
  const changes = new Map<string, Customer | null>([
    ...erased.map((id) => [id, null] as const),
    ...customers.map((customer) => [customer.id, customer] as const),
  ]);
  if (changes.size === 0) return writing;
  apply(book, changes);
  for (const [id, customer] of changes) unstored.set(id, customer);
  writing = writing.then(write);
  return writing;
}

otherTabs.addEventListener('message', ({ data }: MessageEvent<Changes>) => {
  void loading?.then((book) => apply(book, data));
});
