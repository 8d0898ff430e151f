import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import writeXlsxFile from 'write-excel-file/universal';
import { coreMessages, LANGUAGES } from '../../i18n/index.ts';
import { TABLES } from '../../scenario/fields/index.ts';
import { checkFileSize, readInputFiles } from './index.ts';
import { matchColumns } from './match.ts';
import { openFile } from './open.ts';
import { templateWorkbook } from './template.ts';

const file = (name, content, encoding = 'utf8') => ({
  name,
  bytes: typeof content === 'string' ? Buffer.from(content, encoding) : content,
});
const bytesOf = async (blob) => new Uint8Array(await blob.arrayBuffer());
const workbook = async (sheets) => bytesOf(await writeXlsxFile(sheets).toBlob());
const FLEET = [file('depots.csv', 'Name,Lon,Lat\nYard,2.3,48.8'), file('routes.csv', 'Name,Depot\nVan,Yard')];
const ORDERS = file('orders.csv', 'Lon,Lat\n2.3,48.8');
const plain = (rows) => rows.map(({ geometry, attributes }) => ({ ...geometry, ...attributes }));

function read(content, options) {
  return readInputFiles([typeof content === 'string' ? file('orders.csv', content) : content, ...FLEET], options);
}

async function ordersOf(content, options) {
  const { scenario, faults } = await read(content, options);
  expect(faults.filter(({ severity }) => severity === 'error')).toEqual([]);
  return plain(scenario.tables.orders);
}

const messagesOf = async (content, options) => (await read(content, options)).faults.map(({ message }) => message);

describe('files as people save them', () => {
  const CLEAN =
    'Name,Longitude,Latitude,ServiceTime,TimeWindowStart1,TimeWindowEnd1,DeliveryQuantities\nCafé d’Œuf,2.35,48.85,7.5,08:30,14:15,1200\nB,2.36,48.86,90,,14:00,0.5\n';
  const FRENCH =
    'Tournée du 2 mars, secteur nord\r\n;;\r\nNOM;longitude;LATITUDE;Durée (min);Début;Fin;Poids\r\n\r\nCafé d’Œuf;2,35;48,85;7,5;8 h 30;14h15;1 200\r\n;;;;;;\r\nB;2,36;48,86;1h30;;14h;0,5\r\n';
  const EXPECTED = [
    {
      x: 2.35,
      y: 48.85,
      Name: 'Café d’Œuf',
      ServiceTime: 7.5,
      TimeWindowStart1: '08:30',
      TimeWindowEnd1: '14:15',
      DeliveryQuantities: '1200',
    },
    { x: 2.36, y: 48.86, Name: 'B', ServiceTime: 90, TimeWindowEnd1: '14:00', DeliveryQuantities: '0.5' },
  ];

  it.each([
    ['clean', file('orders.csv', CLEAN)],
    [
      'with a byte-order mark and a declared separator',
      file('orders.csv', `\ufeffsep=|\n${CLEAN.replaceAll(',', '|')}`),
    ],
    ['UTF-16 with tabs', file('orders.txt', `\ufeff${CLEAN.replaceAll(',', '\t')}`, 'utf16le')],
    ['UTF-16 big-endian without a mark', file('orders.csv', Buffer.from(CLEAN, 'utf16le').swap16())],
    ['French, under a title', file('Tournée du lundi.csv', FRENCH)],
    ['Windows-1252', file('commandes.csv', FRENCH.replaceAll('’', '\x92').replaceAll('Œ', '\x8c'), 'latin1')],
    [
      'Spanish, with one window column',
      file(
        'pedidos.csv',
        'Cliente;Coordenadas;Duración;Horario;Cantidad\nCafé d’Œuf;48.85, 2.35;7,5;8:30 a 2:15 p. m.;1200\nB;48°51\'36"N 2°21\'36"E;90;-14:00;0,5',
      ),
    ],
    [
      'German, in hours, with a row of units and of totals',
      file(
        'Aufträge.csv',
        'Kunde;X;Y;Dauer;Von;Bis;Gewicht\n;;;h;;;kg\nCafé d’Œuf;2,35;48,85;0,125;8.30 Uhr;14.15;1.200\nB;2,36;48,86;1,5;;14 Uhr;0,5 kg\nSumme;;;1,625;;;1.200,5',
      ),
    ],
    [
      'with times as fractions of a day',
      file('orders.csv', CLEAN.replace('08:30', '0.354166667').replace('14:15', '0.59375')),
    ],
  ])('%s', async (_, given) => {
    expect(await ordersOf(given)).toEqual(
      EXPECTED.map((row) => ({ ...row, x: expect.closeTo(row.x, 9), y: expect.closeTo(row.y, 9) })),
    );
  });

  it('reads serial dates, and puts clock times on a delivery date', async () => {
    const [serial, dated] = await ordersOf(
      'X,Y,From,To,Delivery date\n2,48,46083.354166667,46083.5,\n2,48,9h,,25/02/2026',
      { day: 'each' },
    );
    expect(serial).toMatchObject({ TimeWindowStart1: '2026-03-02T08:30', TimeWindowEnd1: '2026-03-02T12:00' });
    expect(dated).toMatchObject({ TimeWindowStart1: '2026-02-25T09:00', 'Delivery date': '25/02/2026' });
  });

  it('keeps the user’s own columns as they are written', async () => {
    const [order] = await ordersOf('Name,X,Y,Phone,Note,Note,From\n\'=SUM(A1),2,48,0612,"<b>a, b</b>",1.50,Paris');
    expect(order).toEqual({
      x: 2,
      y: 48,
      Name: '=SUM(A1)',
      Phone: '0612',
      Note: '<b>a, b</b>',
      'Note (2)': '1.50',
      From: 'Paris',
    });
  });

  it('names orders by a column that tells them apart', async () => {
    expect(await ordersOf('Customer,Ref,X,Y\nAna,1,2,48\nAna,2,2,48')).toMatchObject([
      { Name: '1', Customer: 'Ana' },
      { Name: '2' },
    ]);
  });

  it('lines up the dimensions of loads and capacities, whatever the order of their columns', async () => {
    const { scenario, faults } = await readInputFiles([
      file('orders.csv', 'X,Y,Volume,Weight (kg)\n2,48,1.5,300'),
      FLEET[0],
      file('vans.csv', 'Van,Depot,Max weight,Max volume,Cost per hour\nV,Yard,1 200,9,30'),
    ]);
    expect(plain([...scenario.tables.orders, ...scenario.tables.routes])).toMatchObject([
      { DeliveryQuantities: '300 1.5' },
      { Capacities: '1200 9', CostPerUnitTime: 0.5, EndDepotName: 'Yard' },
    ]);
    expect(faults.map(({ code }) => code)).toEqual(['load-unit-guessed']);
  });
});

