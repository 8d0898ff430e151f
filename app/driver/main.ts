// The driver's page: no framework and no map, for a phone with a weak signal.
import '../ui/tokens.css';
import './driver.css';
import './stops.css';
import { readDriverLink } from '../../core/formats/link/driver-link.ts';
import { followLanguage } from '../i18n/language.ts';
import { linkProblemText } from '../i18n/link-problem.ts';
import { followTheme } from '../ui/theme.ts';
import { element } from './element.ts';
import { keepForOffline } from './keep-offline.ts';
import { driverMessages } from './messages.ts';
import { showRoute } from './show-route.ts';

followTheme();
followLanguage();
addEventListener('hashchange', () => location.reload());
const isKept =
  import.meta.env.PROD &&
  keepForOffline().then(
    () => true,
    () => false,
  );
try {
  const page = showRoute(readDriverLink(location.hash));
  void Promise.resolve(isKept).then((isKeptOffline) => {
    page.isKeptOffline = isKeptOffline;
    // Without a new drawing, which could take a button from under the thumb.
    document.getElementById('offline')?.toggleAttribute('hidden', !isKeptOffline);
  });
} catch (error) {
  const cause = element('p', { role: 'alert', class: 'note' }, linkProblemText(error));
  document.body.replaceChildren(
    element('main', { class: 'stack' }, element('h1', {}, driverMessages().cannotOpen), cause),
  );
}
