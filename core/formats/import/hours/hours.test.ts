import { describe, expect, it } from 'vitest';
import { fieldOf } from '../../../scenario/fields/index.ts';
import { formatCell, parseCell } from '../../../scenario/values/cells.ts';
import { parseTime, showTime } from '../../../scenario/values/times.ts';
import { readInputFiles } from '../index.ts';

const file = (name, text) => ({ name, bytes: Buffer.from(text) });
const DEPOTS = file('depots.csv', 'Name,Lon,Lat\nYard,2,48');
const DAY = 'Name,Depot\nVan,Yard';
const NIGHT = 'Name,Depot,Start\nVan,Yard,21:00';
const WINDOWS = ['TimeWindowStart1', 'TimeWindowEnd1', 'TimeWindowStart2', 'TimeWindowEnd2'];

const shown = (attributes, fields) =>
  fields
    .map((name) => showTime(attributes[name] ?? '_'))
    .join(' ')
    .replace(/( ?_)+$/, '');

/** Rows of cells parted by semicolons, to which a place is added. */
async function read([header, ...rows], routes = DAY, options = {}, more = []) {
  const orders = file('orders.csv', [`Lon;Lat;${header}`, ...rows.map((row) => `2;48;${row}`)].join('\n'));
  const { scenario, faults } = await readInputFiles([orders, DEPOTS, file('routes.csv', routes), ...more], options);
  return {
    tables: scenario.tables,
    windows: scenario.tables.orders.map(({ attributes }) => shown(attributes, WINDOWS)),
    codes: faults.map(({ code }) => code),
    messages: faults.map(({ message }) => message),
  };
}

describe('a window in one cell', () => {
  it.each([
    [
      '_ 11:00',
      'before 11|by 11am|until 11:00|<11|no later than 11|11 at the latest|avant 11h|jusqu’à 11h|antes de las 11|hasta las 11:00 hs|vor 11 Uhr|bis 11|até às 11h|antes das 11|entro le 11|prima delle ore 11|voor 11 uur|uiterlijk 11u',
    ],
    [
      '14:00',
      'after 2pm|from 14:00|2 p.m. onwards|14:00+|not before 14|après 14h|à partir de 14h|después de las 2 de la tarde|ab 14 Uhr|depois das 14h|a partir das 14h|dopo le 14|dalle 14 in poi|na 14:00|vanaf 14u00',
    ],
    [
      '09:00 17:00',
      '9am-5pm|9a-5p|9 to 5|9-5|9:00-5:00|9am - 5|0900–1700|between 9 and 5|after 9 and before 17|de 9h à 17h|entre 9h et 17h|de 9 a 17|entre las 9 y las 17|von 9 bis 17 Uhr|zwischen 9 und 17|das 9h às 17h|dalle 9 alle 17|tra le 9 e le 17|van 9 tot 17 uur|tussen 9 en 17',
    ],
    ['14:00 16:00', '2-4|2-4pm|2 - 4 PM|2:00-4:00|afternoon (2-4)|Nachmittag 14-16'],
    ['11:00 13:00', '11-1|11-1pm|11am to 1'],
    ['_ 12:00', 'before noon|avant midi|antes del mediodía|entro mezzogiorno'],
    ['18:00 24:00', '18:00-00:00|6pm to midnight|18-24'],
    ['22:00 02:00 (+1)', '22:00-02:00|10pm-2am|10-2am|22h-2h|22-2|22:00-26:00|22:00 - 02:00 +1'],
    ['08:00 12:00 14:00 18:00', '8-12, 2-6|8h-12h / 14h-18h|8-12 und 14-18|dalle 8 alle 12 e dalle 14 alle 18'],
    ['_ 11:00 14:00', 'before 11 or after 14'],
    ['02:00 04:00', '2am-4am|02:00-04:00|2h-4h'],
    ['06:00 10:00', '6-10'],
    [
      '2026-03-02 09:00 2026-03-02 12:00',
      '2026-03-02 09:00 - 2026-03-02 12:00|2026-03-02 9:00-12:00|2026-03-02T09:00/2026-03-02T12:00',
    ],
    ['', 'any time|all day|ganztags|toute la journée|-'],
  ])('%s', async (expected, texts) => {
    for (const text of texts.split('|')) {
      const { windows, codes } = await read(['Time window', text]);
      expect([text, ...windows, ...codes.filter((code) => !code.startsWith('guess-'))]).toEqual([text, expected]);
    }
  });

  it.each(['9:00', '14:00-10:00', 'not 12-14', 'before 25', '8-9, 10-11, 1-2'])(
    'refuses %s as it was typed',
    async (text) => {
      expect((await read(['Time window', text])).messages).toEqual([
        expect.stringContaining(`"${text}" cannot be read; expected hours`),
      ]);
    },
  );

  it('says so when no cell of the column can be read', async () => {
    expect((await read(['Time window', 'ring first'])).codes).toEqual(['hours-not-read']);
  });

  it('says each kind of guess once, with its reading', async () => {
    expect((await read(['Time window', '9am-5pm', '2-4', '3-5'])).messages).toEqual([
      expect.stringMatching(/row 3, Time window: "2-4" is read as 14:00 – 16:00\..* 1 more row/),
    ]);
  });

  it('takes a shared PM without a word, unless the first hour may be the morning’s', async () => {
    const plain = await read(['Time window', '1-4 PM', '2:30-5pm']);
    expect([plain.windows, plain.messages]).toEqual([['13:00 16:00', '14:30 17:00'], []]);
    expect((await read(['Time window', '9-10 PM'])).messages).toEqual([expect.stringContaining('21:00 – 22:00')]);
  });

  it('keeps the small hours where a route is out then', async () => {
    expect((await read(['Time window', '4-6'], 'Name,Depot,Start\nVan,Yard,03:30')).windows).toEqual(['04:00 06:00']);
    expect((await read(['Time window', '2-4'], NIGHT)).windows).toEqual(['02:00 (+1) 04:00 (+1)']);
    expect((await read(['Time window', '4:00-6:00', '14:00-16:00'])).windows[0]).toBe('04:00 06:00');
  });

  it('reads words in a column for one end', async () => {
    expect((await read(['From;To', ';before 11', '9-12;', '9;5'])).windows).toEqual([
      '_ 11:00',
      '09:00 12:00',
      '09:00 17:00',
    ]);
  });
});

