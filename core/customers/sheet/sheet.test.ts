import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { sheetOf } from '../../../test/support/customers.ts';
import { csvText } from '../../formats/export/csv.ts';
import { writeTables } from '../../formats/export/workbook.ts';
import { openFile } from '../../formats/import/open.ts';
import { LANGUAGES } from '../../i18n/languages.ts';
import { absorb } from '../absorb.ts';
import { Book } from '../book.ts';
import { readBook } from '../format.ts';
import { readCustomerSheet } from './read.ts';
import { matchBookColumns } from './targets.ts';
import { customerTable } from './write.ts';

const saved = () =>
  JSON.parse(readFileSync(new URL('../../../test/samples/customers-v1.json', import.meta.url), 'utf8'));
const SAMPLE = readBook(saved());
const read = (sheet) => readCustomerSheet(sheet, matchBookColumns(sheet), { answers: {}, today: '2026-03-02' });
const withoutIds = (value) => JSON.parse(JSON.stringify(value, (key, part) => (key === 'id' ? undefined : part)));
const csvOf = ({ header, rows }) => csvText([header, ...rows]);

it('opens a version 1 book whole, and refuses a damaged or a newer one', () => {
  expect(SAMPLE).toEqual(saved().customers);
  expect(() => readBook({ ...saved(), version: 2 })).toThrow('newer');
  expect(() => readBook({ ...saved(), customers: [{ ...SAMPLE[0], serviceMinutes: -1 }] })).toThrow('damaged');
});

it.each(LANGUAGES)('reads back the CSV and the workbook that it writes in %s', async (language) => {
  const table = customerTable(SAMPLE, 'Customers', language);
  for (const bytes of [new TextEncoder().encode(csvOf(table)), await writeTables([table])]) {
    const { customers, faults, questions } = read((await openFile({ name: 'book', bytes })).sheets()[0]);
    expect([faults, questions]).toEqual([[], []]);
    expect(withoutIds(absorb(new Book(), customers, 'incoming').added)).toEqual(withoutIds(SAMPLE));
    const book = new Book(SAMPLE);
    expect(absorb(book, customers, 'incoming')).toEqual({ added: [], changed: [] });
  }
});

it('writes no formula', () => {
  expect(csvOf(customerTable(SAMPLE, '', 'en'))).toContain(`"'=SUM(A1)"`);
});

it('drops the point of a customer whose address was changed in the exported sheet', () => {
  const text = csvOf(customerTable([SAMPLE[0]], '', 'en')).replaceAll(',Colonia 1234,', ',Rivera 50,');
  const { customers, faults } = read(sheetOf(text));
  expect([customers[0].place, faults[0].problem]).toEqual([null, 'moved']);
});

it('takes an edited standing order in place of the old one', () => {
  const text = csvOf(customerTable([SAMPLE[0]], '', 'en')).replace('35.5 kg', '40 kg');
  const [{ standingOrders }] = absorb(new Book(SAMPLE), read(sheetOf(text)).customers, 'incoming').changed;
  expect(standingOrders.map(({ deliver }) => deliver)).toEqual(['40 kg, 3 pallets', '']);
});

it('reads a list from another program', () => {
  const text =
    'Kundennr.;Firma;Straße;Hausnr;PLZ;Ort;Telefon;Standzeit (s);von;bis;Bemerkung;Liefertage;Menge\n007;Bäckerei;Hauptstr.;5;01067;Dresden;0351 1;300;8:00;12:30;Hof;Mo, Do;2,5';
  expect(read(sheetOf(text))).toMatchObject({
    faults: [],
    customers: [
      {
        ...{ number: '007', name: 'Bäckerei', address: 'Hauptstr. 5, 01067 Dresden', phone: '0351 1', notes: 'Hof' },
        ...{ serviceMinutes: 5, hours: '08:00-12:30', standingOrders: [{ weekdays: [0, 3], deliver: '2.5' }] },
      },
    ],
  });
});

it('asks what an amount such as 1,200 means', () => {
  const sheet = sheetOf('Name;Delivery days;Deliver\nA;Mon;1,200');
  expect(read(sheet).questions).toMatchObject([{ about: 'decimal', example: '1,200', line: 2 }]);
  const amountWith = (decimal) =>
    readCustomerSheet(sheet, matchBookColumns(sheet), { answers: { decimal }, today: '2026-03-02' }).customers[0]
      .standingOrders[0].deliver;
  expect(['.', ','].map(amountWith)).toEqual(['1200', '1.2']);
});

it('names each value that it leaves out, and keeps the rest of the row', () => {
  const text = `Name,Lat,Lon,Service,Opening hours,Delivery days,Every how many weeks,First day
A,north,2,long,mornings?,Mon,2,
B,0,0,,,often,,
C,,,,,Mon,,01/02/2026
,,,5,,,,`;
  const { customers, faults } = read(sheetOf(text));
  expect(customers).toMatchObject(['A', 'B', 'C'].map((name) => ({ name, place: null, standingOrders: [] })));
  expect(faults.map(({ line, column, problem }) => `${line}:${column} ${problem}`)).toEqual([
    ...['2:1 point', '2:3 minutes', '2:4 hours', '2:6 no-start'],
    ...['3:1 point', '3:5 days', '4:7 date', '5:0 nobody'],
  ]);
});