describe('ambiguities', () => {
  const DATED = 'X,Y,From\n2,48,03/04/2026 09:00';
  const bounds = [2, 48, 3, 49];

  it('asks about a date unless another settles it', async () => {
    expect(await messagesOf(DATED)).toEqual([
      expect.stringMatching(/^orders.csv, row 2, From: the date "03\/04\/2026 09:00" is ambiguous.*--dates day-first/),
    ]);
    expect(await ordersOf(DATED, { dateOrder: 'month-first' })).toMatchObject([
      { TimeWindowStart1: '2026-03-04T09:00' },
    ]);
    expect((await ordersOf(`${DATED}\n2,48,13/04/2026 09:00`))[0].TimeWindowStart1).toBe('2026-04-03T09:00');
  });

  it('asks about 1.250 unless the file shows its decimal mark', async () => {
    const text = 'X;Y;Weight\n2.35;48.85;1.250';
    expect(await messagesOf(text)).toEqual([expect.stringContaining('--decimal comma')]);
    expect(await ordersOf(text, { decimal: ',' })).toMatchObject([{ x: 2.35, DeliveryQuantities: '1250' }]);
    expect(await ordersOf('X,Y,Weight\n2.35,48.85,1.250')).toMatchObject([{ DeliveryQuantities: '1.25' }]);
    expect(await ordersOf('X,Y,Weight\n2.35,48.85,"1,250"')).toMatchObject([{ DeliveryQuantities: '1250' }]);
    expect(await ordersOf('X;Y;Weight\n2,351;48,851;1,250')).toMatchObject([{ x: 2.351, DeliveryQuantities: '1.25' }]);
  });

  it('asks about swapped coordinates, and swaps only the file that has them', async () => {
    expect(await messagesOf('Lon,Lat\n37.8,-122.4')).toEqual([expect.stringContaining('--coordinates swapped')]);
    expect(await messagesOf('Lon,Lat\n48.8,2.4', { bounds })).toEqual([expect.stringContaining('look swapped')]);
    const { scenario } = await read('Lon,Lat\n48.8,2.4', { bounds, coordinates: 'swapped' });
    expect(plain([...scenario.tables.orders, ...scenario.tables.depots])).toMatchObject([{ x: 2.4 }, { x: 2.3 }]);
  });
});

