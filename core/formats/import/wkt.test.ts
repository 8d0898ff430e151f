import { expect, it } from 'vitest';
import { readWkt } from './wkt.ts';

it.each([
  'POINT(1 2)',
  ' point (1\u00a02) ',
  'POINT Z (1 2 3)',
  'POINTZ(1 2 3)',
  'POINT (1 2 3)',
  'POINT ZM (1 2 3 NaN)',
  'POINT(.1E+1 +2.)',
  'MULTIPOINT(1 2)',
  'MULTIPOINT((1 2))',
  'SRID=4326;POINT(1 2)',
  'SRID=4258;POINT(1 2)',
  'SRID=0;POINT(1 2)',
])('reads the point %j', (text) => {
  expect(readWkt(text)).toEqual({ x: 1, y: 2 });
});

it('reads lines across line breaks, and winds a hole against its area', () => {
  expect(JSON.stringify(readWkt('MultiLineString ((1 2 0,\r\n\t3 4 0), (5 6 0,7 8 0))'))).toBe(
    '{"paths":[[[1,2],[3,4]],[[5,6],[7,8]]]}',
  );
  expect(JSON.stringify(readWkt('POLYGON ((0 0, 9 0, 9 9, 0 0), (5 1, 8 1, 8 4, 5 1))'))).toBe(
    '{"rings":[[[0,0],[9,9],[9,0],[0,0]],[[5,1],[8,1],[8,4],[5,1]]]}',
  );
});

it('converts Web Mercator', () => {
  expect(readWkt('SRID=3857;POINT(111319.49 0)')).toEqual({ x: expect.closeTo(1, 6), y: 0 });
});

it.each([
  ['a decimal comma', 'LINESTRING(2,35 48,85, 2,36 48,86)'],
  ['two decimal points', 'POINT(1.2.3 4)'],
  ['a letter in a number', 'POINT(1x 2)'],
  ['a hexadecimal number', 'POINT(0x10 2)'],
  ['one number', 'POINT(1)'],
  ['two positions in a point', 'POINT(1 2, 3 4)'],
  ['a missing comma', 'LINESTRING(1 2 3 4, 5 6)'],
  ['no commas', 'LINESTRING(1 2 3 4 5 6)'],
  ['a cut end', 'LINESTRING(1 2, 3 4'],
  ['words after the shape', 'POINT(1 2) and more'],
  ['a second area outside the brackets', 'POLYGON((0 0,1 0,1 1,0 0)),((5 5,6 5,6 6,5 5))'],
  ['curves', 'CURVEPOLYGON(CIRCULARSTRING(0 0,1 1,0 0))'],
  ['a collection', 'GEOMETRYCOLLECTION(POINT(1 2))'],
  ['no positions', 'POLYGON EMPTY'],
  ['empty brackets', 'POLYGON(())'],
  ['another datum', 'SRID=4230;POINT(1 2)'],
])('refuses %s', (_, text) => {
  expect(readWkt(text)).toBeUndefined();
});
