// The report as tables. The screen, the printout and the workbook show the same ones, each in its own notation.
import { coreMessages, type Language } from '../i18n/index.ts';
import { addressLine } from '../scenario/contact.ts';
import { readingAt } from '../scenario/time-zone.ts';
import type { Call } from './calls.ts';
import type { DrivenRoute, Report } from './routes.ts';
import { lastCallOf, type Tally, tallyOf } from './tally.ts';
import { verdictOf } from './verdict.ts';
import { proofText, reasonText, stateText, stopName, timingText, windowsCell } from './wording.ts';

/** A `date` and a `clock` are readings, a `delay` is in seconds and a `distance` in metres. */
export type ColumnKind = 'text' | 'count' | 'share' | 'date' | 'clock' | 'delay' | 'distance' | 'cost';

export interface ReportTable {
  title: string;
  columns: { name: ColumnName; label: string; kind: ColumnKind }[];
  rows: (string | number | null)[][];
}

type Words = ReturnType<typeof coreMessages.in>['report'];
export type ColumnName = keyof Words['columns'];
type Column<Item> = [name: ColumnName, kind: ColumnKind, read: (item: Item) => string | number | null | undefined];

function tableOf<Item>(
  title: keyof Words['tables'],
  columns: Column<Item>[],
  items: Item[],
  language: Language,
): ReportTable {
  const t = coreMessages.in(language).report;
  return {
    title: t.tables[title],
    columns: columns.map(([name, kind]) => ({ name, kind, label: t.columns[name] })),
    rows: items.map((item) =>
      columns.map(([, , read]) => read(item) ?? null).map((cell) => (cell === '' ? null : cell)),
    ),
  };
}

const COUNTS = ['stops', 'done', 'failed', 'unreported', 'onTime', 'judged'] as const;

const TALLY_COLUMNS: Column<{ tally: Tally }>[] = [
  ...COUNTS.map((name): Column<{ tally: Tally }> => [name, 'count', ({ tally }) => tally[name]]),
  ['onTimeShare', 'share', ({ tally }) => tally.onTimeShare],
  ['proofs', 'count', ({ tally }) => tally.proofs],
  ['plannedMetres', 'distance', ({ tally }) => tally.plannedMetres],
  ['estimatedMetres', 'distance', ({ tally }) => tally.estimatedMetres],
  ['plannedCost', 'cost', ({ tally }) => tally.plannedCost],
  ['estimatedCost', 'cost', ({ tally }) => tally.estimatedCost],
];

const dateColumn = <Item extends { date: string }>(): Column<Item> => ['date', 'date', ({ date }) => Date.parse(date)];
const plannedEndMs = ({ plannedMs, stopSeconds }: Call): number => plannedMs + 1000 * stopSeconds;
const reading = (ms: number | null, { stop }: Call): number | null =>
  ms === null ? null : readingAt(ms, stop.timeZone);

/** The last row is the total. */
export function daysTable({ routes }: Report, language: Language): ReportTable {
  const dates = [...new Set(routes.map(({ date }) => date))];
  const days = dates.map((date) => ({ date, tally: tallyOf(routes.filter((route) => route.date === date)) }));
  const table = tableOf('days', [dateColumn(), ...TALLY_COLUMNS] as Column<(typeof days)[number]>[], days, language);
  const total = TALLY_COLUMNS.map(([, , read]) => read({ tally: tallyOf(routes) }) ?? null);
  return { ...table, rows: [...table.rows, [coreMessages.in(language).report.total, ...total]] };
}

export function routesTable({ routes }: Report, language: Language): ReportTable {
  const items = routes.map((driven) => ({ ...driven, tally: tallyOf([driven]), last: lastCallOf(driven) }));
  const columns: Column<(typeof items)[number]>[] = [
    dateColumn(),
    ['route', 'text', ({ route }) => route.name],
    ...TALLY_COLUMNS,
    ['lastDelay', 'delay', ({ last, calls }) => last && (last.markedMs - Math.max(...calls.map(plannedEndMs))) / 1000],
  ];
  return tableOf('routes', columns, items, language);
}

export function callsTable(routes: DrivenRoute[], language: Language, only?: 'failed'): ReportTable {
  const t = coreMessages.in(language).report;
  const all = routes.flatMap(({ date, route, calls }) => calls.map((call) => ({ ...call, date, route })));
  const verdictText = (call: Call): string => {
    const verdict = verdictOf(call);
    return verdict === null || verdict === 'noTime' || verdict === 'noWindow' ? '' : t.verdicts[verdict];
  };
  const columns: Column<(typeof all)[number]>[] = [
    dateColumn(),
    ['route', 'text', ({ route }) => route.name],
    ['number', 'count', ({ number }) => number],
    ['name', 'text', ({ stop }) => stopName(stop, language)],
    ['address', 'text', ({ row }) => addressLine(row)],
    ['status', 'text', ({ status }) => stateText(status, language)],
    ['plannedArrival', 'clock', (call) => reading(call.plannedMs, call)],
    ['plannedEnd', 'clock', (call) => reading(plannedEndMs(call), call)],
    ['marked', 'clock', (call) => reading(call.markedMs, call)],
    ['delay', 'delay', (call) => (call.markedMs === null ? null : (call.markedMs - plannedEndMs(call)) / 1000)],
    ['window', 'text', ({ stop }) => windowsCell(stop, language)],
    ['verdict', 'text', (call) => verdictText(call) || timingText(call, language)],
    ['reason', 'text', ({ mark }) => reasonText(mark, language)],
    ['note', 'text', ({ mark }) => mark?.note],
    ['receiver', 'text', ({ mark }) => mark?.receiver],
    ['proof', 'text', ({ mark }) => proofText(mark, language)],
  ];
  return tableOf(
    only ?? 'stops',
    columns,
    all.filter(({ status }) => !only || status === only),
    language,
  );
}

export function offRouteTable({ offRoute }: Report, language: Language): ReportTable {
  const columns: Column<(typeof offRoute)[number]>[] = [
    ['date', 'date', ({ day }) => Date.parse(day.date)],
    ['name', 'text', ({ name }) => name],
    ['status', 'text', ({ state }) => stateText(state, language)],
    ['reason', 'text', ({ mark }) => reasonText(mark, language)],
    ['note', 'text', ({ mark }) => mark?.note],
  ];
  return tableOf('offRoute', columns, offRoute, language);
}