describe('other formats', () => {
  it('reads a workbook with several tables, its settings, and times as a spreadsheet keeps them', async () => {
    const clock = (minutes) => ({ value: minutes / 1440, format: 'h:mm' });
    const bytes = await workbook([
      { sheet: 'Notes', data: [['Ask Ana about the keys']] },
      {
        sheet: 'Commandes',
        data: [
          ['Lundi'],
          [],
          ['Nom', 'Lon', 'Lat', 'Durée', 'Début', 'Fin'],
          [
            1042,
            2.35,
            48.85,
            clock(30),
            clock(14 * 60 + 10),
            { value: new Date('2026-03-02T16:20Z'), format: 'dd/mm/yyyy hh:mm' },
          ],
        ],
      },
      {
        sheet: 'Settings',
        data: [
          ['time_units', 'Hours'],
          ['Use every route', 'yes'],
        ],
      },
      {
        sheet: 'OrderSpecialties',
        data: [
          ['OrderName', 'SpecialtyName'],
          [1042, 'Cold'],
        ],
      },
    ]);
    const { scenario, faults } = await read(file('day.xlsx', bytes));
    expect(faults).toMatchObject([{ code: 'sheet-skipped', values: { file: 'day.xlsx [Notes]' } }]);
    expect(scenario.settings).toEqual({ time_units: 'Hours', use_all_routes: true });
    expect(plain(scenario.tables.orders)).toEqual([
      {
        x: 2.35,
        y: 48.85,
        Name: '1042',
        ServiceTime: 0.5,
        TimeWindowStart1: '14:10',
        TimeWindowEnd1: '2026-03-02T16:20',
        SpecialtyNames: 'Cold',
      },
    ]);
  });

  it.each(LANGUAGES)('matches every column of the template in %s', async (language) => {
    await coreMessages.load(language);
    const bytes = await bytesOf(await templateWorkbook(language, { time: 'Minutes', distance: 'Kilometers' }));
    const sheets = (await openFile(file('template.xlsx', bytes))).sheets();
    expect(sheets.map(({ role }) => role)).toEqual(Object.keys(TABLES));
    for (const sheet of sheets) {
      const { fields, geometry } = TABLES[sheet.role];
      const places = geometry === 'point' ? ['address', 'longitude', 'latitude'] : geometry ? ['shape'] : [];
      expect(matchColumns(sheet.role, sheet).sort()).toEqual([...fields.map(({ name }) => name), ...places].sort());
    }
  });

  it('sorts GeoJSON into tables by its shapes, and reads WKT alike', async () => {
    const feature = (type, coordinates, properties) => ({
      type: 'Feature',
      properties,
      geometry: { type, coordinates },
    });
    const features = [
      feature('Point', [2.35, 48.85, 30], { name: 'A', poids: 3 }),
      feature(
        'LineString',
        [
          [2, 48],
          [3, 49],
        ],
        null,
      ),
      feature(
        'Polygon',
        [
          [
            [2, 48],
            [3, 48],
            [3, 49],
            [2, 48],
          ],
        ],
        { route: 'Van' },
      ),
    ];
    const { tables } = (await read(file('map.geojson', JSON.stringify({ type: 'FeatureCollection', features }))))
      .scenario;
    const clockwise = [
      [
        [2, 48],
        [3, 49],
        [3, 48],
        [2, 48],
      ],
    ];
    expect(plain([...tables.orders, ...tables.line_barriers, ...tables.route_zones])).toEqual([
      { x: 2.35, y: 48.85, Name: 'A', DeliveryQuantities: '3' },
      {
        paths: [
          [
            [2, 48],
            [3, 49],
          ],
        ],
      },
      { rings: clockwise, RouteName: 'Van' },
    ]);
    const zones = file('zones.csv', 'Route,WKT\nVan,"MULTIPOLYGON (((2 48, 3 48, 3 49, 2 48)))"');
    expect(plain((await readInputFiles([zones, ORDERS, ...FLEET])).scenario.tables.route_zones)).toEqual(
      plain(tables.route_zones),
    );
  });

  it('adds spreadsheets to a scenario, in its units', async () => {
    const base = file(
      'fleet.json',
      JSON.stringify({
        time_units: 'Seconds',
        depots: [{ Name: 'D', geometry: { x: 2, y: 48 } }],
        routes: [{ StartDepotName: 'D' }],
      }),
    );
    const { scenario } = await readInputFiles([file('orders.csv', 'X,Y,Service (min)\n2,48,5'), base]);
    expect(plain(scenario.tables.orders)).toEqual([{ x: 2, y: 48, ServiceTime: 300 }]);
  });

  it('places addresses, warns of the doubtful and names the lost', async () => {
    const locate = ({ street, houseNumber, city }) => {
      const best = { label: `${street} ${houseNumber}, ${city}`, point: [2.4, 48.9], confidence: 0.6 };
      return (
        { Mill: { status: 'sure', best }, Mil: { status: 'doubtful', doubt: 'street-spelling', best } }[street] ?? {
          status: 'none',
          best: null,
        }
      );
    };
    const { scenario, faults } = await read('Street,No,Town\nMill,1,Ur\nMil,2,Ur\nNowhere,3,Ur', {
      geocoder: async () => ({ locate }),
    });
    expect(plain(scenario.tables.orders).map(({ x, Street }) => [x, Street])).toEqual([
      [2.4, 'Mill'],
      [2.4, 'Mil'],
      [undefined, 'Nowhere'],
    ]);
    expect(faults.map(({ severity, rowNumber, code }) => `${severity} ${rowNumber} ${code}`)).toEqual([
      'warning 3 place-doubtful',
      'error 4 address-not-found',
    ]);
  });
});

