// The message for each stop that lies ahead, or why there is none.

import { coreMessages, type Language } from '../../i18n/index.ts';
import type { Route } from '../../plan/model/solution.ts';
import { marksById } from '../../plan/replanning/standing.ts';
import { type PromisedRange, promisedRanges } from '../../plan/solution/promised-range.ts';
import { asOfNow } from '../../plan/tracking/as-of-now.ts';
import { forecast } from '../../plan/tracking/forecast.ts';
import { reportDueMs } from '../../plan/tracking/silence.ts';
import { type Call, callsOf, type DrivenDay, statusOf } from '../../report/calls.ts';
import { partText } from '../../report/wording.ts';
import { addressLine } from '../../scenario/contact.ts';
import { ownColumns } from '../../scenario/edit.ts';
import { dimensionsOf } from '../../scenario/loads/dimensions.ts';
import { loadText } from '../../scenario/loads/text.ts';
import type { Stop } from '../../scenario/plan.ts';
import { readingAt } from '../../scenario/time-zone.ts';
import type { Scenario } from '../../scenario/types.ts';
import { type Recipient, recipientOf } from './recipient.ts';
import { PLACEHOLDERS, type Placeholder } from './template.ts';

export interface Addressee extends Recipient {
  stop: Stop;
  route: Route;
  number: number;
  range: PromisedRange;
  words: Record<Placeholder, string>;
  /** For `fillTemplate`. */
  values: [name: string, value: string][];
  /** The whole range is over and the driver has not reported, so nothing can be promised. */
  isOverdue: boolean;
  /** The clock at which a stop that the driver has yet to report was to end, if that is well past. */
  silentSince: string | null;
}

export interface Addressing {
  language: Language;
  /** For dates and clocks. */
  locale: string;
  /** Of the phone numbers that have no country code. */
  country: string;
  rangeMinutes: number;
  nowMs: number;
}

/** What may stand in braces: the placeholders, and then the user's own columns. */
export function placeholderNames({ tables }: Scenario, language: Language): string[] {
  const names = coreMessages.in(language).customerMessages.placeholders;
  return [...PLACEHOLDERS.map((placeholder) => names[placeholder]), ...ownColumns('orders', tables.orders)];
}

/** One for each stop of these routes that is still to be served. */
export function addresseesOf(day: DrivenDay, routes: Route[], addressing: Addressing): Addressee[] {
  const { language, locale, country, rangeMinutes, nowMs } = addressing;
  const status = statusOf(day);
  const current = asOfNow(status, routes, nowMs);
  const [calls, marks] = [callsOf(day, status), marksById(day.marks ?? [])];
  const [names, loads] = [
    placeholderNames(day.scenario, language),
    { dimensions: dimensionsOf(day.scenario), language },
  ];
  const clock = new Intl.DateTimeFormat(locale, { timeStyle: 'short', timeZone: 'UTC' });
  const date = new Intl.DateTimeFormat(locale, { weekday: 'long', day: 'numeric', month: 'long', timeZone: 'UTC' });
  const aheadOn = (route: Route): { route: Route; call: Call; range: PromisedRange; dueMs: number | null }[] => {
    // A re-plan fixes the stop that a vehicle is driving to, but its customer still waits.
    const isNext = (stop: Stop): boolean => stop.finished && calls.get(stop)?.status === 'open';
    const stops = route.stops.map((stop) => (isNext(stop) ? { ...stop, finished: false } : stop));
    const past = day.scenario.progress?.routes.find(({ routeId }) => routeId === route.routeId);
    const expected = new Map(forecast(stops, marks, past)?.expected);
    for (const stop of stops) {
      const movedMs = current.stops.get(stop.id)?.expectedMs;
      if (movedMs && movedMs !== status.stops.get(stop.id)?.expectedMs) expected.set(stop, movedMs);
    }
    const ranges = promisedRanges({ ...route, stops }, rangeMinutes, expected);
    const dueMs = reportDueMs(route, status, nowMs);
    return route.stops.flatMap((stop, at) => {
      const [call, range] = [calls.get(stop), ranges.get(stops[at])];
      return call && range && !call.mark && !call.isFetch ? { route, call, range, dueMs } : [];
    });
  };
  return routes.flatMap(aheadOn).map(({ route, call, range, dueMs }) => {
    const { stop } = call;
    const [from, to] = [range.fromMs, range.toMs].map((ms) => readingAt(ms, stop.timeZone));
    const part = partText(stop, language);
    const goods = loadText(stop.unloaded, loads) || loadText(stop.loaded, loads);
    const words = {
      ...{ name: stop.name, route: route.name, address: addressLine(call.row) },
      ...{ date: date.format(from), from: plainSpaces(clock.format(from)), to: plainSpaces(clock.format(to)) },
      goods: part ? `${goods} (${part})` : goods,
    };
    const values = names.map((name, at): [string, string] => [
      name,
      at < PLACEHOLDERS.length ? words[PLACEHOLDERS[at]] : String(call.row?.attributes[name] ?? '').trim(),
    ]);
    const isOverdue = range.toMs <= nowMs;
    const silentSince = dueMs === null ? null : plainSpaces(clock.format(readingAt(dueMs, stop.timeZone)));
    const recipient = recipientOf(call.row, country);
    return { ...recipient, stop, route, number: call.number, range, words, values, isOverdue, silentSince };
  });
}

/** One narrow space would more than halve the length of a text message. */
function plainSpaces(text: string): string {
  return text.replace(/\s/g, ' ');
}
