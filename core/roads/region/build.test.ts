import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { gzipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { generateMap } from '../../../bench/region/generated-map.ts';
import { PbfFileWriter } from '../../../bench/region/pbf-writer.ts';
import { regionOf } from '../../../test/support/regions.ts';
import { at, node, osm, relation, street, TOWN, way } from '../../../test/support/town.ts';
import { OsmXmlParser } from '../osm/xml-parser.ts';
import { buildRegion } from './build.ts';
import { bytesSource, openRegion } from './open.ts';
import type { Region } from './types.ts';

const encode = (text) => new TextEncoder().encode(text);

function toPbf(xml) {
  const writer = new PbfFileWriter();
  new OsmXmlParser(writer).write(xml);
  return writer.finish();
}

/** Segments as "name from>to", with each end as metres "east,north", and rules as lists of those. */
async function streetsOf(region: Region) {
  const tiles = await Promise.all(region.info.tiles.map((tile) => region.readStreets(tile.id)));
  const [origin, metre] = [at(0, 0), at(1000, 1000).map((degrees, axis) => (degrees - at(0, 0)[axis]) / 1000)];
  const segments = [];
  for (const tile of tiles) {
    const spot = (point) =>
      [tile.lon, tile.lat]
        .map((axis, index) => Math.round((axis[point] / 1e7 - origin[index]) / metre[index]) + 0)
        .join();
    tile.segmentId.forEach((id, index) => {
      segments[id] =
        `${tile.tagSets[tile.tagSet[index]].name} ${spot(tile.firstPoint[index])}>${spot(tile.firstPoint[index + 1] - 1)}`;
    });
  }
  const rules = tiles.flatMap((tile) => tile.turnRules).map((rule) => rule.segments.map((id) => segments[id]));
  return { tiles, segments: segments.toSorted(), rules };
}

const TOWN_SEGMENTS = [
  'Grande Rue 0,0>1000,0',
  'Quai Est 1000,0>1200,0',
  'Quai Ouest -200,0>0,0',
  'Rue Haute 0,0>1000,0',
];

async function expectTown(region: Region) {
  const { tiles, segments, rules } = await streetsOf(region);
  expect(segments).toEqual(TOWN_SEGMENTS);
  expect(rules).toEqual([['Grande Rue 0,0>1000,0', 'Rue Haute 0,0>1000,0']]);
  expect(tiles.flatMap((tile) => tile.turnRules)[0].tags).toEqual({
    type: 'restriction',
    restriction: 'no_left_turn',
    except: 'bus',
  });
  expect(tiles.flatMap((tile) => tile.tagSets)).toContainEqual(
    street('Grande Rue', { maxspeed: '30', 'maxweight:conditional': '3.5 @ (22:00-06:00)' }),
  );
  expect(tiles.flatMap((tile) => [...tile.junctionTags.values()])).toContainEqual({ highway: 'traffic_signals' });
  const addresses = (await Promise.all(region.info.tiles.map((tile) => region.readAddresses(tile.id)))).flat();
  expect(
    addresses
      .filter(({ name }) => name)
      .map(({ kind, name, houseNumber }) => [kind, name, houseNumber])
      .sort(),
  ).toEqual([
    ['place', 'Sainte-Éloïse', ''],
    ['shop', 'Le Fournil', '12'],
  ]);
  expect(region.info).toMatchObject({ country: 'FR', drivesOnLeft: false });
}

describe('every form of one extract gives the same town', () => {
  const xml = osm(TOWN);
  const half = xml.length >> 1;
  const forms = {
    XML: xml,
    PBF: toPbf(xml),
    'gzipped XML': gzipSync(encode(xml)),
    'gzip in two members': Buffer.concat([gzipSync(encode(xml.slice(0, half))), gzipSync(encode(xml.slice(half)))]),
    'XML after a mark and a blank line': `\ufeff\r\n${xml}`,
    'UTF-16': Buffer.from(`\ufeff${xml}`, 'utf16le'),
    'Latin-1': Buffer.from(xml.replace('UTF-8', 'ISO-8859-1'), 'latin1'),
    'two copies joined': osm([...TOWN.slice(0, -1), ...TOWN]),
    'an editor’s new and deleted elements': osm([
      ...TOWN,
      way(7, [1, 6], street('Gone')).replace('<way', '<way action="delete"'),
    ]).replace(/(id|ref)="/g, '$1="-'),
    'ids past 32 bits': toPbf(xml.replace(/(id|ref)="/g, '$1="9876543210')),
  };
  test.each(Object.entries(forms))('%s', async (_, extract) => expectTown(await regionOf(extract)));

  test('in any order', async () => {
    const shuffled = fc.shuffledSubarray(TOWN, { minLength: TOWN.length });
    const holds = fc.asyncProperty(shuffled, fc.boolean(), async (elements, isPbf) =>
      expectTown(await regionOf(isPbf ? toPbf(osm(elements)) : osm(elements))),
    );
    await fc.assert(holds, { seed: 1, numRuns: 8 });
  });

  test('with the same id, which another map does not share', async () => {
    const [first, second, other] = await Promise.all(
      [xml, forms.PBF, xml.replace('Quai Ouest', 'Quai Sud')].map((extract) => regionOf(extract)),
    );
    expect(second.info.id).toBe(first.info.id);
    expect(other.info.id).not.toBe(first.info.id);
  });
});

test('a region file of the first format still opens', async () => {
  const region = await openRegion(
    bytesSource(readFileSync(new URL('../../../test/samples/town-v1.region', import.meta.url))),
  );
  await expectTown(region);
  expect(region.info).toMatchObject({ version: 1, name: 'Town' });
  expect(await region.readMapTile(14, 8283, 5695)).not.toBeNull();
});

describe('segments', () => {
  const row = [0, 100, 200, 300, 400, 500].map((east, index) => node(index + 1, east, 0));
  const segmentsOf = async (elements, options = {}) =>
    (await streetsOf(await regionOf(osm(elements), options))).segments;

  test('a way is split at a missing node, not bridged', async () => {
    expect(await segmentsOf([...row, way(1, [99, 1, 2, 98, 4, 4, 5, 97, 6], street('A'))])).toEqual([
      'A 0,0>100,0',
      'A 300,0>400,0',
    ]);
  });

  test('barriers and limits cut a way, and crossings and signals do not', async () => {
    const marks = [
      {},
      { barrier: 'bollard' },
      { highway: 'crossing', bicycle: 'no' },
      { highway: 'traffic_signals' },
      { maxheight: '3' },
      {},
    ];
    const nodes = marks.map((tags, index) => node(index + 1, index * 100, 0, tags));
    expect(await segmentsOf([...nodes, way(1, [1, 2, 3, 4, 5, 6], street('A'))])).toEqual([
      'A 0,0>100,0',
      'A 100,0>400,0',
      'A 400,0>500,0',
    ]);
  });

  test('steps, works and ferries are kept, and plans and fences are not', async () => {
    const kinds = [
      { highway: 'steps' },
      { highway: 'construction' },
      { route: 'ferry' },
      { highway: 'proposed' },
      { barrier: 'fence' },
    ];
    const ways = kinds.map((tags, index) =>
      way(index + 1, [index + 1, index + 2], { ...tags, name: Object.values(tags)[0] }),
    );
    expect(await segmentsOf([...row, ...ways])).toEqual([
      'construction 100,0>200,0',
      'ferry 200,0>300,0',
      'steps 0,0>100,0',
    ]);
  });

  test('a way with a duration knows its whole length', async () => {
    const { tiles } = await streetsOf(
      await regionOf(osm([...row, way(1, [1, 3, 6], { route: 'ferry', duration: '00:10' })])),
    );
    expect(tiles[0].tagSets).toEqual([{ route: 'ferry', duration: '00:10', way_metres: '500' }]);
  });

  test('a box keeps each street up to its first node outside', async () => {
    const bbox = [...at(150, -50), ...at(250, 50)];
    expect(await segmentsOf([...row, way(1, [1, 2, 3, 4, 5, 6], street('A'))], { bbox })).toEqual(['A 100,0>300,0']);
  });

  test('London drives on the left', async () => {
    const xml = osm([
      '<node id="1" lon="-0.1" lat="51.5"/>',
      '<node id="2" lon="-0.11" lat="51.5"/>',
      way(1, [1, 2], street('A')),
    ]);
    expect((await regionOf(xml)).info).toMatchObject({ country: 'GB', drivesOnLeft: true });
  });

  test('tiles name each other at exactly the junctions that they share', async () => {
    const region = await regionOf(generateMap(0.04).pbf);
    const { tiles, segments } = await streetsOf(region);
    const touched = tiles.map((tile) => new Set([...tile.fromJunction, ...tile.toJunction]));
    expect(tiles.length).toBeGreaterThan(3);
    expect(tiles.flatMap((tile) => [...tile.segmentId])).toEqual(segments.map((_, id) => id));
    tiles.forEach((tile, id) => {
      const others = (junction) => [...touched.keys()].filter((other) => other !== id && touched[other].has(junction));
      const shared = [...touched[id]]
        .map((junction) => [junction, others(junction)])
        .filter(([, list]) => list.length > 0);
      expect(Object.fromEntries(tile.borderJunctions)).toEqual(Object.fromEntries(shared));
      const [west, , east] = region.info.tiles[id].bounds;
      expect([west, east]).toEqual([Math.min(...tile.lon) * 1e-7, Math.max(...tile.lon) * 1e-7]);
    });
  });
});

describe('turn rules', () => {
  const cross = [
    node(1, 0, 0),
    node(2, -100, 0),
    node(3, 100, 0),
    node(4, 0, 100),
    node(5, 0, -100),
    node(6, 200, 0),
    node(7, 300, 0),
    node(8, 100, 100),
    node(9, 300, 100),
  ];
  const rulesOf = async (ways, members, restriction) =>
    (await streetsOf(await regionOf(osm([...cross, ...ways, relation(members, { type: 'restriction', restriction })]))))
      .rules;

  test('via ways that are listed backwards, drawn backwards and cut by a side street', async () => {
    const ways = [
      way(1, [4, 1], street('In')),
      way(2, [6, 3, 1], street('B')),
      way(3, [6, 7], street('C')),
      way(4, [9, 7], street('Out')),
      way(5, [3, 8], street('Side')),
    ];
    expect(await rulesOf(ways, ['way 4 to', 'way 3 via', 'way 2 via', 'way 1 from'], 'no_u_turn')).toEqual([
      ['In 0,100>0,0', 'B 100,0>0,0', 'B 200,0>100,0', 'C 200,0>300,0', 'Out 300,100>300,0'],
    ]);
  });

  test.each([
    ['no_left_turn', 'Across -100,0>0,0'],
    ['only_right_turn', 'Across 0,0>100,0'],
  ])('%s onto a way that runs through the junction', async (restriction, exit) => {
    const ways = [way(1, [5, 1], street('In')), way(2, [2, 1, 3], street('Across'))];
    expect(await rulesOf(ways, ['way 1 from', 'node 1 via', 'way 2 to'], restriction)).toEqual([
      ['In 0,-100>0,0', exit],
    ]);
  });

  test('no_entry gives a rule for each way in', async () => {
    const ways = [way(1, [5, 1], street('A')), way(2, [2, 1], street('B')), way(3, [1, 4], street('Shut'))];
    const rules = await rulesOf(ways, ['way 1 from', 'way 2 from', 'node 1 via', 'way 3 to'], 'no_entry');
    expect(rules.map(([from]) => from).sort()).toEqual(['A 0,-100>0,0', 'B -100,0>0,0']);
  });

  test.each([['way 9 via'], ['node 4 via'], ['node 99 via']])('a rule with the unusable %s is dropped', async (via) => {
    const ways = [way(1, [5, 1], street('A')), way(2, [2, 1], street('B'))];
    expect(await rulesOf(ways, ['way 1 from', via, 'way 2 to'], 'no_left_turn')).toEqual([]);
  });
});

describe('bad extracts', () => {
  const xml = encode(osm(TOWN));
  const [pbf, gzip] = [toPbf(osm(TOWN)), gzipSync(xml)];
  const refusal = (source, options = {}) =>
    buildRegion('read' in source ? source : bytesSource(source), {
      name: 'Town',
      fileName: 'town.osm',
      ...options,
    }).then(
      () => ({ code: 'built', message: '' }),
      (error) => error,
    );
  const flip = (bytes, index) => Uint8Array.from(bytes, (byte, other) => (other === index ? ~byte : byte));

  test.each([
    ['empty', new Uint8Array()],
    ['empty', encode(' \n')],
    ['foreign', encode('name,lon,lat\n')],
    ['foreign', encode('<!DOCTYPE html><html><body>404</body></html>')],
    ['foreign', encode('<?xml version="1.0"?><gpx></gpx>')],
    ['foreign', gzipSync(encode('{"type": "FeatureCollection"}'))],
    ['foreign', new Uint8Array(1000)],
    ['unsupported', encode('BZh91AY')],
    ['unsupported', encode('<osmChange></osmChange>')],
    ['damaged', flip(pbf, pbf.length - 20)],
    ['damaged', gzipSync(xml, { level: 0 }).map((byte) => (byte === 'Q'.charCodeAt(0) ? byte + 1 : byte))],
    ['damaged', encode(osm(['<node id="1" lon="2,5" lat="48"/>']))],
    ['damaged', encode(osm(['<way><nd></way>']))],
    ['no-streets', encode(osm([node(1, 0, 0)]))],
    ['incomplete', encode(osm([...TOWN, '<remark>runtime error: Query timed out</remark>']))],
  ])('%s (%#)', async (code, bytes) => {
    expect(await refusal(bytes)).toMatchObject({ code, message: expect.stringMatching(/^town\.osm .+/) });
  });

  test.each(Object.entries({ xml, pbf, gzip }))('%s cut anywhere', async (_, bytes) => {
    const lengths = [
      3,
      10,
      25,
      ...[0.3, 0.5, 0.7].map((share) => Math.floor(bytes.length * share)),
      bytes.length - 12,
      bytes.length - 3,
    ];
    const codes = await Promise.all(lengths.map(async (length) => (await refusal(bytes.subarray(0, length))).code));
    expect(codes).toEqual(lengths.map(() => 'cut-off'));
  });

  test('a huge one is refused from its first bytes, unless a box is given', async () => {
    let bytesRead = 0;
    const read = async (offset, length) => {
      bytesRead += length;
      return Uint8Array.from({ length }, (_, index) => pbf[offset + index] ?? 0xff);
    };
    expect(await refusal({ size: 3e8, read })).toMatchObject({
      code: 'too-large',
      message: expect.stringMatching(/200 MB.*--bbox/),
    });
    expect(bytesRead).toBeLessThan(100);
    expect((await refusal({ size: 3e8, read }, { bbox: [1, 47, 3, 49] })).code).toBe('damaged');
  });

  test('a box that is inside out, or elsewhere', async () => {
    expect((await refusal(xml, { bbox: [3, 47, 1, 49] })).code).toBe('bad-box');
    expect((await refusal(xml, { bbox: [47, 1, 49, 3] })).code).toBe('no-streets-in-box');
  });
});

test('progress only rises, through an unsorted file too, and a build can be stopped', async () => {
  const source = bytesSource(toPbf(osm(TOWN.toReversed())));
  const shares = [];
  await buildRegion(source, { name: 'Town', onProgress: ({ done }) => shares.push(done) });
  expect(shares).toEqual(shares.toSorted((first, second) => first - second));
  expect(shares.at(-1)).toBe(1);
  const stop = new AbortController();
  await expect(
    buildRegion(source, { name: 'Town', signal: stop.signal, onProgress: () => stop.abort() }),
  ).rejects.toMatchObject({ name: 'AbortError' });
});