describe('bad input', () => {
  it('lists every faulty row by file, line and column, and drops none', async () => {
    const text = 'Title\n\nName,Lon,Lat,ServiceTime\nA,2,48,5\nB,east,48,5\nC,2,48,soon\na,2,48,5\nD,2,48,7,5';
    expect(plain((await read(text)).scenario.tables.orders)).toMatchObject([
      { Name: 'A' },
      { Lon: 'east', Lat: '48' },
      { ServiceTime: 'soon' },
      { Name: 'a (2)' },
      { Name: 'D' },
    ]);
    expect(await messagesOf(text)).toEqual([
      expect.stringMatching(/^orders.csv, row 7, Name: "a" is also the name of an earlier row/),
      expect.stringMatching(/^orders.csv, orders row 5 "B", Lon: "east" cannot be read/),
      expect.stringMatching(/^orders.csv, orders row 6 "C", ServiceTime: "soon" cannot be read/),
      expect.stringMatching(/^orders.csv, orders row 8 "D": the row has more cells than the header/),
    ]);
  });

  it.each([
    ['file-empty', file('orders.csv', ' \n')],
    ['wrong-kind', file('orders.csv', '%PDF-1.7')],
    ['wrong-kind', file('orders.xlsx', zipSync({ 'photo.xml': strToU8('<a/>') }))],
    [
      'wrong-kind',
      file(
        'orders.csv',
        Uint8Array.from({ length: 500 }, (_, index) => (index * 37) % 256),
      ),
    ],
    ['broken-workbook', file('orders.xls', Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0))],
    ['unknown-encoding', file('orders.csv', 'Name,X,Y\nCaf\xc3\xa9 cr\xc3\xa8me,2,48\nTh\xe9,2,48', 'latin1')],
    ['open-quote', file('orders.csv', 'Name,X,Y\n"A,2,48\nB,2,48')],
    ['no-header', file('orders.csv', 'A,2.351,48.851\nB,2.361,48.861')],
    ['not-json', file('day.json', '{"orders": {"features": [')],
    ['too-many-cells', file('orders.csv', `Name,X,Y${',a'.repeat(600)}`)],
  ])('refuses with %s, by the file’s name (%#)', async (code, given) => {
    expect((await read(given)).faults).toMatchObject([{ code, message: expect.stringContaining(given.name) }]);
  });

  it('is not held up by a very long cell', async () => {
    const long = `1${' '.repeat(300_000)}x`;
    const { faults } = await read(`X,Y,Time window,Weight\n2,48,${long},${long}`);
    expect(faults.map(({ code }) => code).sort()).toEqual(['not-amounts', 'not-window']);
  });

  it('refuses a large file by its size alone', () => {
    expect(() => checkFileSize('orders.csv', 26e6)).toThrow(
      'orders.csv: the file has 26 MB; the limit for its kind is 25 MB.',
    );
  });

  describe('workbooks', () => {
    const SHEET = 'xl/worksheets/sheet1.xml';
    const sound = () =>
      workbook([
        {
          sheet: 'Orders',
          data: [
            ['X', 'Y', 'Weight'],
            [2, 48, 7],
          ],
        },
      ]);
    const codesOf = async (bytes) => (await read(file('day.xlsx', bytes))).faults.map(({ code }) => code);
    const edited = async (pattern, replacement) => {
      const parts = unzipSync(await sound());
      return zipSync({ ...parts, [SHEET]: strToU8(strFromU8(parts[SHEET]).replace(pattern, replacement)) });
    };

    it('refuses one that is cut off, or whose last cell is far away', async () => {
      expect(await codesOf((await sound()).subarray(0, 900))).toEqual(['broken-workbook']);
      expect(await codesOf(await edited('r="C2"', 'r="XFD1048576"'))).toEqual(['too-many-cells']);
    });

    it('does not take an error cell for an empty one', async () => {
      expect(await codesOf(await edited(/<c r="C2".*?<\/c>/, '<c r="C2" t="e"><v>#N/A</v></c>'))).toEqual([
        'not-amounts',
      ]);
    });

    it('refuses one that swells, though its directory does not say so', async () => {
      const part = zipSync({ [SHEET]: new Uint8Array(2_000_000) });
      expect(await codesOf(Buffer.concat([...new Array(60).fill(part), await sound()]))).toEqual(['zip-swells']);
    });
  });
});
