import type { DriverRoute } from '../../core/formats/link/driver-link.ts';
import { writeProgressLink } from '../../core/formats/link/progress-link.ts';
import { formatsFor } from '../i18n/formats.ts';
import { currentLocale, LANGUAGE_NAMES, LANGUAGES, language } from '../i18n/language.ts';
import type { Preference } from '../i18n/preference.ts';
import { element } from './element.ts';
import { type Marks, marksOf } from './marks.ts';
import { driverMessages } from './messages.ts';
import { NAVIGATORS, navigatorChoice } from './navigation.ts';
import { stopCard } from './stop-card.ts';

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

function progressLink({ day, name: route, stops }: DriverRoute, marks: Marks): string {
  const marked = stops.flatMap(({ kind, id, name }) => {
    const state = kind === 'order' && marks.of(id);
    return state ? [{ orderId: id, name, state }] : [];
  });
  return `${new URL('../', location.href).href}#${writeProgressLink({ day, route, atMs: Date.now(), marks: marked })}`;
}

/** The link is shown as well, for a browser that can neither share nor copy. */
async function send(link: string, shown: HTMLElement): Promise<void> {
  const t = driverMessages();
  const field = element('input', { readonly: '', value: link });
  field.addEventListener('focus', () => field.select());
  shown.replaceChildren(element('label', {}, t.sendThis, field));
  try {
    if (navigator.share) return await navigator.share({ url: link });
    await navigator.clipboard.writeText(link);
    shown.append(element('p', {}, t.copied));
  } catch {
    field.focus();
  }
}

function footer(route: DriverRoute, marks: Marks, isKept: boolean): HTMLElement {
  const t = driverMessages();
  const shown = element('div', { 'aria-live': 'polite' });
  const button = element('button', { type: 'button', class: 'primary' }, t.send);
  button.addEventListener('click', () => void send(progressLink(route, marks), shown));
  return element('footer', {}, !isKept && element('p', { role: 'alert', class: 'note' }, t.notKept), shown, button);
}

export function showRoute(route: DriverRoute): void {
  const marks = marksOf(route);
  const orders = route.stops.filter(({ kind }) => kind === 'order');
  let isKept = true;
  const card = (stop: DriverRoute['stops'][number]): HTMLElement =>
    stopCard(
      stop,
      route.country,
      stop.kind !== 'order'
        ? null
        : {
            number: orders.indexOf(stop) + 1,
            state: marks.of(stop.id),
            onMark(state): void {
              isKept = marks.set(stop.id, state);
              draw();
            },
          },
    );
  function draw(): void {
    const t = driverMessages();
    const focused = document.activeElement?.id ?? '';
    const marked = orders.filter(({ id }) => marks.of(id)).length;
    const [first] = route.stops;
    const count = t.count({ marked, all: orders.length });
    const date = first ? `${formatsFor(currentLocale()).date(first.atMs, first.timeZone)} · ` : '';
    const bar = element('progress', { max: `${orders.length}`, value: `${marked}`, 'aria-label': count });
    const navigators = NAVIGATORS.map((name): [typeof name, string] => [name, name]);
    const languages = LANGUAGES.map((code): [typeof code, string] => [code, LANGUAGE_NAMES[code]]);
    document.body.replaceChildren(
      element('header', {}, element('h1', {}, route.name), element('p', {}, date + count), bar),
      element(
        'main',
        {},
        element('p', { class: 'limits' }, t.limits),
        element('ol', {}, ...route.stops.map(card)),
        chooser('navigator', t.navigateWith, navigatorChoice, navigators),
        chooser('language', t.language, language, languages),
      ),
      footer(route, marks, isKept),
    );
    document.getElementById(focused)?.focus({ preventScroll: true });
  }
  document.title = `${route.name} · Tournee`;
  draw();
  language.subscribe(draw);
  navigatorChoice.subscribe(draw);
  addEventListener('storage', draw);
  if (orders.some(({ id }) => marks.of(id))) {
    document.querySelector('[data-kind="order"][data-state="open"]')?.scrollIntoView({ block: 'center' });
  }
}
