import { expect, test } from 'vitest';
import { PbfFileWriter } from '../../../bench/region/pbf-writer.ts';
import { regionOf } from '../../../test/support/regions.ts';
import { at, osm, relation, TOWN } from '../../../test/support/town.ts';
import { OsmXmlParser } from '../osm/xml-parser.ts';

const ofKind = (kind) => TOWN.filter((element) => element.startsWith(`<${kind}`));
const [nodes, ways, rules] = ['node', 'way', 'relation'].map(ofKind);
const far = relation(['way 901 from', 'way 902 via', 'way 903 to'], { type: 'restriction', restriction: 'no_u_turn' });
const byWay = relation(['way 101 from', 'way 102 via', 'way 103 to'], {
  type: 'restriction',
  restriction: 'no_straight_on',
});

test.each([
  ['last', [...nodes, ...ways, ...rules, byWay, far]],
  ['last, and ways before nodes', [...ways, ...nodes, ...rules, byWay]],
  ['first', [far, ...rules, byWay, ...nodes, ...ways]],
  ['before their own ways', [...nodes, ...ways.slice(-1), far, ...rules, byWay, ...ways.slice(0, -1)]],
])('a cut keeps the turn rules in its box, with relations %s', async (_, elements) => {
  const bbox = [...at(-300, -300), ...at(1300, 400)];
  const writer = new PbfFileWriter();
  new OsmXmlParser(writer).write(osm(elements));
  const region = await regionOf(writer.finish(), { bbox });
  expect(region.info.id).toBe((await regionOf(osm(elements), { bbox })).info.id);
  const tiles = await Promise.all(region.info.tiles.map(({ id }) => region.readStreets(id)));
  const kept = tiles.flatMap(({ turnRules }) => turnRules.map(({ tags }) => tags.restriction));
  expect(kept.sort()).toEqual(['no_left_turn', 'no_straight_on']);
});
