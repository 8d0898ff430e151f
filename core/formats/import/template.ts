// A workbook to fill in: a sheet for each table, and one that says what each column means.
import writeXlsxFile, { type Row, type Sheet } from 'write-excel-file/universal';
import { coreMessages, type Language } from '../../i18n/index.ts';
import { type Field, TABLES, type Table } from '../../scenario/fields/index.ts';
import { TABLE_NAMES } from '../../scenario/types.ts';
import { UNIT_SYMBOLS, type Units } from '../../scenario/units.ts';
import { LATITUDE, LONGITUDE } from '../plan-headers.ts';
import { ADDRESS, HELP_TITLE } from './template-labels.ts';

interface Column {
  header: string;
  help: string;
}

function headerOf({ label, unit }: Field, language: Language, units: Units): string {
  const per = unit === 'moneyPerDuration' || unit === 'moneyPerDistance' ? '/' : '';
  const stated =
    unit === 'duration' || unit === 'moneyPerDuration'
      ? units.time
      : unit === 'distance' || per
        ? units.distance
        : null;
  return stated ? `${label[language]} (${per}${UNIT_SYMBOLS[stated]})` : label[language];
}

function columnsOf({ fields, geometry }: Table, language: Language, units: Units): Column[] {
  const words = coreMessages.in(language).template;
  const [first, ...others] = fields
    .toSorted((a, b) => Number(b.common ?? false) - Number(a.common ?? false))
    .map((field) => {
      const choices = field.choices?.map(({ value, label }) => ` ${value}: ${label[language]}.`).join('') ?? '';
      return { header: headerOf(field, language, units), help: field.help(language) + choices };
    });
  const place =
    geometry === 'point' ? [ADDRESS, LONGITUDE, LATITUDE].map((label) => label[language]) : geometry ? ['WKT'] : [];
  return [
    first,
    ...place.map((header) => ({ header, help: geometry === 'point' ? words.place : words.shape })),
    ...others,
  ];
}

function headerRow(headers: string[]): Row {
  return headers.map((value) => ({ value, fontWeight: 'bold', backgroundColor: '#e8edf5' }));
}

/** Each header states its unit, so the filled workbook means the same in any scenario. */
export function templateWorkbook(language: Language, units: Units): Promise<Blob> {
  const words = coreMessages.in(language).template;
  const tables = TABLE_NAMES.map((name) => ({
    sheet: TABLES[name].label[language],
    columns: columnsOf(TABLES[name], language, units),
  }));
  const sheets: Sheet<Blob>[] = tables.map(({ sheet, columns }) => ({
    sheet,
    data: [headerRow(columns.map(({ header }) => header))],
    columns: columns.map(({ header }) => ({
      width: Math.max(header === ADDRESS[language] ? 36 : 14, header.length + 3),
    })),
    stickyRowsCount: 1,
  }));
  const help = tables.flatMap(({ sheet, columns }) => columns.map((column) => [sheet, column.header, column.help]));
  sheets.push({
    sheet: HELP_TITLE[language],
    data: [headerRow([words.sheet, words.column, words.meaning]), ...help],
    columns: [{ width: 22 }, { width: 38 }, { width: 130 }],
    stickyRowsCount: 1,
  });
  return writeXlsxFile(sheets).toBlob();
}
