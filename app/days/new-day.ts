// What a date's day is made of, and the making of it.
import { type CarryNotes, carryOver, countAlike } from '../../core/days/carry-over.ts';
import { addDays, type IsoDate } from '../../core/days/dates.ts';
import type { Leftover } from '../../core/days/outcomes.ts';
import { sameFleetOn } from '../../core/days/same-fleet.ts';
import type { StoredDay } from '../../core/formats/backup/types.ts';
import type { RowId, Scenario } from '../../core/scenario/types.ts';
import { isObject } from '../../core/scenario/values/json.ts';
import { withStandingOrders } from '../customers/standing.ts';
import { currentLocale } from '../i18n/language.ts';
import { appMessages } from '../i18n/messages.ts';
import { loadDay } from '../library/by-date.ts';
import { dateOfDay, isDayOver } from '../library/calendar.ts';
import { currentDay, openDay } from '../library/open-day.ts';
import { ensureRegion } from '../regions/store.ts';
import { edit, getScenario, openScenario } from '../store/index.ts';
import { withDeviceSpeeds } from '../store/speeds.ts';
import { dayBefore, daysOn, fleetDays } from './fleet-days.ts';

/** How many of the days after one are searched for the orders that it left. */
const MOST_LATER_DAYS = 10;

export interface Offer {
  date: IsoDate;
  /** The day that gives its fleet and its leftovers, and its date. */
  source: StoredDay;
  from: IsoDate;
  isOver: boolean;
  /** The day that the date has already. */
  existing: StoredDay | null;
  /** That day's scenario, or else the fleet alone. */
  base: Scenario;
  gone: ReadonlySet<RowId>;
  canCarry: boolean;
}

/** "North depot" suits any day. "Monday" and "Orders 2 March" do not. */
function lastingName(name: string): string {
  const weekday = new Intl.DateTimeFormat(currentLocale(), { weekday: 'long', timeZone: 'UTC' });
  const weekdays = Array.from({ length: 7 }, (_, at) => weekday.format(Date.parse(addDays('2024-01-01', at))));
  const isDated = /\d/.test(name) || weekdays.some((word) => name.toLowerCase().includes(word.toLowerCase()));
  return isDated ? appMessages().start.newDay : name;
}

function freshDay({ scenario }: StoredDay, from: IsoDate, date: IsoDate): Scenario {
  const next = { ...sameFleetOn(scenario, from, date), name: lastingName(scenario.name) };
  // Learned speeds give way to the latest, or to typical traffic once forgotten. Lighter or heavier traffic was chosen.
  const isUsual = isObject(next.settings.traffic) || next.settings.traffic === 'typical';
  return isUsual ? withDeviceSpeeds({ ...next, settings: { ...next.settings, traffic: 'typical' } }) : next;
}

/** The source is the fleet's last day before the date, unless `fromOpenDay` names the one on screen. */
export async function offerFor(date: IsoDate, fromOpenDay = false): Promise<Offer> {
  const days = await fleetDays();
  const load = async (summary?: { id: string }): Promise<StoredDay | null> => (summary ? loadDay(summary.id) : null);
  const source = (fromOpenDay ? null : await load(dayBefore(days, date))) ?? currentDay();
  const from = dateOfDay(source);
  const there = daysOn(days, date);
  const existing = await load(there.find(({ id }) => id === currentDay().id) ?? there[0]);
  const later = await Promise.all(
    days
      .filter((day) => day.date > from)
      .slice(0, MOST_LATER_DAYS)
      .map(load),
  );
  const gone = new Set([existing, ...later].flatMap((day) => day?.scenario.tables.orders.map(({ id }) => id) ?? []));
  const base = existing?.scenario ?? freshDay(source, from, date);
  const canCarry = countAlike(source.scenario, base);
  return { date, source, from, isOver: isDayOver(source), existing, base, gone, canCarry };
}

export function notesOf({ source, base, from, date, gone }: Offer, take: Leftover[]): CarryNotes {
  return carryOver(source, base, { from, to: date, take, gone }).notes;
}

/** Opens the date's day with the leftovers in it. In a day that was there already, they are a step that can be undone. */
export async function startDay(offer: Offer, take: Leftover[], label: (count: number) => string): Promise<void> {
  const { source, existing, base, from, date, gone } = offer;
  const options = { from, to: date, take, gone };
  if (!existing) {
    // Standing orders are looked for on the new day's streets.
    await ensureRegion(base.region);
    return openScenario(await withStandingOrders(carryOver(source, base, options).scenario, date));
  }
  if (existing.id !== currentDay().id) openDay(existing);
  const { scenario, count } = carryOver(source, getScenario(), options);
  if (count > 0) edit(label(count), () => scenario);
}
