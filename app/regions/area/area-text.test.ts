import { expect, test } from 'vitest';
import { kilometresAcross } from '../../../core/areas/box.ts';
import { readArea } from './area-text.ts';

test.each(['2.3, 48.8, 2.4, 48.9', '2.3,48.8,2.4,48.9', ' 2.3 48.8 2.4 48.9 ', '2,3; 48,8; 2,4; 48,9'])(
  'the box %s',
  (text) => {
    expect(readArea(text)).toEqual([2.3, 48.8, 2.4, 48.9]);
  },
);

test.each([
  '-34.9, -56.2',
  '−34,9 −56,2',
  'https://www.openstreetmap.org/#map=13/-34.9/-56.2',
  'https://www.google.com/maps/place/Montevideo/@-34.9,-56.2,12z/data=1',
  'geo:-34.9,-56.2',
])('a square of 6 km round %s', (text) => {
  const box = readArea(text);
  expect([(box[0] + box[2]) / 2, (box[1] + box[3]) / 2, ...kilometresAcross(box)]).toEqual(
    [-56.2, -34.9, 6, 6].map((value) => expect.closeTo(value)),
  );
});

test.each(['', 'Paris', '48.8', '1, 2, 3', '2.4, 48.8, 2.3, 48.9', '120, 30', 'a, b'])('"%s" is no area', (text) => {
  expect(readArea(text)).toBeNull();
});
