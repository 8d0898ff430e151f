// Lays the page out: the next stop, the drawing, the stops to come and those that are over.

import type { DriverStop } from '../../core/formats/link/driver-stop.ts';
import { splitDatedName } from '../../core/scenario/route-ids.ts';
import { formatsFor } from '../i18n/formats.ts';
import { currentLocale, LANGUAGE_NAMES, LANGUAGES, language } from '../i18n/language.ts';
import type { Preference } from '../i18n/preference.ts';
import { type Child, element, fold } from './element.ts';
import { earlierProofs, footer } from './footer.ts';
import { markOf } from './marks.ts';
import { driverMessages } from './messages.ts';
import { NAVIGATORS, navigatorChoice } from './navigation.ts';
import { alsoFetched, type Page } from './page.ts';
import { routeDrawing } from './route-drawing.ts';
import { stopCard } from './stop-card.ts';
import { arrangeStops } from './stop-order.ts';

function chooser<Value extends string>(
  id: string,
  label: string,
  preference: Preference<Value>,
  options: [Value, string][],
): Node {
  const items = options.map(([value, text]) => element('option', { value }, text));
  const select = element('select', { id }, ...items);
  select.value = preference.get();
  select.addEventListener('change', () => preference.set(select.value as Value));
  return element('label', {}, label, select);
}

const isCustomers = ({ kind, isFetch }: DriverStop): boolean => kind === 'order' && !isFetch;

function header({ route, marks }: Page): HTMLElement {
  const orders = route.stops.filter(isCustomers);
  const fetches = route.stops.filter(({ isFetch }) => isFetch).length;
  const marked = orders.filter((stop) => markOf(stop, marks).state !== 'open').length;
  const [first] = route.stops;
  const count = driverMessages().count({ marked, all: orders.length });
  const date = first ? `${formatsFor(currentLocale()).date(first.atMs, first.timeZone)} · ` : '';
  const bar = element('progress', { max: `${orders.length}`, value: `${marked}`, 'aria-label': count });
  return element(
    'header',
    {},
    element('h1', {}, splitDatedName(route.name).name),
    element('p', {}, date + count + (fetches > 0 ? ` · ${driverMessages().fetches({ count: fetches })}` : '')),
    bar,
  );
}

function stopLists(page: Page): Child[] {
  const t = driverMessages();
  const { route, marks, held } = page;
  const arranged = arrangeStops(route.stops, (stop) => markOf(stop, marks).state !== 'open');
  const next = held ? [held] : arranged.next;
  const joined = new Set(route.stops.flatMap((stop) => alsoFetched(page, stop)));
  const later = (held ? [...arranged.next, ...arranged.later] : arranged.later).filter((stop) => !joined.has(stop));
  const finished = arranged.finished.filter((stop) => stop !== held);
  const list = (stops: DriverStop[], isLarge: (stop: DriverStop) => boolean = () => false): HTMLElement =>
    element('ol', {}, ...stops.map((stop) => stopCard(page, stop, isLarge(stop))));
  const heading = held ? t.states.failed : next.at(-1)?.kind === 'order' ? t.nextStop : t.allMarked;
  const count = finished.filter(isCustomers).length;
  return [
    element('h2', { id: 'next', tabindex: '-1' }, heading),
    next.length > 0 && list(next, (stop) => stop === next.at(-1) || stop.kind === 'renewal'),
    routeDrawing(page, next.at(-1)),
    later.length > 0 && element('h2', {}, t.later),
    later.length > 0 && list(later),
    finished.some(({ kind }) => kind === 'order') &&
      fold('finished', page.unfolded, [t.finished({ count })], () => [list(finished)]),
  ];
}

export function routePage(page: Page): HTMLElement[] {
  const t = driverMessages();
  const navigators = NAVIGATORS.map((name): [typeof name, string] => [name, name]);
  const languages = LANGUAGES.map((code): [typeof code, string] => [code, LANGUAGE_NAMES[code]]);
  const main = element(
    'main',
    { class: 'stack' },
    ...earlierProofs(page),
    ...stopLists(page),
    element('p', { class: 'limits' }, t.limits),
    chooser('navigator', t.navigateWith, navigatorChoice, navigators),
    chooser('language', t.language, language, languages),
    element('p', { id: 'offline', class: 'limits', ...(!page.isKeptOffline && { hidden: '' }) }, t.offline),
  );
  return [header(page), main, footer(page)];
}
