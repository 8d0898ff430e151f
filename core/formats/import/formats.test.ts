import { strToU8, zipSync } from 'fflate';
import { expect, it, vi } from 'vitest';
import { readInputFiles } from './index.ts';
import { sheetsOfWorkbook } from './workbook-sheets.ts';

const read = vi.hoisted(() => vi.fn());

vi.mock('./formats.ts', async (original) => ({
  IMPORTS: {
    xls: { takes: 'bytes', recognises: (head) => head.startsWith('\xd0\xcf\x11\xe0'), read },
    ods: { takes: 'bytes', recognises: (head) => head.includes('opendocument.spreadsheet'), read },
    gpx: { takes: 'text', recognises: (text) => text.includes('<gpx'), read },
    ...(await original()).IMPORTS,
  },
}));

it.each([
  ['depots.xls', Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0)],
  ['depots.ods', zipSync({ mimetype: strToU8('application/vnd.oasis.opendocument.spreadsheet') }, { level: 0 })],
  ['depots.gpx', Buffer.from('\ufeff<?xml version="1.0"?><gpx/>', 'utf16le')],
])('needs only an entry to read %s, a kind that is otherwise refused', async (name, bytes) => {
  const data = ['Name Lon Lat', 'Yard 2.3 48.8'].map((row) => row.split(' '));
  read.mockImplementation(async (file, stem) => sheetsOfWorkbook(file.name, stem, [{ sheet: 'Sheet1', data }]));
  const { scenario } = await readInputFiles([{ name, bytes }]);
  expect(scenario.tables.depots).toMatchObject([{ attributes: { Name: 'Yard' }, geometry: { x: 2.3, y: 48.8 } }]);
});
