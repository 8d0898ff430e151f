// The driver's page: no framework and no map, for a phone with a weak signal.
import '../ui/tokens.css';
import './driver.css';
import { readDriverLink } from '../../core/formats/link/driver-link.ts';
import { followLanguage } from '../i18n/language.ts';
import { linkProblemText } from '../i18n/link-problem.ts';
import { followTheme } from '../ui/theme.ts';
import { element } from './element.ts';
import { driverMessages } from './messages.ts';
import { showRoute } from './route-page.ts';

/** The page's own small service worker lets it reload without a signal, and spares the phone the whole app. */
async function keepForOffline(): Promise<void> {
  await navigator.serviceWorker.register('./sw.js');
  const linked = [...document.querySelectorAll<HTMLScriptElement & HTMLLinkElement>('script[src], link[href]')];
  const files = linked.map(({ src, href }) => src || href).filter((address) => address.startsWith('http'));
  await (await caches.open('tournee-driver')).addAll([...new Set([location.pathname, ...files])]);
}

followTheme();
followLanguage();
addEventListener('hashchange', () => location.reload());
try {
  showRoute(readDriverLink(location.hash));
} catch (error) {
  const cause = element('p', { role: 'alert', class: 'note' }, linkProblemText(error));
  document.body.replaceChildren(element('main', {}, element('h1', {}, driverMessages().cannotOpen), cause));
}
if (import.meta.env.PROD) keepForOffline().catch(() => null);
