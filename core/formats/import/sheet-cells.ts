// What spreadsheets do to values, beyond what the fields' own parsers read.
import type { Field } from '../../scenario/fields/index.ts';
import type { Cell } from '../../scenario/types.ts';
import { METRES_PER_UNIT, MS_PER_DAY, SECONDS_PER_UNIT, type Units } from '../../scenario/units.ts';
import { type Notation, parseCell } from '../../scenario/values/cells.ts';
import { metresIn, parseNumber, secondsIn, tidy } from '../../scenario/values/numbers.ts';
import {
  type DateOrder,
  parseTime,
  SERIAL_ZERO_DAY,
  timeFromEpoch,
  type WrittenTime,
} from '../../scenario/values/times.ts';
import { unitIn } from './headers.ts';

/** 1954 to 2173. */
const SERIAL_DATES = { first: 20_000, last: 100_000 };

/** Also reads a serial date, and a time as a fraction of the day. A small number is an hour here, not milliseconds. */
export function readSheetTime(cell: Cell, dateOrder?: DateOrder): WrittenTime | undefined {
  const text = String(cell).trim();
  const serial = /^00/.test(text) ? undefined : parseNumber(text);
  if (
    serial !== undefined &&
    ((serial >= 0 && serial < 1) || (serial >= SERIAL_DATES.first && serial < SERIAL_DATES.last))
  ) {
    return timeFromEpoch(Math.round(((serial + SERIAL_ZERO_DAY) * MS_PER_DAY) / 1000) * 1000);
  }
  // Large numbers are shown as 1.60805E+12.
  return parseTime(serial !== undefined && Math.abs(serial) >= 1e9 ? serial : text, dateOrder);
}

/** How many of the scenario's units make one of the column's. A unit in the header outranks that of the file. */
function unitFactor({ unit }: Field, header: string, file: Units, scenario: Units): number {
  const stated = unitIn(header);
  const time = (secondsIn(stated) ?? SECONDS_PER_UNIT[file.time]) / SECONDS_PER_UNIT[scenario.time];
  const distance = (metresIn(stated) ?? METRES_PER_UNIT[file.distance]) / METRES_PER_UNIT[scenario.distance];
  if (unit === 'duration' || unit === 'distance') return unit === 'duration' ? time : distance;
  return unit === 'moneyPerDuration' ? 1 / time : unit === 'moneyPerDistance' ? 1 / distance : 1;
}

/** Reads one column's cells into the kept form of its field. */
export function cellReader(field: Field, header: string, notation: Notation, fileUnits: Units): (cell: Cell) => Cell {
  const factor = unitFactor(field, header, fileUnits, notation.units);
  return (given) => {
    const cell = parseCell(field, given, notation);
    const statesItsUnit = typeof given === 'string' && /[\p{L}:]/u.test(given) && parseNumber(given) === undefined;
    return typeof cell === 'number' && factor !== 1 && !statesItsUnit ? tidy(cell * factor) : cell;
  };
}
