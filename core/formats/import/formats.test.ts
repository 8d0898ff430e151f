import { expect, it, vi } from 'vitest';
import { sheetOfGrid } from './grid.ts';
import { readInputFiles } from './index.ts';

const read = vi.hoisted(() => vi.fn());

vi.mock('./formats.ts', async (original) => ({
  IMPORTS: {
    sqlite: { takes: 'bytes', recognises: (head) => head.startsWith('SQLite format'), read },
    gpx: { takes: 'text', recognises: (text) => text.includes('<gpx'), read },
    ...(await original()).IMPORTS,
  },
}));

it.each([
  ['depots.db', Buffer.from('SQLite format 3')],
  ['depots.gpx', Buffer.from('\ufeff<?xml version="1.0"?><gpx/>', 'utf16le')],
])('needs only an entry to read %s, a kind that is otherwise refused', async (name, bytes) => {
  const data = ['Name Lon Lat', 'Yard 2.3 48.8'].map((row) => row.split(' '));
  read.mockImplementation(async (file, stem) => [sheetOfGrid(file.name, stem, data)]);
  const { scenario } = await readInputFiles([{ name, bytes }]);
  expect(scenario.tables.depots).toMatchObject([{ attributes: { Name: 'Yard' }, geometry: { x: 2.3, y: 48.8 } }]);
});
