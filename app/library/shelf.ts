// The user's scenarios: those on the device, and those that it would not take, which last until the tab closes.
import { create } from 'zustand';
import type { StoredDay } from '../../core/formats/backup/types.ts';
import type { Scenario } from '../../core/scenario/types.ts';
import { appMessages } from '../i18n/messages.ts';
import {
  deleteDay,
  readDay,
  readSummaries,
  type SaveProblem,
  saveProblemOf,
  writeDay,
  writeSolution,
} from './database.ts';
import { type Summary, summaryOf } from './records.ts';

/** A day as one tab edits it. Its revisions all begin with `writer`. */
export interface Draft {
  day: StoredDay;
  writer: string;
  /** The revision that it was opened at. */
  base: string;
}

interface ShelfState {
  /** Changes that the device does not hold yet, by day. */
  unsaved: ReadonlyMap<string, Draft>;
  problem: SaveProblem | null;
  /** Counts changes to the library, in any tab. */
  changes: number;
}

export const useShelf = create<ShelfState>(() => ({ unsaved: new Map(), problem: null, changes: 0 }));

/** Carries the id of each day that a tab has written or deleted. */
export const otherTabs = new BroadcastChannel('tournee-library');

export function randomId(): string {
  return Array.from(crypto.getRandomValues(new Uint8Array(10)), (byte) => (byte % 36).toString(36)).join('');
}

export function newDay(scenario: Scenario, solution: StoredDay['solution'] = null): StoredDay {
  return { id: randomId(), revision: randomId(), savedAt: Date.now(), scenario, solution, marks: scenario.marks ?? [] };
}

export function draftOf(day: StoredDay): Draft {
  return useShelf.getState().unsaved.get(day.id) ?? { day, writer: randomId(), base: day.revision };
}

function setUnsaved(id: string, draft: Draft | null): void {
  const unsaved = new Map(useShelf.getState().unsaved);
  if (draft) unsaved.set(id, draft);
  else unsaved.delete(id);
  useShelf.setState(({ changes, problem }) => ({
    unsaved,
    changes: changes + 1,
    problem: unsaved.size ? problem : null,
  }));
}

/** Told when a draft has gone to a new record, because another tab changed the old one first. */
export const forkListeners = new Set<(draft: Draft) => void>();

function fork(draft: Draft): void {
  const { id, scenario } = draft.day;
  const name = appMessages().saving.otherVersion({ name: scenario.name }).trim();
  draft.day = { ...draft.day, id: randomId(), scenario: { ...scenario, name } };
  setUnsaved(draft.day.id, draft);
  setUnsaved(id, null);
  for (const listener of forkListeners) listener(draft);
}

async function write(draft: Draft): Promise<void> {
  const { day, base, writer } = draft;
  const isWritten = await writeDay(day, (stored) => [base, day.revision].includes(stored) || stored.startsWith(writer));
  if (!isWritten) return fork(draft);
  if (draft.day.revision === day.revision) setUnsaved(day.id, null);
  otherTabs.postMessage(day.id);
}

/** The solution can be worked out again, so it is no loss if there is no room for it. */
export async function keepSolution(day: StoredDay): Promise<void> {
  await writeSolution(day).catch(() => null);
}

async function writeAll(): Promise<void> {
  // One scenario that does not fit must not hold up the others.
  const refused = new Set<string>();
  for (;;) {
    const draft = [...useShelf.getState().unsaved.values()].find(({ day }) => !refused.has(day.revision));
    if (!draft) return;
    const { revision } = draft.day;
    await write(draft).catch((error) => {
      refused.add(revision);
      useShelf.setState({ problem: saveProblemOf(error) });
    });
  }
}

let writing: Promise<void> = Promise.resolve();

/** Writes whatever is unsaved, one write at a time and the latest version only. It never rejects. */
export function flush(): Promise<void> {
  writing = writing.then(writeAll);
  return writing;
}

export function save(draft: Draft): Promise<void> {
  setUnsaved(draft.day.id, draft);
  return flush();
}

export async function addDay(day: StoredDay): Promise<void> {
  await save(draftOf(day));
  await keepSolution(day);
}

export async function findDay(id: string): Promise<StoredDay | null> {
  return useShelf.getState().unsaved.get(id)?.day ?? readDay(id).catch(() => null);
}

/** The latest first. */
export async function listDays(): Promise<Summary[]> {
  const days = new Map((await readSummaries().catch(() => [])).map((summary) => [summary.id, summary]));
  for (const [id, { day }] of useShelf.getState().unsaved) days.set(id, summaryOf(day));
  return [...days.values()].sort((first, second) => second.savedAt - first.savedAt);
}

export async function removeDay(id: string): Promise<void> {
  await writing;
  const wasUnsaved = useShelf.getState().unsaved.has(id);
  await deleteDay(id).catch((error) => wasUnsaved || Promise.reject(error));
  setUnsaved(id, null);
  otherTabs.postMessage(id);
  // There may be room now for what did not fit.
  await flush();
}

otherTabs.addEventListener('message', () => useShelf.setState(({ changes }) => ({ changes: changes + 1 })));
