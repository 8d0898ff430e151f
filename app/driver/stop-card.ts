import type { DriverStop } from '../../core/formats/link/driver-stop.ts';
import { callLink } from './call.ts';
import { type Child, element, fold } from './element.ts';
import { iAmNext } from './i-am-next.ts';
import { markButtons, markText } from './mark-buttons.ts';
import { markOf } from './marks.ts';
import { driverMessages } from './messages.ts';
import { navigationLink } from './navigation.ts';
import { alsoFetched, clockAt, idFor, numberOf, type Page } from './page.ts';

function facts(stop: DriverStop): Child {
  const t = driverMessages();
  const clock = (ms: number): string => clockAt(stop, ms);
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

/** What shows of a stop even when it is folded. */
function head(page: Page, stop: DriverStop): Child[] {
  const t = driverMessages();
  const { kind, name } = stop;
  const more = alsoFetched(page, stop).length;
  const title =
    kind === 'order'
      ? name + (more > 0 ? ` (+${more})` : '')
      : kind === 'break'
        ? t.kinds.break
        : `${t.kinds[kind]} · ${name}`;
  const mark = markOf(stop, page.marks);
  const isOpen = mark.state === 'open';
  return [
    kind === 'order' && element('span', { class: 'stop-number' }, `${numberOf(page.route, stop)}`),
    element(
      'span',
      { class: 'stop-title' },
      element('strong', { dir: 'auto' }, title),
      stop.address && element('span', { dir: 'auto' }, stop.address),
      !isOpen && element('span', { class: 'stop-mark' }, markText(stop, mark)),
      isOpen && stop.isDoubtful === true && element('span', { class: 'doubt' }, t.unconfirmed),
    ),
    isOpen && element('time', {}, clockAt(stop, stop.atMs)),
  ];
}

function body(page: Page, stop: DriverStop, isNext: boolean): Child[] {
  if (page.held === stop) return markButtons(page, stop);
  const t = driverMessages();
  const call = callLink(stop.phone, page.route.country);
  const way = navigationLink(stop);
  const links = [
    way && element('a', { href: way, target: '_blank', rel: 'noreferrer' }, t.navigate),
    call && element('a', { href: call }, `${t.call} ${stop.phone}`),
  ];
  const isOrder = stop.kind === 'order';
  const others = alsoFetched(page, stop);
  const goods = [stop, ...others].map(({ name, collect }) =>
    element('div', {}, element('dt', { dir: 'auto' }, name), element('dd', {}, collect)),
  );
  return [
    others.length > 0 ? element('dl', {}, ...goods) : facts(stop),
    stop.isPart === true &&
      element('p', { class: 'note' }, stop.part ? `${t.partNumber(stop.part)} ${t.part}` : t.part),
    stop.note && element('p', { class: 'note', dir: 'auto' }, stop.note),
    links.some(Boolean) && element('div', { class: 'actions' }, ...links),
    isOrder && !stop.isFetch && isNext && iAmNext(page, stop),
    ...(isOrder ? markButtons(page, stop) : []),
  ];
}

/** The next stop is large. Any other is a line that unfolds. */
export function stopCard(page: Page, stop: DriverStop, isNext: boolean): HTMLElement {
  const { state } = markOf(stop, page.marks);
  const card = element('li', {
    class: isNext ? 'stop next stack' : 'stop',
    'data-kind': stop.kind,
    'data-state': state,
  });
  const line = (): HTMLElement => element('div', { class: 'stop-head' }, ...head(page, stop));
  if (isNext) card.append(line(), element('div', { class: 'stack' }, ...body(page, stop, true)));
  else if (stop.kind === 'break') card.append(line());
  else card.append(fold(idFor(page, stop, 'stop'), page.unfolded, head(page, stop), () => body(page, stop, false)));
  return card;
}
