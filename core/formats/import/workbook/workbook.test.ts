import { CFB, utils, write } from '@e965/xlsx';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { readInputFiles } from '../index.ts';
import { openFile } from '../open.ts';
import { isoText, numberCell } from './shown.ts';

const SHEET = 'xl/worksheets/sheet1.xml';

function book(bookType, rows, { sheet = {}, others = [], date1904 = false } = {}) {
  const made = utils.book_new(Object.assign(utils.aoa_to_sheet(rows), sheet), 'Orders');
  for (const name of others) utils.book_append_sheet(made, utils.aoa_to_sheet(rows), name);
  made.Workbook = { WBProps: { date1904 }, Sheets: made.SheetNames.map((_, at) => ({ Hidden: Math.min(at, 2) })) };
  return new Uint8Array(write(made, { bookType, type: 'array', cellStyles: true }));
}

function edited(bytes, path, pattern, replacement) {
  const parts = unzipSync(bytes);
  return zipSync({ ...parts, [path]: strToU8(strFromU8(parts[path]).replace(pattern, replacement)) });
}

const text = (value, more = '') =>
  `<table:table-cell office:value-type="string" ${more}><text:p>${value}</text:p></table:table-cell>`;
const row = (cells, more = '') => `<table:table-row ${more}>${cells}</table:table-row>`;
const ods = (rows, after = '') =>
  zipSync({
    'content.xml': strToU8(
      `<office:document-content><style:style style:name="off"><style:table-properties table:display="false"/></style:style><table:table table:name="Orders">${rows}</table:table>${after}</office:document-content>`,
    ),
  });

const sheetsOf = async (bytes, name = 'day') => (await openFile({ name, bytes })).sheets();
const cellsOf = async (bytes, name) => (await sheetsOf(bytes, name))[0].rows.map(({ cells }) => cells);
const faultsOf = async (bytes) => (await readInputFiles([{ name: 'day', bytes }])).faults;
const shown = (v, z) => ({ t: 'n', v, z });
const merges = (...ranges) => ({ sheet: { '!merges': ranges.map(utils.decode_range) } });

describe.each(['xlsx', 'xls', 'ods'])('.%s', (type) => {
  it('gives a merged value to each row, and leaves a merged title alone', async () => {
    const rows = [['Monday'], ['Name', 'Address', 'Time window'], ['A', 'High St', '14-16'], ['B', 'Low St']];
    const [sheet] = await sheetsOf(book(type, rows, merges('A1:C1', 'C3:C4')));
    expect(sheet.headers).toEqual(rows[1]);
    expect(sheet.rows[1].cells).toEqual(['B', 'Low St', '14-16']);
    expect(sheet.notes).toMatchObject([{ code: 'merged-cells', values: { cells: 'C3:C4' } }]);
  });

  it('reads a header of two rows, and a row that is two high as one', async () => {
    const rows = [
      ['Name', 'Position', null, 'Time window'],
      [null, 'Lon', 'Lat', 'From', 'To'],
      ['A', 2, 48, '8:00', '9:00'],
      [],
    ];
    const bytes = book(type, rows, merges('A1:A2', 'B1:C1', 'D1:E1', 'A3:A4'));
    const { scenario } = await readInputFiles([{ name: 'day', bytes }]);
    expect(scenario.tables.orders).toMatchObject([
      { geometry: { x: 2, y: 48 }, attributes: { Name: 'A', TimeWindowStart1: '08:00', TimeWindowEnd1: '09:00' } },
    ]);
  });

  it('keeps leading zeros, and the decimals that are not shown', async () => {
    const rows = [
      ['Name', 'Postcode', 'Lon'],
      ['Łódź', shown(6000, '00000'), shown(-56.17234, '0.00')],
    ];
    expect(await cellsOf(book(type, rows))).toEqual([['Łódź', '06000', -56.17234]]);
  });
});

