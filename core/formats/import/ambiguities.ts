// What a sheet leaves open. Its own values settle it where they can; otherwise the user does.
import type { Bounds, LonLat } from '../../geo/types.ts';
import { isOnEarth } from '../../scenario/compile/shapes.ts';
import type { TableName } from '../../scenario/types.ts';
import type { DecimalMark } from '../../scenario/values/numbers.ts';
import { type DateOrder, dateOrderShownBy, isAmbiguousDate, SLASHED_DATE } from '../../scenario/values/times.ts';
import { targetField } from './headers.ts';
import { decidingDepartures } from './hours/exported.ts';
import { firstPoint, positionReader } from './positions.ts';
import type { Answers, Question, Sheet, Target } from './types.ts';

export interface Conventions {
  dateOrder?: DateOrder;
  /** By column. */
  decimals: (DecimalMark | undefined)[];
  swapCoordinates: boolean;
  /** What the sheet does not settle by itself, answered or not. */
  questions: Question[];
}

interface Found {
  example: string;
  line: number;
  column: number;
}

function textsIn(sheet: Sheet, column: number, pattern: RegExp): Found[] {
  return sheet.rows.flatMap(({ line, cells }) => {
    const cell = cells[column];
    return typeof cell === 'string' && pattern.test(cell) ? { example: cell, line, column } : [];
  });
}

function only<Value>(values: Iterable<Value | undefined>): Value | undefined {
  const distinct = new Set(values);
  distinct.delete(undefined);
  return distinct.size === 1 ? [...distinct][0] : undefined;
}

function settleDates(sheet: Sheet, columns: number[], answer?: DateOrder): { order?: DateOrder; doubt?: Found } {
  const dates = columns.flatMap((column) => textsIn(sheet, column, SLASHED_DATE));
  const shown = dateOrderShownBy(dates.map(({ example }) => example));
  return shown ? { order: shown } : { order: answer, doubt: dates.find(({ example }) => isAmbiguousDate(example)) };
}

/** "1,250" and "1.250" are a thousand and more, or one and a quarter. */
const EITHER_WAY = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;

function numbersIn({ example }: Found): string[] {
  return example.match(/[+-]?\d[\d.,]*\d/g)?.filter((number) => /[.,]/.test(number)) ?? [];
}

function markShownBy(number: string): DecimalMark | undefined {
  const marks = number.replace(/[^.,]/g, '');
  const last = marks.at(-1) as DecimalMark;
  if (marks.length === 1) return EITHER_WAY.test(number) ? undefined : last;
  return marks.at(-2) !== last ? last : last === '.' ? ',' : '.';
}

function settleDecimals(
  sheet: Sheet,
  numeric: number[],
  coordinates: number[],
  answer?: DecimalMark,
): { marks: Conventions['decimals']; doubt?: Found } {
  const found = new Map([...numeric, ...coordinates].map((column) => [column, textsIn(sheet, column, /\d[.,]\d/)]));
  const marksIn = (column: number): (DecimalMark | undefined)[] =>
    (found.get(column) ?? []).flatMap(numbersIn).map(markShownBy);
  const ofNumbers = only(numeric.flatMap(marksIn));
  const ofCoordinates = only(
    coordinates.flatMap((column) => found.get(column) ?? []).map(({ example }) => (example.includes('.') ? '.' : ',')),
  );
  // Coordinates are often pasted with their points into a sheet that otherwise has decimal commas.
  const ofSheet = ofNumbers ?? (ofCoordinates === '.' && sheet.separator === ';' ? undefined : ofCoordinates);
  const marks: Conventions['decimals'] = [];
  let doubt: Found | undefined;
  for (const column of numeric) {
    const open = found.get(column)?.find((cell) => numbersIn(cell).some((number) => EITHER_WAY.test(number)));
    const isPlainPoint = sheet.separator !== ';' && sheet.separator !== '\t' && !open?.example.includes(',');
    const shown = only(marksIn(column)) ?? ofSheet;
    marks[column] = only(marksIn(column)) ?? answer ?? shown;
    if (!shown && !isPlainPoint) doubt ??= open;
  }
  return { marks, doubt };
}

/** A point this far outside the map still belongs to it. */
const MARGIN_DEGREES = 1;

function settleCoordinates(
  sheet: Sheet,
  targets: Target[],
  answer: Answers['coordinates'],
  bounds?: Bounds,
): { swap: boolean; doubt?: Omit<Question, 'about'> } {
  const read = positionReader(sheet, targets);
  const points = sheet.rows.flatMap((row) => {
    const position = read(row);
    const point = 'geometry' in position && position.geometry ? firstPoint(position.geometry) : undefined;
    return point ? { point, line: row.line } : [];
  });
  const onMap = ([lon, lat]: LonLat): boolean =>
    bounds !== undefined &&
    lon >= bounds[0] - MARGIN_DEGREES &&
    lat >= bounds[1] - MARGIN_DEGREES &&
    lon <= bounds[2] + MARGIN_DEGREES &&
    lat <= bounds[3] + MARGIN_DEGREES;
  const likelihood = (point: LonLat): number => Number(isOnEarth(point)) + Number(onMap(point));
  const gains = points.map(({ point }) => likelihood([point[1], point[0]]) - likelihood(point));
  const isMost = (test: (gain: number) => boolean): boolean => gains.filter(test).length * 2 > gains.length;
  if (isMost((gain) => gain < 0)) return { swap: false };
  const first = isMost((gain) => gain > 0) ? points[gains.findIndex((gain) => gain > 0)] : undefined;
  return {
    swap: answer === 'swapped',
    doubt: first && { example: first.point.join(', '), line: first.line, column: null },
  };
}

export function settleConventions(
  table: TableName,
  sheet: Sheet,
  targets: Target[],
  answers: Answers,
  bounds?: Bounds,
): Conventions {
  const columnsOf = (...kinds: string[]): number[] =>
    targets.flatMap((target, column) =>
      kinds.includes(targetField(table, target)?.field.type ?? target) ? column : [],
    );
  const departures = decidingDepartures(sheet, targets.indexOf('window'));
  const dates = settleDates(sheet, [...columnsOf('time', 'day', 'window'), ...departures], answers.dateOrder);
  const decimals = settleDecimals(
    sheet,
    columnsOf('number', 'integer', 'amounts'),
    columnsOf('longitude', 'latitude'),
    answers.decimal,
  );
  const coordinates = settleCoordinates(sheet, targets, answers.coordinates, bounds);
  const doubts = [
    ['dateOrder', dates.doubt],
    ['decimal', decimals.doubt],
    ['coordinates', coordinates.doubt],
  ] as const;
  const questions = doubts.flatMap(([about, doubt]) => (doubt ? { about, ...doubt } : []));
  return { dateOrder: dates.order, decimals: decimals.marks, swapCoordinates: coordinates.swap, questions };
}
