// A call's outcome in words, the same in the report, in files and on paper.

import { coreMessages, type Language } from '../i18n/index.ts';
import type { StandingMark } from '../plan/replanning/mark.ts';
import type { StopState } from '../plan/tracking/status.ts';
import type { Stop } from '../scenario/plan.ts';
import { readingAt } from '../scenario/time-zone.ts';
import type { Call } from './calls.ts';

export function stopName({ name, share }: Stop, language: Language): string {
  return share ? `${name} (${partText({ share }, language)})` : name;
}

export function partText({ share }: Pick<Stop, 'share'>, language: Language): string {
  return share ? coreMessages.in(language).shares.part(share) : '';
}

/** What a re-plan took for done is, on the record, a stop with no report. */
export function stateText(state: StopState, language: Language): string {
  return coreMessages.in(language).report.states[state === 'assumed' ? 'open' : state];
}

export function reasonText(mark: StandingMark | null, language: Language): string {
  return mark?.state === 'failed' ? coreMessages.in(language).report.reasons[mark.reason ?? 'none'] : '';
}

/** Why a stop that has a mark has no time. */
export function timingText({ mark, timing }: Call, language: Language): string {
  return mark && timing !== 'own' ? coreMessages.in(language).report.timings[timing] : '';
}

export function proofText(mark: StandingMark | null, language: Language): string {
  const t = coreMessages.in(language).report;
  return [mark?.hasSignature && t.signature, mark?.hasPhoto && t.photo].filter(Boolean).join(', ');
}

/** Each of a stop's windows. `clock` writes a reading, and is told if it falls on another day than the stop. */
export function windowTexts(
  { windows, timeZone, departMs }: Stop,
  language: Language,
  clock: (readingMs: number, isOtherDay: boolean) => string,
): string[] {
  const t = coreMessages.in(language).report;
  const dateOf = (readingMs: number): string => new Date(readingMs).toISOString().slice(0, 10);
  const text = (ms: number): string =>
    clock(readingAt(ms, timeZone), dateOf(readingAt(ms, timeZone)) !== dateOf(readingAt(departMs, timeZone)));
  return windows.flatMap(([open, due]) => {
    if (open === null) return due === null ? [] : t.until({ clock: text(due) });
    return due === null ? t.from({ clock: text(open) }) : `${text(open)}–${text(due)}`;
  });
}

/** "08:00–12:00, from 14:00", for a file. */
export function windowsCell(stop: Stop, language: Language): string {
  const clock = (readingMs: number, isOtherDay: boolean): string =>
    new Date(readingMs)
      .toISOString()
      .slice(isOtherDay ? 0 : 11, 16)
      .replace('T', ' ');
  return windowTexts(stop, language, clock).join(', ');
}
