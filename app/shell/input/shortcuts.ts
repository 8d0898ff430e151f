import { deleteSelection, redoAndTell, undoAndTell } from '../../store/history.ts';
import { clearSelection, setMapTool, useDialog, useMapStore } from '../../store/index.ts';
import { solveOrStop } from '../solving/start-solve.ts';

/** As it is written in tooltips. */
export const COMMAND_KEY = /Mac|iPhone|iPad/.test(navigator.platform) ? '⌘' : 'Ctrl+';

/** A text field keeps its own undo and paste. */
export function isTyping(target: EventTarget | null): boolean {
  const fields = 'textarea, [contenteditable], input:not([type="checkbox"], [type="radio"])';
  return target instanceof Element && target.matches(fields);
}

function actionFor(event: KeyboardEvent): (() => void) | undefined {
  const key = event.key.toLowerCase();
  const target = event.target as Element;
  const { tool, request } = useMapStore.getState();
  if (key === 'escape' && (tool || request)) return () => setMapTool(null);
  if (useDialog.getState().open || target.closest('[role="dialog"], [role="menu"]') || isTyping(target)) return;
  if (event.ctrlKey || event.metaKey) {
    return { z: event.shiftKey ? redoAndTell : undoAndTell, y: redoAndTell, enter: solveOrStop }[key];
  }
  if (key === 'escape') return clearSelection;
  if ((key === 'delete' || key === 'backspace') && target.closest('.map')) return deleteSelection;
}

export function listenForShortcuts(): void {
  addEventListener('keydown', (event) => {
    const action = event.defaultPrevented || !event.key ? undefined : actionFor(event);
    if (!action) return;
    event.preventDefault();
    action();
  });
}
