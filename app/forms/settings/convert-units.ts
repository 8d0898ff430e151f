import { type Field, TABLES } from '../../../core/scenario/fields/index.ts';
import { unitsOf } from '../../../core/scenario/settings.ts';
import { type GivenMatrix, type Row, type Scenario, TABLE_NAMES } from '../../../core/scenario/types.ts';
import { METRES_PER_UNIT, SECONDS_PER_UNIT, type Units } from '../../../core/scenario/units.ts';
import { readCell } from '../../../core/scenario/values/cells.ts';

/** A round number that has been to another unit and back is round again. */
function scaled(value: number, factor: number): number {
  const exact = value * factor;
  const round = Number(exact.toPrecision(10));
  return Math.abs(round - exact) <= Math.abs(exact) * 1e-14 ? round : exact;
}

function convertRow(row: Row, fields: [Field, number][], units: Units): Row {
  const attributes = { ...row.attributes };
  for (const [field, factor] of fields) {
    const given = readCell(field, attributes[field.name], { units });
    // A default is in whatever unit is in force, so it has to be written out to keep its meaning.
    const value = given === null ? field.default : given;
    if (typeof value === 'number' && value !== 0) attributes[field.name] = scaled(value, factor);
  }
  return { ...row, attributes };
}

function convertMatrix(rows: GivenMatrix['times'], factor: number): GivenMatrix['times'] {
  if (factor === 1) return rows;
  return rows.map((row) => Float64Array.from(row, (cell) => (cell === null ? Number.NaN : cell * factor)));
}

/** The same day in other units: every duration, distance and rate keeps its meaning. */
export function withUnits(scenario: Scenario, change: Partial<Units>): Scenario {
  const from = unitsOf(scenario);
  const to = { ...from, ...change };
  const duration = SECONDS_PER_UNIT[from.time] / SECONDS_PER_UNIT[to.time];
  const distance = METRES_PER_UNIT[from.distance] / METRES_PER_UNIT[to.distance];
  const factors: Record<string, number> = {
    duration,
    distance,
    moneyPerDuration: 1 / duration,
    moneyPerDistance: 1 / distance,
  };
  const tables = { ...scenario.tables };
  for (const table of TABLE_NAMES) {
    const fields = TABLES[table].fields
      .map((field): [Field, number] => [field, factors[field.unit ?? ''] ?? 1])
      .filter(([, factor]) => factor !== 1);
    if (fields.length > 0) tables[table] = tables[table].map((row) => convertRow(row, fields, from));
  }
  const matrix = scenario.travelMatrix;
  return {
    ...scenario,
    tables,
    settings: { ...scenario.settings, time_units: to.time, distance_units: to.distance },
    travelMatrix: matrix && {
      times: convertMatrix(matrix.times, duration),
      distances: convertMatrix(matrix.distances, distance),
    },
  };
}
