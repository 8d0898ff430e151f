// A stand-in for SliceOSM, after main.go and README.md of github.com/SliceOSM/sliceosm-api (commits 312e544, 0536107):
// POST /api/ answers 201 and a bare UUID, 400 past its limit of nodes and 503 when its queue is full; GET /api/UUID
// gives the progress, all zeros until the job starts and for ever if it fails; files are served apart, under /files/.
// The API allows any origin, and answers no preflight.
import { once } from 'node:events';
import { createServer, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';

const UUID = '0b0e7d0c-5c1e-4f5a-9d55-3a8f0f6f2a11';
const CORS = { 'Access-Control-Allow-Origin': '*' };
const NOT_BEGUN = {
  CellsTotal: 0,
  CellsProg: 0,
  NodesTotal: 0,
  NodesProg: 0,
  ElemsTotal: 0,
  ElemsProg: 0,
  SizeBytes: 0,
};

export interface SliceMock {
  url: string;
  extract: Uint8Array;
  trouble: 'none' | 'too-many-nodes' | 'queue-full' | 'never-done' | 'no-cors' | 'cut-off' | 'huge' | 'web-page';
  /** As posted: south, west, north, east. */
  boxes: number[][];
  close(): void;
}

export async function mockSlice(extract: Uint8Array): Promise<SliceMock> {
  let polls = 0;
  const submit = (body: string, response: ServerResponse): unknown => {
    const { RegionType, RegionData } = JSON.parse(body);
    if (RegionType !== 'bbox' || RegionData.length < 4) return response.writeHead(400, CORS).end();
    mock.boxes.push(RegionData);
    polls = 0;
    if (mock.trouble === 'too-many-nodes')
      return response.writeHead(400, CORS).end('Error: the limit of nodes was exceeded.');
    if (mock.trouble === 'web-page') return response.writeHead(200, CORS).end('<html>Log in to this network</html>');
    return mock.trouble === 'queue-full'
      ? response.writeHead(503, CORS).end()
      : response.writeHead(201, CORS).end(UUID);
  };
  const server = createServer(async (request, response) => {
    const route = `${request.method} ${request.url}`;
    if (route === 'POST /api/') return submit(Buffer.concat(await request.toArray()).toString(), response);
    if (route === `GET /api/${UUID}`) {
      const Complete = mock.trouble !== 'never-done' && polls++ > 0;
      const SizeBytes = Complete ? (mock.trouble === 'huge' ? 2e9 : mock.extract.length) : 0;
      return response.writeHead(200, CORS).end(JSON.stringify({ ...NOT_BEGUN, SizeBytes, Complete }));
    }
    if (route !== `GET /files/${UUID}.osm.pbf`) return response.writeHead(404).end();
    response.writeHead(200, mock.trouble === 'no-cors' ? {} : CORS);
    response.end(mock.trouble === 'cut-off' ? mock.extract.subarray(0, 200) : mock.extract);
  });
  // A test may block this thread for seconds. An idle connection would then be closed just as it is used again.
  server.keepAliveTimeout = 0;
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const mock: SliceMock = {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    extract,
    trouble: 'none',
    boxes: [],
    close: () => server.close().closeAllConnections(),
  };
  return mock;
}
