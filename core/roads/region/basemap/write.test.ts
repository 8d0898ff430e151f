import { VectorTile } from '@mapbox/vector-tile';
import { PbfReader } from 'pbf';
import { expect, test } from 'vitest';
import { regionOf } from '../../../../test/support/regions.ts';
import { at, node, osm, relation, street, TOWN, way } from '../../../../test/support/town.ts';
import { ringsContain } from '../../../geo/polygon.ts';
import { toWorld } from './mercator.ts';

/** As another reader of the format sees the tile under a point. */
async function featuresAt(region, layerName, point, zoom = 14) {
  const [x, y] = Object.values(toWorld(point)).map((share) => Math.floor(share * 2 ** zoom));
  const bytes = await region.readMapTile(zoom, x, y);
  const layer = bytes && new VectorTile(new PbfReader(bytes)).layers[layerName];
  return Array.from({ length: layer?.length ?? 0 }, (_, index) => layer.feature(index).toGeoJSON(x, y, zoom));
}

async function waterAt(region, east, north) {
  const point = at(east, north);
  const covers = ({ type, coordinates }) =>
    (type === 'Polygon' ? [coordinates] : coordinates).some(
      ([outer, ...holes]) => ringsContain([outer], point) && !holes.some((hole) => ringsContain([hole], point)),
    );
  return (
    (await featuresAt(region, 'water', point)).find(({ geometry }) => covers(geometry))?.properties.class ?? 'land'
  );
}

const square = (id, east, north, side) =>
  [
    [0, 0],
    [side, 0],
    [side, side],
    [0, side],
  ].map(([x, y], index) => node(id + index, east + x, north + y));

test('the sea lies to the right of the coast, past its ends and round an island', async () => {
  const region = await regionOf(
    osm([...TOWN, ...square(20, 400, -700, 200), way(20, [20, 21, 22, 23, 20], { natural: 'coastline' })]),
  );
  const spots = [
    [500, -300],
    [2200, -900],
    [500, -100],
    [500, -600],
  ];
  expect(await Promise.all(spots.map(([east, north]) => waterAt(region, east, north)))).toEqual([
    'sea',
    'sea',
    'land',
    'land',
  ]);
});

test('a region built without its map has the same streets', async () => {
  const [full, bare] = await Promise.all([false, true].map((withoutMap) => regionOf(osm(TOWN), { withoutMap })));
  expect(bare.info.id).toBe(full.info.id);
  expect([await waterAt(full, 500, -300), await waterAt(bare, 500, -300)]).toEqual(['sea', 'land']);
});

test('a coast drawn the wrong way round does not drown the town', async () => {
  const region = await regionOf(osm(TOWN).replace('<nd ref="8"/><nd ref="9"/>', '<nd ref="9"/><nd ref="8"/>'));
  expect(await waterAt(region, 500, 100)).toBe('land');
});

test.each([
  ['whole', [way(21, [20, 23, 22])]],
  ['with a piece outside the extract', [way(21, [23, 22])]],
])('a lake of two ways with an island, %s', async (_, rest) => {
  const lake = [
    ...square(20, 100, 400, 600),
    ...square(30, 300, 600, 100),
    way(20, [20, 21, 22]),
    ...rest,
    way(30, [30, 31, 32, 33, 30]),
  ];
  const members = ['way 30 inner', 'way 20 outer', 'way 21 outer'];
  const region = await regionOf(osm([...TOWN, ...lake, relation(members, { type: 'multipolygon', natural: 'water' })]));
  expect([await waterAt(region, 200, 900), await waterAt(region, 350, 650)]).toEqual(['inland', 'land']);
});

test('streets carry their names and direction close up, and only main roads show from afar', async () => {
  const bypass = way(30, [7, 6], street('Rocade', { highway: 'primary', oneway: '-1', ref: 'D 1' }));
  const region = await regionOf(osm([...TOWN, bypass]));
  const close = (await featuresAt(region, 'streets', at(100, 300))).find(
    ({ properties }) => properties.name === 'Rocade',
  );
  expect({ ...close.properties }).toEqual({ class: 'primary', name: 'Rocade', ref: 'D 1', oneway: true });
  const [from, to] = close.geometry.coordinates;
  expect(from[0]).toBeLessThan(to[0]);
  expect(from[1]).toBeCloseTo(at(0, 300)[1], 5);
  const far = await featuresAt(region, 'streets', at(100, 300), 9);
  expect(far.map(({ properties }) => ({ ...properties }))).toEqual([{ class: 'primary', ref: 'D 1' }]);
  expect((await featuresAt(region, 'places', at(500, 150), 11))[0].properties.name).toBe('Sainte-Éloïse');
  expect(await region.readMapTile(14, 0, 0)).toBeNull();
});
