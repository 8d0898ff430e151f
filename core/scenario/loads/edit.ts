// Changes to a scenario's dimensions that keep the meaning of its amounts.
import type { Scenario } from '../types.ts';
import { formatAmounts, parseAmounts } from '../values/numbers.ts';
import { AMOUNT_FIELDS, type Dimension, dimensionsOf, UNNAMED, writeDimensions } from './dimensions.ts';
import { convertAmount } from './units.ts';

type Amounts = (number | null)[];

/** The lists of one table that can be read. */
export function amountsIn({ tables }: Pick<Scenario, 'tables'>, table: keyof typeof AMOUNT_FIELDS): Amounts[] {
  return tables[table].flatMap(({ attributes }) =>
    AMOUNT_FIELDS[table].map((field) => parseAmounts(String(attributes[field] ?? '')) ?? []),
  );
}

/** The named ones, and one for each further number that some list has. */
export function dimensionsInUse(scenario: Pick<Scenario, 'tables' | 'settings'>): Dimension[] {
  const named = dimensionsOf(scenario);
  const lists = [...amountsIn(scenario, 'orders'), ...amountsIn(scenario, 'routes')];
  const length = lists.reduce((most, list) => Math.max(most, list.length), named.length);
  return Array.from({ length }, (_, position) => named[position] ?? UNNAMED);
}

function withAmounts(scenario: Scenario, dimensions: Dimension[], change: (amounts: Amounts) => Amounts): Scenario {
  const tables = { ...scenario.tables };
  for (const table of ['orders', 'routes'] as const) {
    tables[table] = tables[table].map((row) => {
      const attributes = { ...row.attributes };
      for (const field of AMOUNT_FIELDS[table]) {
        const amounts = parseAmounts(String(attributes[field] ?? ''));
        if (amounts?.length) attributes[field] = formatAmounts(change(amounts)) || null;
      }
      return { ...row, attributes };
    });
  }
  const { load_dimensions: _old, ...settings } = scenario.settings;
  if (dimensions.length > 0) settings.load_dimensions = writeDimensions(dimensions);
  return { ...scenario, tables, settings };
}

/** Another unit of the same measure converts the amounts. Any other change only renames them. */
export function withDimension(scenario: Scenario, position: number, dimension: Dimension): Scenario {
  const dimensions = dimensionsInUse(scenario);
  const [from, to] = [dimensions[position]?.unit, dimension.unit];
  dimensions[position] = dimension;
  return withAmounts(scenario, dimensions, (amounts) =>
    amounts.map((amount, at) =>
      at === position && amount !== null && from && to ? (convertAmount(amount, from, to) ?? amount) : amount,
    ),
  );
}

export function withoutDimension(scenario: Scenario, position: number): Scenario {
  const dimensions = dimensionsInUse(scenario).toSpliced(position, 1);
  return withAmounts(scenario, dimensions, (amounts) => amounts.toSpliced(position, 1));
}
