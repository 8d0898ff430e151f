// One route for its driver, as columns of plain text. The driver's page loads this: keep it light.
import type { StopKind } from '../../scenario/plan.ts';
import { differences, runningSum } from './columns.ts';
import { DRIVER_DICTIONARY } from './driver-dictionary.ts';
import { readEarlyDriverLink } from './driver-link-v2.ts';
import { type DriverRoute, type DriverStop, driverRouteSchema, MINUTE_MS, PER_DEGREE } from './driver-stop.ts';
import { checked, LinkError, sealText, unsealText, versionOf } from './envelope.ts';

/** Words first and numbers after, which compress best apart. A reader passes over any further columns. */
const COLUMNS = [
  ...['name', 'address', 'town', 'note', 'timeZone', 'isDoubtful', 'state', 'id', 'deliver', 'collect'],
  ...['phone', 'mobile', 'x', 'y', 'minutes', 'approach', 'windows', 'isPart', 'part', 'isFetch'],
] as const;
type Cells = Record<(typeof COLUMNS)[number], string>;

const KINDS: StopKind[] = ['start', 'order', 'renewal', 'break', 'end'];
const [COLUMN_END, CELL_END] = ['\x1e', '\x1f'];
const MAX_STOPS = 20_000;

function column(cells: string[]): string {
  const filled = cells.slice(0, cells.findLastIndex(Boolean) + 1);
  return filled.map((cell) => cell.replaceAll(COLUMN_END, ' ').replaceAll(CELL_END, ' ')).join(CELL_END) + COLUMN_END;
}

function cellsOf(stops: DriverStop[], origin: number): Cells[] {
  const minute = (ms: number): number => Math.floor(ms / MINUTE_MS) - origin;
  const [east, north, later] = [differences(), differences(), differences()];
  return stops.map(({ point, ...stop }, at) => ({
    ...stop,
    town: stop.town ?? '',
    timeZone: stop.timeZone === stops[at - 1]?.timeZone ? '' : stop.timeZone,
    isDoubtful: stop.isDoubtful ? '1' : '',
    state: stop.state ?? '',
    mobile: stop.mobile ?? '',
    x: point ? `${east(Math.round(point[0] * PER_DEGREE))}` : '',
    y: point ? `${north(Math.round(point[1] * PER_DEGREE))}` : '',
    minutes: `${later(minute(stop.atMs))}`,
    approach: `${stop.approachMinutes ?? ''}`,
    windows: stop.windows.map((ends) => ends.map((end) => (end === null ? '' : minute(end))).join(' ')).join(','),
    isPart: stop.isPart ? '1' : '',
    isFetch: stop.isFetch ? '1' : '',
    part: stop.part ? `${stop.part.number}/${stop.part.count}` : '',
  }));
}

export function writeDriverLink({ day, name, country = '', stops }: DriverRoute): string {
  // On the hour, so that most windows end in a nought.
  const origin = Math.floor((stops[0]?.atMs ?? 0) / MINUTE_MS / 60) * 60;
  const kinds = stops.map(({ kind }) => KINDS.indexOf(kind)).join('');
  const rows = cellsOf(stops, origin);
  const keys = COLUMNS.filter((key) => key !== 'isFetch' || stops.some(({ isFetch }) => isFetch));
  const columns = [[day, name, country, `${origin}`, kinds], ...keys.map((key) => rows.map((row) => row[key]))];
  return sealText('driver', columns.map(column), DRIVER_DICTIONARY);
}

function readColumns(text: string): DriverRoute {
  const [[day, name, country, origin, kinds = ''], ...columns] = text
    .split(COLUMN_END)
    .map((each) => each.split(CELL_END));
  if (kinds.length > MAX_STOPS) throw new LinkError('too-large');
  const moment = (minute: number): number => (Number(origin) + minute) * MINUTE_MS;
  const [east, north, later] = [runningSum(), runningSum(), runningSum()];
  let timeZone = '';
  const stops = [...kinds].map((kind, at): DriverStop => {
    const cells = Object.fromEntries(COLUMNS.map((key, place) => [key, columns[place]?.[at] ?? ''])) as Cells;
    const { id, address, town, phone, mobile, note, deliver, collect, x, y, approach } = cells;
    const windows = cells.windows ? cells.windows.split(',').map((ends) => ends.split(' ')) : [];
    timeZone = cells.timeZone || timeZone;
    return {
      ...{ kind: KINDS[Number(kind)], id, name: cells.name, address, phone, note, deliver, collect, timeZone },
      point: x && y ? [east(Number(x)) / PER_DEGREE, north(Number(y)) / PER_DEGREE] : null,
      atMs: moment(later(Number(cells.minutes))),
      windows: windows.map((ends) => ends.map((end) => (end ? moment(Number(end)) : null))),
      state: (cells.state || null) as DriverStop['state'],
      ...(cells.isDoubtful && { isDoubtful: true }),
      ...(town && { town }),
      ...(mobile && { mobile }),
      ...(approach && { approachMinutes: Number(approach) }),
      ...(cells.isPart && { isPart: true }),
      ...(cells.isFetch && { isFetch: true }),
      ...(cells.part && {
        part: { number: Number(cells.part.split('/')[0]), count: Number(cells.part.split('/')[1]) },
      }),
    };
  });
  return checked({ day, name, ...(country && { country }), stops }, driverRouteSchema);
}

export function readDriverLink(link: string): DriverRoute {
  return versionOf(link) < 3 ? readEarlyDriverLink(link) : unsealText('driver', link, DRIVER_DICTIONARY, readColumns);
}
