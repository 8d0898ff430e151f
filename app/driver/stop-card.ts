import type { DriverStop } from '../../core/formats/link/driver-link.ts';
import type { StandingMark } from '../../core/plan/replanning/mark.ts';
import { formatsFor } from '../i18n/formats.ts';
import { currentLocale } from '../i18n/language.ts';
import { callLink } from './call.ts';
import { type Child, element } from './element.ts';
import { driverMessages } from './messages.ts';
import { navigationLink } from './navigation.ts';

type State = StandingMark['state'];

interface Marking {
  number: number;
  state: State | null;
  onMark(state: State | null): void;
}

function facts(stop: DriverStop, clock: (ms: number) => string): Child {
  const t = driverMessages();
  const windows = stop.windows.map(([start, end]) => {
    if (start === null) return end === null ? '' : t.until({ time: clock(end) });
    return end === null ? t.from({ time: clock(start) }) : `${clock(start)}–${clock(end)}`;
  });
  const pairs = [
    [t.window, windows.join(', ')],
    [t.deliver, stop.deliver],
    [t.collect, stop.collect],
  ].filter(([, value]) => value);
  const items = pairs.map(([term, value]) => element('div', {}, element('dt', {}, term), element('dd', {}, value)));
  return items.length > 0 && element('dl', {}, ...items);
}

function markButtons({ number, state, onMark }: Marking): HTMLElement[] {
  return (['done', 'failed'] as const).map((choice) => {
    const attributes = {
      type: 'button',
      id: `${choice}-${number}`,
      class: choice,
      'aria-pressed': `${state === choice}`,
    };
    const button = element('button', attributes, driverMessages().states[choice]);
    button.addEventListener('click', () => onMark(state === choice ? null : choice));
    return button;
  });
}

/** `marking` is given for orders. */
export function stopCard(stop: DriverStop, country: string | undefined, marking: Marking | null): HTMLElement {
  const t = driverMessages();
  const clock = (ms: number): string => formatsFor(currentLocale()).clock(ms, stop.timeZone);
  const title =
    stop.kind === 'order' ? stop.name : stop.kind === 'break' ? t.kinds.break : `${t.kinds[stop.kind]} · ${stop.name}`;
  const call = callLink(stop.phone, country);
  const way = navigationLink(stop);
  const links = [
    way && element('a', { href: way, target: '_blank', rel: 'noreferrer' }, t.navigate),
    call && element('a', { href: call }, `${t.call} ${stop.phone}`),
  ];
  return element(
    'li',
    { class: 'stop', 'data-kind': stop.kind, 'data-state': marking?.state ?? 'open' },
    element(
      'div',
      { class: 'stop-head' },
      marking && element('span', { class: 'stop-number' }, String(marking.number)),
      element('h2', { dir: 'auto' }, title),
      element('time', {}, clock(stop.atMs)),
    ),
    stop.address && element('p', { dir: 'auto' }, stop.address),
    stop.isDoubtful === true && element('p', { class: 'doubt' }, t.unconfirmed),
    facts(stop, clock),
    stop.note && element('p', { class: 'note', dir: 'auto' }, stop.note),
    links.some(Boolean) && element('div', { class: 'actions' }, ...links),
    marking && element('div', { class: 'actions' }, ...markButtons(marking)),
  );
}
