// Standing orders into a new day, and into one that was made before they were.

import { customerTitle } from '../../core/customers/customer.ts';
import { holidaysAmong } from '../../core/customers/standing/holidays.ts';
import { type DueOrders, dueOrders } from '../../core/customers/standing/orders.ts';
import { isStandingRow } from '../../core/customers/standing/rows.ts';
import { matchedPlacement } from '../../core/formats/import/places/matched.ts';
import { addressOfRow } from '../../core/formats/import/places/row-address.ts';
import type { Row, Scenario } from '../../core/scenario/types.ts';
import { isWeek } from '../../core/scenario/week.ts';
import { dayName } from '../i18n/day-names.ts';
import { currentLocale } from '../i18n/language.ts';
import { appMessages } from '../i18n/messages.ts';
import { someNames } from '../i18n/some-names.ts';
import { geocodeAddresses } from '../regions/geocoder.ts';
import { settledRegion, useRegion } from '../regions/store.ts';
import { offerUndo } from '../store/history.ts';
import { addRows, getScenario, nameOf, useScenarioStore } from '../store/index.ts';
import { amend } from '../store/scenario.ts';
import { dismissToast, toast } from '../ui/toast.ts';
import { dateOfScenario, dayOf, today } from './day.ts';
import { loadBook } from './store.ts';
import { STANDING_OFFER } from './watch.ts';

/** A customer may have an address and no place yet. */
async function placed(rows: Row[]): Promise<Row[]> {
  const open = rows.flatMap((row) => {
    const address = !row.geometry && addressOfRow(row.attributes);
    return address ? { row, address } : [];
  });
  const matches = open.length > 0 ? await geocodeAddresses(open.map(({ address }) => address)).catch(() => []) : [];
  const placements = new Map(matches.map((match, at) => [open[at].row, matchedPlacement(match)]));
  return rows.map((row) => {
    const { geometry = row.geometry, attributes = {} } = placements.get(row) ?? {};
    const marks = Object.entries(attributes).filter(([, cell]) => cell !== null);
    return { ...row, geometry, attributes: { ...row.attributes, ...Object.fromEntries(marks) } };
  });
}

async function due(scenario: Scenario, date: string): Promise<DueOrders> {
  const [book] = await Promise.all([loadBook(), settledRegion()]);
  return dueOrders(book, scenario, date, dayOf(scenario));
}

function warnOfHolidays(rows: Row[]): void {
  const t = appMessages().customers.standing;
  const { national, local } = holidaysAmong(rows, useRegion.getState().current?.region.info.country ?? null);
  const written = (dates: string[]): { dates: string } => ({
    dates: dates.map((date) => dayName(currentLocale(), date, today())).join(', '),
  });
  const sentences = [
    ...(national.length > 0 ? [t.onHoliday(written(national))] : []),
    ...(local.length > 0 ? [t.onLocalHoliday(written(local))] : []),
  ];
  if (sentences.length > 0) toast(sentences.join(' '), { key: 'standing-holiday', tone: 'warning', persistent: true });
}

/** For a day that has just been made. It tells the user what it has added. */
export async function withStandingOrders(scenario: Scenario, date: string): Promise<Scenario> {
  const t = appMessages().customers.standing;
  const { rows, beside, offMap } = await due(scenario, date);
  const sentences = [
    rows.length > 0 && t.added({ count: rows.length }),
    beside.length > 0 && t.beside({ names: someNames(beside.map(nameOf)) }),
    offMap.length > 0 && t.offMap({ names: someNames(offMap.map(customerTitle)) }),
  ].filter(Boolean);
  const isPlain = beside.length + offMap.length === 0;
  if (sentences.length > 0)
    toast(sentences.join(' '), { tone: isPlain ? 'info' : 'warning', persistent: beside.length > 0 });
  if (rows.length === 0) return scenario;
  warnOfHolidays(rows);
  return { ...scenario, tables: { ...scenario.tables, orders: [...scenario.tables.orders, ...(await placed(rows))] } };
}

/** Those of customers that the open day has no order for. A day that is past or under way lacks none. */
async function lacking(): Promise<Row[]> {
  const scenario = getScenario();
  const date = dateOfScenario(scenario);
  if (date < today() || scenario.progress) return [];
  const { rows, beside } = await due(scenario, date);
  return getScenario().tables.orders === scenario.tables.orders ? rows.filter((row) => !beside.includes(row)) : [];
}

async function addLacking(opened: number): Promise<void> {
  const rows = await placed(await lacking());
  if (rows.length === 0 || useScenarioStore.getState().opened !== opened) return;
  addRows('orders', rows);
  offerUndo(appMessages().customers.standing.added({ count: rows.length }), 'success');
  warnOfHolidays(rows);
}

/** When a day becomes a week, its standing orders must not drift to other days. */
export function tieStandingOrders(): void {
  amend((draft) => {
    for (const { attributes } of draft.tables.orders.filter(isStandingRow))
      attributes.AllowedDays ??= attributes.StandingOrder;
  });
}

/** They are not added unasked, since the user may have taken them out. */
export async function offerStandingOrders(): Promise<void> {
  const [t, { opened }] = [appMessages().customers.standing, useScenarioStore.getState()];
  const rows = await lacking();
  if (rows.length === 0) return dismissToast(STANDING_OFFER);
  const isOfWeek = isWeek(getScenario());
  const dated = (row: Row): string =>
    `${nameOf(row)} – ${dayName(currentLocale(), String(row.attributes.StandingOrder), today())}`;
  const lacked = { count: rows.length, names: someNames(rows.map(isOfWeek ? dated : nameOf)) };
  toast(isOfWeek ? t.lackingInWeek(lacked) : t.lacking(lacked), {
    key: STANDING_OFFER,
    tone: 'warning',
    persistent: true,
    action: { label: isOfWeek ? t.addToWeek : t.addToDay, onAction: () => void addLacking(opened) },
  });
}
