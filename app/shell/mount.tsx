import '../panels/state.ts';
import { createRoot } from 'react-dom/client';
import { watchSaving } from '../library/watch.ts';
import { installForOffline } from '../offline/updates.ts';
import { App } from './App.tsx';
import { acceptDropsAndPastes } from './incoming.ts';
import { linkPlanner } from './planner-link.ts';
import { listenForShortcuts } from './shortcuts.ts';

export function mountDesk(): void {
  linkPlanner();
  listenForShortcuts();
  acceptDropsAndPastes();
  watchSaving();
  void installForOffline();
  createRoot(document.getElementById('root') as HTMLElement).render(<App />);
}
