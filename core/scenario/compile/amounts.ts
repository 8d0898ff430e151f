// Decimal amounts into whole numbers that add up exactly.
import { makeFault } from '../faults/index.ts';
import { AMOUNT_FIELDS, dimensionsOf } from '../loads/dimensions.ts';
import type { Amounts } from '../problem.ts';
import { tidy } from '../values/numbers.ts';
import { type CheckedRow, included } from './rows.ts';
import type { Survey } from './survey.ts';

/** Below this, a decimal times a power of ten rounds to the right whole number, and sums are exact. */
const MOST_EXACT = 2e15;
/** Amounts with more decimals than can be held, such as a spreadsheet's thirds, are rounded to no fewer than these. */
const FEWEST_ROUNDED_DECIMALS = 6;
const MOST_DECIMALS = 15;

const LOAD_FIELDS = AMOUNT_FIELDS.orders;

function decimalsOf(amount: number): number {
  if (Number.isInteger(amount)) return 0;
  const [digits, exponent] = tidy(amount).toExponential().split('e');
  return Math.max(0, (digits.split('.')[1] ?? '').length - Number(exponent));
}

interface Load {
  row: CheckedRow<'orders'>;
  field: (typeof LOAD_FIELDS)[number];
  amount: number;
}

function scaleOfDimension(survey: Survey, dimension: number): number {
  const which = { dimension: dimension + 1, load: dimensionsOf(survey.scenario)[dimension]?.name ?? '' };
  let [total, decimals] = [0, 0];
  let largest: Load | undefined;
  let finest: Load | undefined;
  for (const row of included(survey.tables.orders)) {
    for (const field of LOAD_FIELDS) {
      const amount = row.values[field]?.[dimension];
      if (!amount) continue;
      total += amount;
      if (!largest || amount > largest.amount) largest = { row, field, amount };
      if (decimalsOf(amount) > decimals) [finest, decimals] = [{ row, field, amount }, decimalsOf(amount)];
    }
  }
  const capacities = included(survey.tables.routes).flatMap((route) => route.values.Capacities?.[dimension] ?? []);
  if (largest && capacities.length === 0 && !survey.tables.routes.some((route) => route.isFaulty('Capacities'))) {
    survey.faults.push(makeFault('warning', 'loads-without-capacity', { table: 'routes', field: 'Capacities' }, which));
  }
  // A share's further dimensions are in proportion to its first.
  const isShared = dimension > 0 && included(survey.tables.orders).some(({ values }) => values.MaySplit);
  const wanted = Math.max(decimals, isShared ? FEWEST_ROUNDED_DECIMALS : 0, ...capacities.map(decimalsOf));
  const room = Math.min(MOST_DECIMALS, Math.floor(Math.log10(MOST_EXACT / total)));
  if (decimals <= room) return 10 ** Math.min(room, wanted);
  if (room >= FEWEST_ROUNDED_DECIMALS) finest?.row.warn(finest.field, 'amounts-rounded', { decimals: room });
  else largest?.row.fail(largest.field, 'amounts-not-exact', which);
  return 10 ** Math.max(0, room);
}

/** One power of ten per dimension. */
export function quantityScale(survey: Survey): number[] {
  let dimensions = 0;
  for (const { values } of included(survey.tables.orders)) {
    dimensions = Math.max(dimensions, values.DeliveryQuantities?.length ?? 0, values.PickupQuantities?.length ?? 0);
  }
  for (const { values } of included(survey.tables.routes))
    dimensions = Math.max(dimensions, values.Capacities?.length ?? 0);
  return Array.from({ length: dimensions }, (_, dimension) => scaleOfDimension(survey, dimension));
}

export function scaled(amounts: (number | null)[] | null, scale: number[], whenMissing: number): Amounts {
  return scale.map((factor, dimension) => Math.round((amounts?.[dimension] ?? whenMissing) * factor));
}
