// Starts the page for a route, and draws it again at each change.
import type { DriverRoute } from '../../core/formats/link/driver-stop.ts';
import { language } from '../i18n/language.ts';
import { element } from './element.ts';
import { loadProofs, tidyProofs } from './kept-proofs.ts';
import { ownMarks, routeKeyOf } from './marks.ts';
import { navigatorChoice } from './navigation.ts';
import type { Page } from './page.ts';
import { routePage } from './route-page.ts';
import { forgetOldMarks } from './stored-marks.ts';

/** The next stop's buttons come to lie under the thumb, and a double tap must not mark it too. */
const DOUBLE_TAP_MS = 500;

async function loadPictures(page: Page): Promise<void> {
  const stored = await loadProofs(page.key);
  const earlier = await tidyProofs(page.key);
  // A photo may have been added meanwhile: coming back from the camera starts both.
  const inTurn = [...stored, ...page.proofs].sort((first, second) => first.atMs - second.atMs);
  page.proofs = [...new Map(inTurn.map((proof) => [`${proof.kind} ${proof.orderId}`, proof])).values()];
  page.earlier = await Promise.all(earlier.map(async (key) => ({ key, proofs: await loadProofs(key) })));
  if (stored.length + earlier.length > 0) page.draw();
}

export function showRoute(route: DriverRoute): Page {
  const root = element('div', { class: 'page' });
  const page: Page = {
    ...{ route, key: routeKeyOf(route), marks: [], proofs: [], earlier: [], outcome: [], isKeptOffline: false },
    ...{ unkept: new Set(), unfolded: new Set(), held: null, last: null, photoProblem: null },
    draw(): void {
      const focused = document.activeElement?.id ?? '';
      page.marks = ownMarks(route);
      root.replaceChildren(...routePage(page));
      document.getElementById(focused)?.focus({ preventScroll: true });
    },
    moveOn(): void {
      page.draw();
      scrollTo(0, 0);
      document.getElementById('next')?.focus({ preventScroll: true });
      for (const button of root.querySelectorAll('button.mark, fieldset button')) {
        button.setAttribute('disabled', '');
        setTimeout(() => button.removeAttribute('disabled'), DOUBLE_TAP_MS);
      }
    },
  };
  const load = (): void => void loadPictures(page).catch(() => null);
  document.title = `${route.name} · Tournee`;
  document.body.replaceChildren(root);
  forgetOldMarks(page.key, Date.now());
  page.draw();
  load();
  language.subscribe(page.draw);
  navigatorChoice.subscribe(page.draw);
  // Each tap on the link in a chat opens one more tab.
  addEventListener('storage', page.draw);
  document.addEventListener('visibilitychange', () => document.hidden || load());
  return page;
}