describe.each(['xlsx', 'xls'])('.%s', (type) => {
  it.each([
    [false, 46083],
    [true, 44621],
  ])('reads dates and times (from 1904: %s)', async (date1904, day) => {
    const cells = [
      shown(day + 14 / 24, 'd/m/yy h:mm'),
      shown(day, 'd-mmm'),
      shown(8.5 / 24, 'h:mm'),
      shown(26 / 24, '[h]:mm'),
    ];
    expect(await cellsOf(book(type, [['Name', 'From', 'To', 'Date'], cells], { date1904 }))).toEqual([
      ['2026-03-02 14:00', '2026-03-02', '08:30', '26:00'],
    ]);
  });

  it('names the hidden sheets, and does not read them', async () => {
    const sheets = await sheetsOf(
      book(
        type,
        [
          ['Name', 'Address'],
          ['A', 'High St'],
        ],
        { others: ['Old orders', 'Older'] },
      ),
    );
    expect(sheets).toMatchObject([{ notes: [{ values: { value: 'Old orders' } }, { values: { value: 'Older' } }] }]);
  });
});

describe('.xlsx', () => {
  const rows = [
    ['X', 'Y', 'Weight'],
    [2, 48, 7],
    [3, 48, 8],
  ];
  const withWeight = (cell) => edited(book('xlsx', rows), SHEET, /<c r="C2".*?<\/c>/, cell);
  const uncalculated = { severity: 'error', code: 'formula-without-value', field: 'Weight', rowNumber: 2 };

  it('names hidden rows and columns', async () => {
    const sheet = { '!rows': [null, { hidden: true }], '!cols': [{ hidden: true }, null, { hidden: true }] };
    const [read] = await sheetsOf(
      book(
        'xlsx',
        rows.map((cells, at) => [...cells, at ? 1 : 'Weight']),
        { sheet },
      ),
    );
    expect(read.rows).toEqual([{ line: 3, cells: [3, 48, 1] }]);
    expect(read.notes.map(({ code }) => code)).toEqual(['hidden-rows', 'hidden-column', 'hidden-twin']);
  });

  it.each(['><f>80+5</f><v></v>', '><f>80+5</f>', ' t="n"><f>80+5</f><v/>', ' t="str"><f>80+5</f><v></v>'])(
    'stops at a formula without a result: %s',
    async (cell) => expect((await faultsOf(withWeight(`<c r="C2"${cell}</c>`)))[0]).toMatchObject(uncalculated),
  );

  it('takes a result of zero, unless the workbook says that nothing was worked out', async () => {
    const zero = withWeight('<c r="C2"><f>B2-48</f><v>0</v></c>');
    expect((await cellsOf(zero))[0]).toEqual([2, 48, 0]);
    const stale = edited(zero, 'xl/workbook.xml', '</workbook>', '<calcPr fullCalcOnLoad="1"/></workbook>');
    expect((await faultsOf(stale))[0]).toMatchObject(uncalculated);
    expect((await cellsOf(withWeight('<c r="C2" t="str"><f>IF(B2,"",1)</f><v></v></c>')))[0]).toEqual([2, 48, null]);
  });

  it('reads an ISO date as the clock that it shows', async () => {
    expect((await cellsOf(withWeight('<c r="C2" t="d"><v>2026-03-02T14:00:00.000Z</v></c>')))[0][2]).toBe(
      '2026-03-02 14:00',
    );
  });

  it('passes over a sheet that is a chart', async () => {
    const sheet = '<sheet name="Chart" sheetId="2" r:id="chart"/>';
    const type = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships/chartsheet';
    const link = `<Relationship Id="chart" Type="${type}" Target="chartsheets/sheet1.xml"/>`;
    const listed = edited(book('xlsx', rows), 'xl/workbook.xml', '</sheets>', `${sheet}$&`);
    const parts = unzipSync(edited(listed, 'xl/_rels/workbook.xml.rels', '</Relationships>', `${link}$&`));
    const bytes = zipSync({ ...parts, 'xl/chartsheets/sheet1.xml': strToU8('<chartsheet/>') });
    expect(await cellsOf(bytes)).toEqual(rows.slice(1));
  });

  it('refuses a sheet that is cut off within a sound zip', async () => {
    expect(await faultsOf(edited(book('xlsx', rows), SHEET, /<row r="3".*/s, ''))).toMatchObject([
      { code: 'broken-workbook' },
    ]);
  });
});

