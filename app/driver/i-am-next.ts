// Tells the next stop's customer that the driver is coming.
import type { DriverStop } from '../../core/formats/link/driver-stop.ts';
import { messageLinks } from '../../core/formats/messages/links.ts';
import { callLink } from './call.ts';
import { type Child, element } from './element.ts';
import { expectedArrival } from './expected-arrival.ts';
import { driverMessages } from './messages.ts';
import { clockAt, type Page } from './page.ts';

export function iAmNext({ route }: Page, stop: DriverStop): Child {
  const t = driverMessages().next;
  const mobile = callLink(stop.mobile ?? stop.phone, route.country)?.slice('tel:'.length);
  if (!mobile) return null;
  const address = (channel: 'sms' | 'whatsApp'): string | undefined => {
    const [from, until] = expectedArrival(route.stops, stop, Date.now()).map((ms) => clockAt(stop, ms));
    return messageLinks({ mobile, mail: null }, { subject: '', body: t.message({ from, until }) })[channel];
  };
  const links = (['sms', 'whatsApp'] as const).map((channel) => {
    const href = address(channel);
    if (!href) return null;
    const link = element(
      'a',
      { href, ...(channel === 'whatsApp' && { target: '_blank', rel: 'noreferrer' }) },
      t[channel],
    );
    // The page may have been drawn long before.
    link.addEventListener('click', () => link.setAttribute('href', address(channel) ?? href));
    return link;
  });
  return element(
    'div',
    { class: 'actions', role: 'group', 'aria-label': t.title },
    element('span', {}, t.title),
    ...links,
  );
}
