import type { FileContents, InputFile, InputText } from './types.ts';

interface BinaryFormat {
  takes: 'bytes';
  /** `head` is the file's first bytes, a character each. */
  recognises(head: string): boolean;
  /** `stem` is the file's name without folders and extension, which hints at the table. Throws `ImportError`. */
  read(file: InputFile, stem: string): Promise<FileContents>;
}

/** Gets its text decoded, and gets pasted text too. */
interface TextFormat {
  takes: 'text';
  recognises(text: string, name: string): boolean;
  read(file: InputText, stem: string): Promise<FileContents>;
}

const ZIP_STARTS = ['PK\x03\x04', 'PK\x05\x06'];
const COMPOUND_FILE_START = '\xd0\xcf\x11\xe0';
const EXCEL_XML = /<(\w+:)?Workbook\s[^>]*office:spreadsheet/;
const JSON_START = /^\s*(\{|\[\s*[[{\]]|\/[/*])/;
const MARKUP_START = /^\s*<(\?xml|!doctype|html|osm|kml|gpx|table)/i;

/**
 * The first format that recognises a file reads it, so a new one goes above `zipped`, which takes any zip, and `csv`,
 * which takes any text but markup. Each reader loads when it is first used.
 */
export const IMPORTS: Record<string, BinaryFormat | TextFormat> = {
  json: {
    takes: 'text',
    recognises: (text, name) => JSON_START.test(text) || /\.(geo)?json$/i.test(name),
    read: async (file, stem) => (await import('./json.ts')).readJson(file, stem),
  },
  xls: {
    takes: 'bytes',
    recognises: (head) => head.startsWith(COMPOUND_FILE_START),
    read: async (file, stem) => (await import('./workbook/index.ts')).readXls(file, stem),
  },
  markup: {
    takes: 'text',
    recognises: (text, name) =>
      /^\s*</.test(text) && (EXCEL_XML.test(text.slice(0, 2000)) || (/\.xls$/i.test(name) && /<table/i.test(text))),
    read: async (file, stem) => (await import('./workbook/index.ts')).readMarkupWorkbook(file, stem),
  },
  zipped: {
    takes: 'bytes',
    recognises: (head) => ZIP_STARTS.some((start) => head.startsWith(start)),
    read: async (file, stem) => (await import('./workbook/index.ts')).readZippedWorkbook(file, stem),
  },
  csv: {
    takes: 'text',
    recognises: (text) => !MARKUP_START.test(text),
    read: async (file, stem) => (await import('./delimited.ts')).readDelimited(file, stem),
  },
};
