// Takes what one day left undone into a later one, and says what that changed.

import { withoutIncidents } from '../plan/tracking/incidents.ts';
import { removeRows, rowName } from '../scenario/edit.ts';
import { tablesOwnedBy } from '../scenario/fields/owners.ts';
import { dimensionSpelling, dimensionsOf } from '../scenario/loads/dimensions.ts';
import { nameKey } from '../scenario/names.ts';
import { unitsOf } from '../scenario/settings.ts';
import type { Row, RowId, Scenario } from '../scenario/types.ts';
import { rowIdOf } from '../scenario/visit-id.ts';
import { onLaterDate, reducedTo, withoutItsDay } from './carried-order.ts';
import { dateAt, type IsoDate } from './dates.ts';
import { type Call, callsOf, type Leftover, outcomeOf, type PastDay } from './outcomes.ts';

export interface CarryOptions {
  /** The dates of the two days. */
  from: IsoDate;
  to: IsoDate;
  take: readonly Leftover[];
  /** The orders that some later day has taken already. An order keeps its id from day to day. */
  gone: ReadonlySet<RowId>;
}

/** Names of orders: by what became of them, whether or not they are taken, and by what is to be said of them. */
export type CarryNotes = Record<Leftover | 'excluded' | 'known' | 'moved' | 'unpaired' | 'reduced', string[]>;

/** Whether an order's cells mean the same in both. */
export function countAlike(earlier: Scenario, later: Scenario): boolean {
  const [before, after] = [earlier, later].map((each) => dimensionsOf(each).map(dimensionSpelling));
  return unitsOf(earlier).time === unitsOf(later).time && before.every((name, at) => name === after[at]);
}

/** By order: the date on which its route set out, where that was the day before the call. */
function nightShifts({ solution }: PastDay): Map<RowId, IsoDate> {
  const shifts = new Map<RowId, IsoDate>();
  for (const { stops } of solution?.routes ?? []) {
    const dates = stops.map(({ departMs, timeZone }) => dateAt(departMs, timeZone));
    for (const [at, { id }] of stops.entries()) if (dates[at] > dates[0]) shifts.set(rowIdOf(id), dates[0]);
  }
  return shifts;
}

/** The pairs and relations that still hold among these orders alone. */
function tiesAmong({ tables, ...rest }: Scenario, kept: ReadonlySet<RowId>): Scenario['tables'] {
  const cut = {
    ...rest,
    ...{ plan: null, progress: null, locks: { orders: [], routes: [] } },
    tables: structuredClone(tables),
  };
  removeRows(
    cut,
    'orders',
    tables.orders.flatMap(({ id }) => (kept.has(id) ? [] : id)),
  );
  return cut.tables;
}

const pairedNames = (pairs: Row[]): Set<string> =>
  new Set(pairs.flatMap(({ attributes }) => [attributes.FirstOrderName, attributes.SecondOrderName].map(nameKey)));
const total = (calls: Call[]): number => calls.reduce((sum, { share }) => sum + share, 0);

/** Leaves both as they are. */
export function carryOver(
  day: PastDay,
  into: Scenario,
  options: CarryOptions,
): { scenario: Scenario; notes: CarryNotes; count: number } {
  const { from, to, take, gone } = options;
  const notes: CarryNotes = {
    failed: [],
    unserved: [],
    unreported: [],
    excluded: [],
    known: [],
    moved: [],
    unpaired: [],
    reduced: [],
  };
  const [calls, shifts] = [callsOf(day), nightShifts(day)];
  const present = new Set(into.tables.orders.map(({ attributes }) => nameKey(attributes.Name)).filter(Boolean));
  const routes = new Set(into.tables.routes.map(({ attributes }) => nameKey(attributes.Name)));
  const left = withoutIncidents(day.scenario);
  const taken: Row[] = [];
  for (const [at, order] of left.tables.orders.entries()) {
    const own = calls.get(order.id) ?? [];
    const [outcome, name] = [outcomeOf(own), rowName('orders', order, at)];
    if (outcome === 'done' || gone.has(order.id)) continue;
    const note = outcome !== 'excluded' && present.has(nameKey(order.attributes.Name)) ? 'known' : outcome;
    notes[note].push(name);
    if (!take.some((kind) => kind === note)) continue;
    const part = total(own.filter((call) => take.some((kind) => kind === call.outcome))) / total(own);
    const { row, isMoved } = onLaterDate(withoutItsDay(order, from), to, shifts.get(order.id) ?? null);
    if (row.attributes.RouteName && !routes.has(nameKey(row.attributes.RouteName))) {
      delete row.attributes.RouteName;
      delete row.attributes.AssignmentRule;
    }
    if (isMoved) notes.moved.push(name);
    if (part < 1) notes.reduced.push(name);
    taken.push(part < 1 ? reducedTo(row, part) : row);
  }
  if (taken.length === 0) return { scenario: into, notes, count: 0 };
  const ties = tiesAmong(left, new Set(taken.map(({ id }) => id)));
  const [wasPaired, isPaired] = [left.tables.order_pairs, ties.order_pairs].map(pairedNames);
  for (const { attributes } of taken)
    if (wasPaired.has(nameKey(attributes.Name)) && !isPaired.has(nameKey(attributes.Name)))
      notes.unpaired.push(String(attributes.Name));
  const tables = { ...into.tables, orders: [...into.tables.orders, ...taken] };
  for (const table of tablesOwnedBy('orders')) tables[table] = [...tables[table], ...ties[table]];
  return { scenario: { ...into, tables }, notes, count: taken.length };
}