describe('.ods', () => {
  const header = row(text('Name') + text('Weight'));

  it('passes over hidden sheets, filtered rows and comments', async () => {
    const comment = '<office:annotation><text:p>ask</text:p></office:annotation>';
    const rows =
      row(text('A') + text('1'), 'table:visibility="filter"') +
      row(text('B').replace('<text:p>', `${comment}$&`) + text('2'));
    const [sheet] = await sheetsOf(
      ods(header + rows, `<table:table table:name="Old" table:style-name="off">${header}</table:table>`),
    );
    expect(sheet.rows).toEqual([{ line: 3, cells: ['B', '2'] }]);
    expect(sheet.notes.map(({ code }) => code)).toEqual(['hidden-sheet', 'hidden-rows']);
  });

  it('stops at a formula without a result', async () => {
    const [fault] = await faultsOf(ods(header + row(`${text('A')}<table:table-cell table:formula="of:=[.C2]*2"/>`)));
    expect(fault).toMatchObject({ severity: 'error', code: 'formula-without-value', values: { value: '=C2*2' } });
  });

  it('repeats cells and rows, within the limits', async () => {
    const twice = row(text('7', 'table:number-columns-repeated="2"'), 'table:number-rows-repeated="2"');
    const rest = row(
      '<table:table-cell table:number-columns-repeated="16384"/>',
      'table:number-rows-repeated="1048570"',
    );
    expect(await cellsOf(ods(header + twice + rest))).toEqual([
      ['7', '7'],
      ['7', '7'],
    ]);
    expect(await faultsOf(ods(row(text('7'), 'table:number-rows-repeated="999999999"')))).toMatchObject([
      { code: 'too-many-cells' },
    ]);
  });
});

it.each(['html', 'xlml', 'biff5'])('reads an .xls that is really %s', async (type) => {
  const rows = [
    ['Name', 'Postcode', 'Date'],
    ['Shop', '06000', '03/04/2026'],
  ];
  expect(await cellsOf(book(type, rows), 'orders.xls')).toEqual([rows[1]]);
});

it('refuses an .xls whose sectors run in a circle', async () => {
  const bytes = book('xls', [['Name'], ['A']]);
  const view = new DataView(bytes.buffer);
  const [table, directory] = [76, 48].map((at) => view.getInt32(at, true));
  view.setInt32((table + 1) * 512 + directory * 4, directory, true);
  expect(await faultsOf(bytes)).toMatchObject([{ code: 'broken-workbook' }]);
});

it('says that a workbook has a password', async () => {
  const container = CFB.utils.cfb_new();
  CFB.utils.cfb_add(container, 'EncryptedPackage', [1]);
  expect(await faultsOf(Uint8Array.from(CFB.write(container)))).toMatchObject([{ code: 'locked-workbook' }]);
});

it.each([
  [612345678, '06 12 34 56 78', '06 12 34 56 78'],
  [4155550100, '(415) 555-0100', '(415) 555-0100'],
  [612345678, '+33 6 12 34 56 78', '+33 6 12 34 56 78'],
  [42, 'A-0042', 'A-0042'],
  [830, '08:30', '08:30'],
  [1.54, '1.5 t', '1.54 t'],
  [1500, '1.5 t', '1.5 t'],
  [1250, '1,250 kg', '1250 kg'],
  [1250, '1 250', 1250],
  [1250, '1,250.00', 1250],
  [12, 'CHF 12', 12],
  [12, '12 €', 12],
  [12.4, '012', 12.4],
  [0.1 + 0.2, '', 0.3],
])('reads %s, shown as "%s"', (value, given, cell) => expect(numberCell(value, given)).toBe(cell));

it.each([
  ['2026-03-02', '2026-03-02'],
  ['2026-03-02T13:59:59.9999+01:00', '2026-03-02 14:00'],
  ['1899-12-31T08:30:00', '08:30'],
  ['08:30:15', '08:30:15'],
  ['PT26H00M00S', '26:00'],
])('reads the ISO value %s', (iso, cell) => expect(isoText(iso)).toBe(cell));
