// Tells the user when saving fails and when it works again, and asks the browser to keep what is saved.
import { appMessages } from '../i18n/messages.ts';
import { toast } from '../ui/toast.ts';
import type { SaveProblem } from './database.ts';
import { flush, useShelf } from './shelf.ts';

const RETRY_MS = 15_000;
const TOAST_KEY = 'saving';

export async function askForPersistence(): Promise<boolean> {
  return (await navigator.storage?.persist?.().catch(() => false)) ?? false;
}

function tell(problem: SaveProblem | null): void {
  const t = appMessages().library;
  const action = { label: t.backUp, onAction: () => void import('./backups.ts').then(({ backUp }) => backUp()) };
  if (problem) toast(t.problems[problem], { key: TOAST_KEY, tone: 'danger', action });
  else toast(t.savedAgain, { key: TOAST_KEY, tone: 'success' });
}

export function watchSaving(): void {
  if (useShelf.getState().problem) tell(useShelf.getState().problem);
  useShelf.subscribe(({ problem }, before) => problem !== before.problem && tell(problem));
  setInterval(() => useShelf.getState().problem && flush(), RETRY_MS);
  // Firefox puts the question to the user, so it waits until there is something to keep.
  const stop = useShelf.subscribe(({ unsaved }) => {
    if (unsaved.size === 0) return;
    stop();
    void askForPersistence();
  });
}
