import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { describe, expect, onTestFinished, test } from 'vitest';
import { bytesSource, openRegion, verifyRegion } from './open.ts';
import { blobSource, httpSource } from './sources.ts';

const sample = readFileSync(new URL('../../../test/samples/town-v1.region', import.meta.url));
const changed = (index, value) => Uint8Array.from(sample, (byte, other) => (other === index ? value : byte));
const firstTile = await (await openRegion(bytesSource(sample))).readStreets(0);

test.each([
  ['empty', new Uint8Array()],
  ['not-region', new TextEncoder().encode('<osm></osm>')],
  ['cut-off', sample.subarray(0, 12)],
  ['cut-off', sample.subarray(0, 60)],
  ['cut-off', sample.subarray(0, -1)],
  ['newer', changed(8, 3)],
  ['damaged', changed(40, ~sample[40])],
])('a region file that is %s (%#)', async (code, bytes) => {
  await expect(openRegion(bytesSource(bytes), 'a.region')).rejects.toMatchObject({ code, fileName: 'a.region' });
});

test('damage deep in the file is found by verifying it', async () => {
  const source = bytesSource(changed(sample.length - 10, ~sample.at(-10)));
  expect((await openRegion(source)).info.name).toBe('Town');
  await expect(verifyRegion(source)).rejects.toMatchObject({ code: 'damaged' });
});

test('a Blob serves as well as bytes', async () => {
  expect(await (await openRegion(blobSource(new Blob([sample])))).readStreets(0)).toEqual(firstTile);
});

describe('over HTTP', () => {
  async function host(answer) {
    const sent = [];
    const server = createServer((request, response) => {
      const [start, end] = request.headers.range.match(/\d+/g).map(Number);
      const [status, body] = answer(start, end + 1);
      sent.push(body.length);
      response.writeHead(status).end(body);
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    onTestFinished(() => server.close().closeAllConnections());
    return { sent, source: httpSource(`http://127.0.0.1:${server.address().port}/town.region`) };
  }
  const ranges = (file) => (start, end) => (start < file.length ? [206, file.subarray(start, end)] : [416, '']);

  test('a tile is read alone', async () => {
    const { sent, source } = await host(ranges(sample));
    expect(await (await openRegion(source)).readStreets(0)).toEqual(firstTile);
    expect(sent.reduce((sum, length) => sum + length)).toBeLessThan(sample.length / 2);
  });

  test('a host that ignores Range is asked once', async () => {
    const { sent, source } = await host(() => [200, sample]);
    expect(await (await openRegion(source)).readStreets(0)).toEqual(firstTile);
    expect(sent).toEqual([sample.length]);
  });

  test('a missing file and a short one are told apart', async () => {
    await expect(openRegion((await host(() => [404, 'No'])).source)).rejects.toMatchObject({
      code: 'refused',
      detail: '404',
    });
    await expect(openRegion((await host(ranges(sample.subarray(0, -5)))).source)).rejects.toMatchObject({
      code: 'cut-off',
    });
  });
});