describe('the night', () => {
  it('moves the small hours to the next day, but not a window that was merely missed', async () => {
    const { windows } = await read(
      ['From;To', '22:00;23:30', '01:00;03:00', ';02:00', '23:00;01:00', '14:00;16:00'],
      NIGHT,
    );
    expect(windows).toEqual([
      '22:00 23:30',
      '01:00 (+1) 03:00 (+1)',
      '_ 02:00 (+1)',
      '23:00 01:00 (+1)',
      '14:00 16:00',
    ]);
  });

  it('opens a night’s window to a route that starts before it ends', async () => {
    const { windows } = await read(['Time window', '22:00-06:00'], 'Name,Depot,Start\nVan,Yard,04:00');
    expect(windows).toEqual(['00:00 06:00 22:00 06:00 (+1)']);
  });

  it.each([
    ['Shift start,Shift end', '22:00,06:00', '22:00 06:00 (+1)'],
    ['Shift', '9 to 5', '09:00 17:00'],
    ['Schicht', '22-6 Uhr', '22:00 06:00 (+1)'],
    ['Shift end', '5', '_ 17:00'],
    ['Shift start,Shift end', '28800,43200', '08:00 12:00'],
  ])('reads a shift: %s %s', async (header, cells, expected) => {
    const { tables } = await read(['Name', 'A'], `Name,Depot,${header}\nVan,Yard,${cells}`);
    expect(shown(tables.routes[0].attributes, ['EarliestStartTime', 'LatestEndTime'])).toBe(expected);
  });

  it('moves a break, and the orders that were there before their routes', async () => {
    const { tables } = await read(['Name', 'A'], NIGHT, {}, [file('breaks.csv', 'Route,From,To\nVan,00:30,01:30')]);
    expect(shown(tables.breaks[0].attributes, ['TimeWindowStart', 'TimeWindowEnd'])).toBe('00:30 (+1) 01:30 (+1)');
    const earlier = file(
      'day.json',
      JSON.stringify({ orders: [{ geometry: { x: 2, y: 48 }, TimeWindowEnd1: '03:00' }] }),
    );
    const { windows, codes } = await read(['Name', 'A'], NIGHT, {}, [earlier]);
    expect([windows[0], codes]).toEqual(['_ 03:00 (+1)', ['guess-night-orders']]);
  });

  it('shows a time of the next day as it can be typed', () => {
    const field = fieldOf('orders', 'TimeWindowEnd1');
    expect(formatCell(field, parseCell(field, '2:00 (+1)', {}), 'en')).toBe('02:00 (+1)');
  });

  it('leaves the reading of a request as it is', async () => {
    const orders = [{ geometry: { x: 2, y: 48 }, TimeWindowStart1: '22:00', TimeWindowEnd1: '02:00' }];
    const { faults } = await readInputFiles([
      file('day.json', JSON.stringify({ orders })),
      DEPOTS,
      file('routes.csv', DAY),
    ]);
    expect(faults.map(({ code }) => code)).toEqual(['ends-before-start']);
    expect(parseTime(50_400)).toEqual({ day: 0, ms: 50_400 });
  });
});

