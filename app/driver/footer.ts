// What is still to be sent, and the buttons that send it.
import type { Proof } from '../../core/formats/proofs/proof.ts';
import { formatsFor } from '../i18n/formats.ts';
import { currentLocale } from '../i18n/language.ts';
import { button, type Child, element } from './element.ts';
import { isDue } from './kept-proofs.ts';
import { undoLine } from './mark-buttons.ts';
import { ownMarks, reportOf, unsentCount } from './marks.ts';
import { driverMessages } from './messages.ts';
import type { Page } from './page.ts';
import { sendProgress, sendProofs } from './sending.ts';
import { areMarksKept, type RouteKey, readMarks } from './stored-marks.ts';

function unsentProofs(key: RouteKey, proofs: Proof[]): Proof[] {
  const { marks, proofsSentMs } = readMarks(key);
  return proofs.filter((proof) => proof.atMs > proofsSentMs && isDue(proof, marks));
}

/** Yesterday's link may be hard to find again, so today's page sends what it left. */
export function earlierProofs(page: Page): Child[] {
  const t = driverMessages().proof;
  return page.earlier.map(({ key, proofs }) => {
    const count = unsentProofs(key, proofs).length;
    const date = formatsFor(currentLocale()).date(Date.parse(key.date), 'UTC');
    const send = (): void => void sendProofs(page, reportOf(key, readMarks(key).marks), proofs);
    const text = element('p', {}, t.earlier({ count, route: key.route, date }));
    return count > 0 && element('div', { class: 'note stack' }, text, button(t.sendEarlier, send));
  });
}

export function footer(page: Page): HTMLElement {
  const t = driverMessages();
  const { key, route, marks, proofs } = page;
  const sender = (label: string, id: string, count: number, send: () => Promise<void>): HTMLElement => {
    const made = button(label, () => void send(), { id, class: count > 0 ? 'primary' : '' });
    if (count > 0) made.append(element('small', {}, t.unsent({ count })));
    return made;
  };
  const alert = (text: string): Child => element('p', { role: 'alert', class: 'note' }, text);
  // Read at the press, for what was typed since the drawing.
  const report = (): ReturnType<typeof reportOf> => reportOf(key, ownMarks(route));
  return element(
    'footer',
    {},
    !areMarksKept(key) && alert(t.notKept),
    proofs.some((proof) => page.unkept.has(proof)) && alert(t.proof.notKept),
    page.outcome.length > 0 ? element('div', { role: 'status' }, ...page.outcome) : undoLine(page),
    element(
      'div',
      { class: 'actions' },
      sender(t.send, 'send', unsentCount(key, marks), () => sendProgress(page, report())),
      proofs.some((proof) => isDue(proof, marks)) &&
        sender(t.proof.send, 'send-proofs', unsentProofs(key, proofs).length, () => sendProofs(page, report(), proofs)),
    ),
  );
}
