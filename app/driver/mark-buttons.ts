// Done, failed and why, and taking a mark back.
import type { DriverStop } from '../../core/formats/link/driver-stop.ts';
import type { ReportedMark } from '../../core/formats/link/progress-link.ts';
import { FAILURE_REASONS } from '../../core/plan/replanning/mark.ts';
import { button, type Child, element, fold } from './element.ts';
import { changeMark, markOf, setState } from './marks.ts';
import { driverMessages } from './messages.ts';
import { alsoFetched, clockAt, idFor, type Page } from './page.ts';
import { proofFields } from './proof-fields.ts';

function mark(page: Page, stop: DriverStop, state: ReportedMark['state']): void {
  const others = state === 'done' ? alsoFetched(page, stop) : [];
  page.last = { stop, before: markOf(stop, page.marks), others };
  page.held = state === 'failed' ? stop : null;
  page.outcome = [];
  page.unfolded.delete(idFor(page, stop, 'stop'));
  for (const each of [stop, ...others]) setState(page.route, each, state);
  page.moveOn();
}

/** "Failed 09:14 · Closed". */
export function markText(stop: DriverStop, { state, atMs, reason }: ReportedMark): string {
  const t = driverMessages();
  const time = atMs === undefined || state === 'open' ? '' : ` ${clockAt(stop, atMs)}`;
  return t.states[state] + time + (reason ? ` · ${t.reasons[reason]}` : '');
}

/** A slip of the thumb costs neither the earlier mark's time nor its reason. */
export function undoLine(page: Page): Child {
  if (!page.last) return null;
  const { stop, before, others } = page.last;
  const undo = (): void => {
    const { state, atMs, reason } = before;
    changeMark(page.route, stop, { state, reason, atMs: state === 'open' ? Date.now() : atMs });
    for (const other of others) setState(page.route, other, 'open');
    Object.assign(page, { last: null, held: null });
    page.moveOn();
  };
  const text = element('p', { dir: 'auto' }, `${stop.name}: ${markText(stop, markOf(stop, page.marks))}`);
  return element('div', { class: 'actions undo' }, text, button(driverMessages().undo, undo, { id: 'undo' }));
}

function reasons(page: Page, stop: DriverStop): Child {
  const t = driverMessages();
  const chosen = markOf(stop, page.marks).reason;
  const choices = FAILURE_REASONS.map((reason) => {
    const choose = (): void => {
      changeMark(page.route, stop, { reason });
      page.draw();
    };
    return button(t.reasons[reason], choose, { id: idFor(page, stop, reason), 'aria-pressed': `${reason === chosen}` });
  });
  return element('fieldset', {}, element('legend', {}, t.why), ...choices);
}

export function markButtons(page: Page, stop: DriverStop): Child[] {
  const t = driverMessages();
  const { state } = markOf(stop, page.marks);
  const choice = (label: string, next: ReportedMark['state']): Child =>
    next !== state &&
    button(label, () => mark(page, stop, next), { id: idFor(page, stop, next), class: `mark ${next}` });
  if (state === 'open') {
    return [
      element('div', { class: 'actions' }, choice(t.states.done, 'done'), choice(t.states.failed, 'failed')),
      fold(idFor(page, stop, 'proof'), page.unfolded, [t.proof.title], () => proofFields(page, stop)),
    ];
  }
  const carryOn = (): void => {
    page.held = null;
    page.moveOn();
  };
  return [
    state === 'failed' && reasons(page, stop),
    ...proofFields(page, stop),
    page.held === stop
      ? button(t.carryOn, carryOn, { class: 'mark primary' })
      : element('div', { class: 'actions' }, choice(t.takeBack, 'open')),
  ];
}
