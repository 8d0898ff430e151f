// A closing tab cannot wait for IndexedDB. What it has not saved yet goes to localStorage, for the next start.
import { withAllTables } from '../../core/scenario/edit.ts';
import { withStorage } from '../i18n/preference.ts';
import { type Draft, save, useShelf } from './shelf.ts';

const PREFIX = 'tournee.rescue.v1.';

/** Returns whether everything unsaved is safe. */
function stash(): boolean {
  // A field hands over what was typed in it when it loses the focus.
  if (document.activeElement instanceof HTMLElement) document.activeElement.blur();
  const plain = (_: string, value: unknown): unknown =>
    ArrayBuffer.isView(value) ? [...(value as Float64Array)] : value;
  const results = [...useShelf.getState().unsaved.values()].map((draft) =>
    withStorage((storage) => {
      storage.setItem(
        PREFIX + draft.writer,
        JSON.stringify({ ...draft, day: { ...draft.day, solution: null } }, plain),
      );
      return true;
    }),
  );
  return results.every(Boolean);
}

export async function recoverRescued(): Promise<void> {
  const keys = withStorage((storage) => Object.keys(storage).filter((key) => key.startsWith(PREFIX))) ?? [];
  for (const key of keys) {
    const draft = withStorage((storage): Draft | null => JSON.parse(storage.getItem(key) ?? 'null'));
    if (draft?.day?.scenario?.tables)
      await save({ ...draft, day: { ...draft.day, scenario: withAllTables(draft.day.scenario) } });
  }
}

export function guardClosing(): void {
  addEventListener('pagehide', stash);
  addEventListener('beforeunload', (event) => {
    if (!stash() || useShelf.getState().problem) event.preventDefault();
  });
  // Once a draft is saved or deleted, its stashed copy is out of date.
  useShelf.subscribe(({ unsaved }, before) => {
    const writers = new Set([...unsaved.values()].map(({ writer }) => writer));
    for (const { writer } of before.unsaved.values()) {
      if (!writers.has(writer)) withStorage((storage) => storage.removeItem(PREFIX + writer));
    }
  });
}
