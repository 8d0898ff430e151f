import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { expect, onTestFinished, test } from 'vitest';
import { loadRegion } from './roads.ts';

test('a region opens from its URL, and a missing one is named', async () => {
  const sample = readFileSync(new URL('../../test/samples/town-v1.region', import.meta.url));
  const server = createServer(({ url }, response) => response.writeHead(url === '/town' ? 200 : 404).end(sample));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  const host = `http://127.0.0.1:${server.address().port}`;
  expect((await loadRegion(`${host}/town`)).info.name).toBe('Town');
  await expect(loadRegion(`${host}/gone`)).rejects.toMatchObject({ code: 'refused', fileName: `${host}/gone` });
});