describe('times as numbers', () => {
  it.each([
    ['From;To', '50400;54000', '14:00 15:00'],
    ['Time window', '50400-54000', '14:00 15:00'],
    ['From;To', '0;86400', '00:00 24:00'],
    ['From;To', '43200;46800', '12:00 13:00'],
    ['From;To', '79200;93600', '22:00 02:00 (+1)'],
    ['From;To', '480;1020', '08:00 17:00'],
    ['From (min);To (min)', '600;900', '10:00 15:00'],
    ['From;To', '830;1200', '08:30 12:00'],
    ['From;To', '83000;140000', '08:30 14:00'],
    ['From;To', '46083;46083', '2026-03-02 00:00 2026-03-03 00:00'],
    ['From;To', '1772460000;1772463600', '2026-03-02 14:00Z 2026-03-02 15:00Z'],
  ])('%s %s', async (header, cells, expected) => {
    expect((await read([header, cells])).windows).toEqual([expected]);
  });

  it('quotes the cells of a fault, and knows no epochs', async () => {
    const { messages } = await read(['From;To', '2pm;10h', 'soonish;']);
    expect(messages).toEqual([expect.stringMatching(/"10h" is before .*"2pm"/), expect.stringContaining('"soonish"')]);
    expect(messages.join()).not.toMatch(/epoch/);
  });
});

describe('words for hours', () => {
  const SHEET = ['Time window', 'Morning', 'le matin', 'vormittags', 'de manhã', '’s ochtends', 'ASAP'];

  it('are asked for until each is confirmed', async () => {
    expect((await read(SHEET)).messages).toEqual([expect.stringMatching(/"Morning".*--hours morning=08:00-12:00/)]);
    expect((await read(SHEET, DAY, { periods: { morning: '7-11' } })).messages).toEqual([
      expect.stringContaining('"ASAP"'),
    ]);
    const { windows, codes } = await read(SHEET, DAY, { periods: { morning: '7-11', asap: 'before 9:30' } });
    expect(windows).toEqual([...new Array(5).fill('07:00 11:00'), '_ 09:30']);
    expect(codes).toEqual(['guess-period', 'guess-period']);
  });
});

describe('several dates', () => {
  const sheet = (header, days = ['2026-03-02', '2026-03-06']) => [
    `${header};From;To`,
    ...days.map((day) => `${day};9:00;12:00`),
  ];

  it.each([
    'VisitDate',
    'Date',
    'delivery_date',
    'Date de passage',
    'Fecha',
    'Besuchsdatum',
    'Data de entrega',
    'Data consegna',
    'Bezorgdatum',
  ])('are asked about under %s', async (header) => {
    expect((await read(sheet(header))).messages).toEqual([expect.stringMatching(`${header}: the rows fall on 2 days`)]);
  });

  it('are planned as the user says', async () => {
    const one = await read(sheet('Date'), DAY, { day: '2026-03-06' });
    expect(one.tables.orders.map(({ attributes }) => attributes.AssignmentRule)).toEqual([0, undefined]);
    expect(one.codes).toEqual(['other-days-left-out']);
    expect((await read(sheet('Date'), DAY, { day: 'each' })).windows[1]).toBe('2026-03-06 09:00 2026-03-06 12:00');
    expect((await read(sheet('Date'), DAY, { day: 'together' })).windows).toEqual(['09:00 12:00', '09:00 12:00']);
    expect((await read(sheet('Date'), DAY, { day: '2026-03-03' })).codes).toEqual(['ask-day']);
  });

  it('count as weekdays too', async () => {
    expect((await read(sheet('Day', ['Mon', 'Fri']))).codes).toEqual(['ask-day']);
    const { tables } = await read(sheet('Day', ['Mon', 'Fri']), DAY, { day: 'Mon' });
    expect(tables.orders.map(({ attributes }) => attributes.AssignmentRule)).toEqual([undefined, 0]);
  });

  it('need no question where each has its routes', async () => {
    const { codes, tables } = await read(sheet('Date'), 'Name,Depot,Date\nA,Yard,2026-03-02\nB,Yard,2026-03-06');
    expect([codes, tables.routes[1].attributes.EarliestStartTime]).toEqual([[], '2026-03-06T08:00']);
  });

  it('end a dated night on the next date', async () => {
    expect((await read(['Date;Time window', 'Mon 2 Mar 2026;22:00-02:00'], NIGHT)).windows).toEqual([
      '2026-03-02 22:00 2026-03-03 02:00',
    ]);
  });
});
