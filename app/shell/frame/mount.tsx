import '../../store/views.ts';
import { createRoot } from 'react-dom/client';
import { watchCustomers } from '../../customers/watch.ts';
import { watchMornings } from '../../days/morning.ts';
import { watchSaving } from '../../library/watch.ts';
import { installForOffline } from '../../offline/updates.ts';
import { acceptDropsAndPastes } from '../input/incoming.ts';
import { listenForShortcuts } from '../input/shortcuts.ts';
import { linkPlanner } from '../start/planner-link.ts';
import { App } from './App.tsx';

export function mountDesk(): void {
  linkPlanner();
  listenForShortcuts();
  acceptDropsAndPastes();
  watchSaving();
  watchCustomers();
  void import('../../customer-book/offer-fill.ts').then(({ offerToFillBook }) => offerToFillBook());
  watchMornings();
  void installForOffline();
  createRoot(document.getElementById('root') as HTMLElement).render(<App />);
}
