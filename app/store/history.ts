// Undo, redo and delete as the user asks for them: each says what it did.

import { appMessages } from '../i18n/messages.ts';
import type { Tone } from '../ui/Notice.tsx';
import { dismissToast, toast } from '../ui/toast.ts';
import { deleteRows, redo, undo, useScenarioStore, useSelection } from './index.ts';
import { asksBeforeDeleting } from './served.ts';

const TOAST_KEY = 'history';

export function undoAndTell(): void {
  const label = undo();
  if (label) toast(appMessages().shell.undone({ label }), { key: TOAST_KEY });
}

export function redoAndTell(): void {
  const label = redo();
  if (label) toast(appMessages().shell.redone({ label }), { key: TOAST_KEY });
}

/** A toast about the latest change, with a way to take it back. */
export function offerUndo(text: string, tone?: Tone): void {
  toast(text, { key: TOAST_KEY, tone, action: { label: appMessages().shell.undo, onAction: undoAndTell } });
}

export function deleteSelection(): void {
  const { table, ids } = useSelection.getState();
  if (!table || asksBeforeDeleting(table, [...ids])) return;
  deleteRows(table, ids);
  offerUndo(appMessages().shell.deleted({ count: ids.size }));
}

// After another change, the offer would undo the wrong one.
useScenarioStore.subscribe(() => dismissToast(TOAST_KEY));
