import { expect, it } from 'vitest';
import { PbfFileWriter } from '../../../bench/region/pbf-writer.ts';
import { buildRegion } from './build.ts';
import { bytesSource, openRegion } from './open.ts';

const [LON, LAT, STEP] = [20_000_000, 480_000_000, 10_000];

/** Three streets in a row. Only the nodes of the first stand in the file by themselves. */
async function build(hasLocations, bbox) {
  const file = new PbfFileWriter();
  for (const id of [1, 2]) file.node(id, LON + id * STEP, LAT, { highway: 'crossing' });
  for (const id of [1, 2, 3]) {
    const locations = { lons: [LON + id * STEP, LON + (id + 1) * STEP], lats: [LAT, LAT] };
    file.way(id, [id, id + 1], { highway: 'residential' }, hasLocations ? locations : undefined);
  }
  file.way(4, [2, 9], { highway: 'residential' });
  const bytes = await buildRegion(bytesSource(file.finish()), { name: 'Row', withoutMap: true, bbox });
  return (await openRegion(bytesSource(bytes))).info.tiles.reduce((sum, tile) => sum + tile.segmentCount, 0);
}

it.each([[undefined], [[1, 47, 3, 49]]])(
  'takes the locations on ways, and refuses a file without (%#)',
  async (bbox) => {
    expect(await build(true, bbox)).toBe(3);
    await expect(build(false, bbox)).rejects.toMatchObject({ code: 'missing-nodes' });
  },
);
