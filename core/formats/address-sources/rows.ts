// One row of a table, as a house or the centre of a postcode.
import { boundsContain, boundsOf } from '../../geo/bounds.ts';
import type { LonLat } from '../../geo/types.ts';
import { type Projection, projectionFor } from '../../scenario/values/spatial-reference.ts';
import type { Gatherer } from './gatherer.ts';
import type { Layout } from './layouts.ts';

const BRITISH_GRID = 27_700;
/** The BAN's mark for a named place that has no numbers. */
const NO_NUMBER = '99999';
const NUMBER = String.raw`\d+(?:[-/]\d+)?(?:[a-z]| ?(?:bis|ter))?`;
const NUMBER_FIRST = new RegExp(`^(${NUMBER}),? +([^,#]+)`, 'i');
const NUMBER_LAST = new RegExp(String.raw`^([^,]*?\p{L}[^,]*?),? +(${NUMBER}) *(?:,|$)`, 'iu');
/** What follows the street in a whole line. */
const UNIT = / +(?:apt|suite|ste|unit|floor|fl|flat)\b.*$/i;

const tidy = (cell = ''): string =>
  (/ {2}|[^ -~]/.test(cell) ? cell.normalize('NFKC').replace(/\s+/g, ' ') : cell).trim();
const figure = (cell = ''): number =>
  cell.trim() ? Number(cell) || Number(tidy(cell).replace(',', '.').replace('−', '-')) : Number.NaN;
/** A spreadsheet may have written a house number or a postcode as "20.0" or "10,010". */
const digits = (text: string): string =>
  /^\d{1,3}[,. ]\d{3}$/.test(text) ? text.replace(/\D/, '') : text.replace(/^(\d+)[.,]00?$/, '$1');

function splitLine(line: string): [street: string, number: string] {
  const [first, last] = [NUMBER_FIRST.exec(line), NUMBER_LAST.exec(line)];
  if (first) return [first[2].replace(UNIT, '').trim(), first[1]];
  return last ? [last[1], last[2]] : [line, ''];
}

/** Gives `null` for a point that is known to be off the map. */
async function pointReader({ columns }: Layout, gatherer: Gatherer): Promise<(cells: string[]) => LonLat | null> {
  const { lon, lat, point, easting, northing } = columns;
  if (lon >= 0 && lat >= 0) return (cells) => [figure(cells[lon]), figure(cells[lat])];
  if (easting < 0 || northing < 0)
    return (cells) => {
      const [first = Number.NaN, second = Number.NaN] = cells[point]?.match(/-?\d+\.\d+/g)?.map(Number) ?? [];
      return boundsContain(gatherer.bounds, [first, second]) || /point/i.test(cells[point])
        ? [first, second]
        : [second, first];
    };
  const grid = (await projectionFor(BRITISH_GRID)) as Projection;
  const [west, south, east, north] = gatherer.bounds;
  const corners = [west, (west + east) / 2, east].flatMap((x) => [south, north].map((y) => grid.fromLonLat([x, y])));
  const box = boundsOf(corners);
  // Projecting all of Britain's postcodes would take a minute.
  return (cells) => {
    const onGrid: LonLat = [figure(cells[easting]), figure(cells[northing])];
    if (!(onGrid[0] > 0 && onGrid[1] > 0)) return [Number.NaN, Number.NaN];
    if (boundsContain(box, onGrid)) return grid.toLonLat(onGrid);
    gatherer.passOver(() => grid.toLonLat(onGrid));
    return null;
  };
}

export async function rowReader(layout: Layout, gatherer: Gatherer): Promise<(cells: string[], row: number) => void> {
  const { columns } = layout;
  const pointOf = await pointReader(layout, gatherer);
  const cell = (cells: string[], column: number): string => (column < 0 ? '' : tidy(cells[column]));
  return (cells, row) => {
    if (cells.every((text) => text.trim() === '')) return;
    const point = pointOf(cells);
    if (!point) return;
    const postcode = digits(cell(cells, columns.postcode));
    if (!Number.isFinite(point[0] + point[1]) || (point[0] === 0 && point[1] === 0)) return gatherer.skip(row);
    if (columns.street < 0) {
      const spaced = postcode.replace(/^([A-Z]{1,2}\d[A-Z\d]?) ?(\d[A-Z]{2})$/, '$1 $2');
      return postcode ? gatherer.add('postcode', point, '', '', spaced) : gatherer.skip(row);
    }
    const [line, given] = [cell(cells, columns.street), digits(cell(cells, columns.number))];
    const [street, number] = given && layout.name !== 'other' ? [line, given] : streetAndNumber(line, given);
    if (!street || !/\d/.test(number) || number === NO_NUMBER) return gatherer.skip(row);
    const suffix = cell(cells, columns.suffix);
    gatherer.add('house', point, street, suffix ? `${number} ${suffix}` : number, postcode, cell(cells, columns.city));
  };
}

/** A column of whole addresses may stand beside one of their numbers. */
function streetAndNumber(line: string, given: string): [street: string, number: string] {
  if (given && !line.includes(given)) return [line, given];
  const [street, number] = splitLine(line);
  return !given || (number === given && street.includes(' ')) ? [street, number] : [line, given];
}
