import '../panels/state.ts';
import { createRoot } from 'react-dom/client';
import { App } from './App.tsx';
import { acceptDropsAndPastes } from './incoming.ts';
import { linkPlanner } from './planner-link.ts';
import { listenForShortcuts } from './shortcuts.ts';

export function mountDesk(): void {
  linkPlanner();
  listenForShortcuts();
  acceptDropsAndPastes();
  createRoot(document.getElementById('root') as HTMLElement).render(<App />);
}
