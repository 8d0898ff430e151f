// Any list of customers into customers. A value that cannot be read is left out and named, and the rest of its row stays.
import { convertSheet, type ImportedRow } from '../../formats/import/convert.ts';
import { folded } from '../../formats/import/folded.ts';
import { addressOf, addressText } from '../../formats/import/places/query.ts';
import { NO } from '../../formats/import/shapes/ticks.ts';
import type { Answers, Question, Sheet, Target } from '../../formats/import/types.ts';
import type { Bounds } from '../../geo/types.ts';
import { isEmpty } from '../../scenario/values/cells.ts';
import { dateOrderShownBy } from '../../scenario/values/times.ts';
import type { Column } from '../columns.ts';
import { type Customer, newCustomer, newPlace } from '../customer.ts';
import { areOpeningHours } from '../hours.ts';
import { surePoint } from '../match/identity.ts';
import { withLearned } from './learned.ts';
import { DATE_COLUMNS, readStandingOrder, type StandingProblem } from './standing-cells.ts';
import { type BookTarget, ORDER_TARGETS } from './targets.ts';

export type CellProblem =
  StandingProblem | 'nobody' | 'point' | 'minutes' | 'hours' | 'moved' | 'unreadable' | 'extra-cells';

export interface CellFault {
  line: number;
  column: number;
  problem: CellProblem;
}

export interface CustomerSheet {
  customers: Customer[];
  faults: CellFault[];
  questions: Question[];
}

export interface SheetOptions {
  answers: Answers;
  today: string;
  bounds?: Bounds;
}

const AS_IN_ORDERS = new Set<BookTarget>([...ORDER_TARGETS, 'address', 'latitude', 'longitude']);
const WINDOWS = [1, 2].map((number) => [`TimeWindowStart${number}`, `TimeWindowEnd${number}`]);
/** An earlier hour without its minutes, as in "2" to "5", may be the afternoon's. */
const EARLIEST_BARE_MS = 6 * 3_600_000;

/** Of the columns that give one end each. `undefined` if they are no plain hours of a day. */
function hoursOfEnds({ attributes, hours }: ImportedRow): string | undefined {
  const isUnclear = Object.values(hours?.clocks ?? {}).some(
    (clock) => clock?.bare && clock.bare !== 'padded' && clock.ms < EARLIEST_BARE_MS,
  );
  const spans = WINDOWS.map((ends) => ends.map((end) => attributes[end])).filter((ends) => ends.some(Boolean));
  const text = spans.map(([from, to]) => `${from ?? '00:00'}-${to ?? '24:00'}`).join(', ');
  return text === '' || (!isUnclear && areOpeningHours(text)) ? text : undefined;
}

/** "1,200" is a thousand and more, or little more than one. */
const UNCLEAR_AMOUNT = /(?<![\d.,])[1-9]\d{0,2}[.,]\d{3}(?![\d.,]*\d)/;

function amountQuestion({ rows }: Sheet, targets: BookTarget[]): Question[] {
  const columns = [targets.indexOf('deliver'), targets.indexOf('collect')];
  for (const { line, cells } of rows) {
    for (const column of columns) {
      const cell = cells[column];
      const example = typeof cell === 'string' && UNCLEAR_AMOUNT.exec(cell)?.[0];
      if (example) return [{ about: 'decimal', example, line, column }];
    }
  }
  return [];
}

export function readCustomerSheet(
  sheet: Sheet,
  targets: BookTarget[],
  { answers, today, bounds }: SheetOptions,
): CustomerSheet {
  const asOrders = targets.map((target, column): Target => {
    if (column >= (sheet.headerWidth ?? Infinity)) return 'own';
    return target === 'serviceMinutes' ? 'ServiceTime' : AS_IN_ORDERS.has(target) ? target : 'ignore';
  });
  const units = { time: 'Minutes', distance: 'Meters' } as const;
  const { rows, questions } = convertSheet('orders', sheet, asOrders, {
    units,
    answers,
    bounds,
    readLoads: () => ({}),
  });
  const textsIn = (target: BookTarget): string[] =>
    sheet.rows.flatMap(({ cells }) => String(cells[targets.indexOf(target)] ?? '') || []);
  const dateOrder = answers.dateOrder ?? dateOrderShownBy(DATE_COLUMNS.flatMap(textsIn));
  const notation = { today, dayCells: [...new Set(textsIn('weekdays'))], dateOrder, decimal: answers.decimal };
  const faults: CellFault[] = [];

  const customers = rows.flatMap((row, at) => {
    const { cells, line } = sheet.rows[at];
    const textIn = (target: Column): string =>
      isEmpty(cells[targets.indexOf(target)]) ? '' : String(cells[targets.indexOf(target)]).trim();
    const fail = (problem: CellProblem, ...behind: BookTarget[]): void =>
      void faults.push({
        line,
        problem,
        column: Math.max(
          0,
          targets.findIndex((target) => behind.includes(target)),
        ),
      });
    const extra = row.faults.find(({ code }) => code === 'extra-cells');
    if (extra) faults.push({ line, column: extra.column, problem: 'extra-cells' });
    const address = addressOf(cells, asOrders);
    const customer = newCustomer({
      ...{ number: textIn('number'), name: textIn('name'), address: address ? addressText(address) : '' },
      ...{ phone: textIn('phone'), notes: textIn('notes'), route: textIn('route') },
      needs: textIn('needs')
        .split(/[\s,;]+/)
        .filter(Boolean)
        .join(' '),
    });
    if (!extra && !customer.number && !customer.name && !customer.address && !row.geometry) fail('nobody', 'name');
    if (extra || (!customer.number && !customer.name && !customer.address && !row.geometry)) return [];

    const point = surePoint(row);
    const isConfirmed = textIn('isConfirmed') === '' || !NO.test(folded(textIn('isConfirmed')));
    if (point && (point[0] !== 0 || point[1] !== 0)) customer.place = newPlace(point, { isConfirmed });
    else if (row.geometry || row.faults.length > 0) fail('point', 'latitude', 'coordinates');
    const service = row.attributes.ServiceTime ?? null;
    if (service === null || (typeof service === 'number' && service >= 0)) customer.serviceMinutes = service;
    else fail('minutes', 'serviceMinutes');
    const hours = textIn('hours') ? (areOpeningHours(textIn('hours')) ? textIn('hours') : undefined) : hoursOfEnds(row);
    if (hours === undefined) fail('hours', textIn('hours') ? 'hours' : 'TimeWindowStart1');
    else customer.hours = hours;
    const standing = readStandingOrder(textIn, notation);
    if (standing && 'problem' in standing) fail(standing.problem, standing.column);
    else if (standing) customer.standingOrders = [standing];

    const whole = textIn('learned') ? withLearned(customer, textIn('learned')) : customer;
    if (typeof whole !== 'string') return whole;
    fail(whole, whole === 'moved' ? 'address' : 'learned');
    return whole === 'moved' ? { ...customer, place: null } : customer;
  });
  const isAsked = questions.some(({ about }) => about === 'decimal');
  return { customers, faults, questions: isAsked ? questions : [...questions, ...amountQuestion(sheet, targets)] };
}
