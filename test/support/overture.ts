// A stand-in for Overture. The catalogue is laid out as OvertureMaps/stac writes it (src/overture_stac/overture_stac.py),
// and the columns are those of OvertureMaps/schema (schema/addresses/address.yaml), packed with Zstandard.
import { createServer } from 'node:http';
import { parquetWriteBuffer } from 'hyparquet-writer';

const RELEASE = '2026-10-21.0';
const FOLDER = `/${RELEASE}/addresses/address`;
const text = (name) => ({ name, type: 'BYTE_ARRAY', converted_type: 'UTF8', repetition_type: 'OPTIONAL' });
const list = (name, fields) => [
  { name, converted_type: 'LIST', repetition_type: 'OPTIONAL', num_children: 1 },
  { name: 'list', repetition_type: 'REPEATED', num_children: 1 },
  { name: 'element', repetition_type: 'OPTIONAL', num_children: fields.length },
  ...fields.map(text),
];
const SCHEMA = [
  { name: 'root', num_children: 7 },
  text('id'),
  { name: 'bbox', repetition_type: 'OPTIONAL', num_children: 4 },
  ...['xmin', 'xmax', 'ymin', 'ymax'].map((name) => ({ name, type: 'FLOAT', repetition_type: 'OPTIONAL' })),
  ...['street', 'number', 'postcode'].map(text),
  ...list('address_levels', ['value']),
  ...list('sources', ['dataset', 'license']),
];

/** A Zstandard frame of raw blocks (RFC 8878), since Node 20 has no compressor. */
function zstdFrame(bytes: Uint8Array): Uint8Array {
  const parts = [Buffer.from([0x28, 0xb5, 0x2f, 0xfd, 0xa0]), Buffer.from(Uint32Array.of(bytes.length).buffer)];
  for (let start = 0; start < bytes.length; start += 65_536) {
    const block = bytes.subarray(start, start + 65_536);
    const header = (block.length << 3) | Number(start + block.length === bytes.length);
    parts.push(Buffer.from(Uint32Array.of(header).buffer, 0, 3), Buffer.from(block));
  }
  return Buffer.concat(parts);
}

export function overtureFile(houses, rowGroupSize: number): Buffer {
  const columns = {
    id: (_, at) => `id-${at}`,
    bbox: ({ point: [x, y] }) => ({ xmin: x, xmax: x, ymin: y, ymax: y }),
    street: ({ street }) => street,
    number: ({ number }) => number,
    postcode: ({ postcode = null }) => postcode,
    address_levels: ({ city = null }) => [{ value: 'XX' }, { value: city }],
    sources: () => [{ dataset: 'Town hall', license: 'CC0-1.0' }],
  };
  const columnData = Object.entries(columns).map(([name, cell]) => ({ name, data: houses.map(cell) }));
  return Buffer.from(
    parquetWriteBuffer({ columnData, schema: SCHEMA, rowGroupSize, codec: 'ZSTD', compressors: { ZSTD: zstdFrame } }),
  );
}

/** `state.cuts` ranges are cut off. It also has an item of the South Pole, whose file must not be asked for. */
export async function serveOverture(file: Buffer) {
  const state = { cuts: 0, hasRanges: true, bytesSent: 0 };
  const server = createServer(({ url, method, headers }, response) => {
    const item = (bbox, name) => ({ type: 'Feature', bbox, assets: { aws: { href: `${host}/${name}.zstd.parquet` } } });
    const json = {
      '/catalog.json': {
        type: 'Catalog',
        latest: RELEASE,
        links: [{ rel: 'child', href: `./${RELEASE}/catalog.json` }],
      },
      [`${FOLDER}/collection.json`]: {
        links: [
          { rel: 'root', href: '../../catalog.json' },
          ...['00000', '00001'].map((id) => ({ rel: 'item', href: `./${id}/${id}.json` })),
        ],
      },
      [`${FOLDER}/00000/00000.json`]: item([-180, -90, 180, -80], 'part-00000'),
      [`${FOLDER}/00001/00001.json`]: item([-180, -80, 180, 80], 'part-00001'),
    }[url];
    response.setHeader('Access-Control-Allow-Origin', '*').setHeader('Access-Control-Allow-Headers', 'range');
    if (json || method === 'OPTIONS') return response.end(JSON.stringify(json));
    if (url !== '/part-00001.zstd.parquet') return response.writeHead(404).end();
    const range = state.hasRanges && /(\d+)-(\d+)/.exec(headers.range ?? '');
    if (!range) return response.writeHead(200, { 'Content-Length': file.length }).end(file);
    const part = file.subarray(Number(range[1]), Number(range[2]) + 1);
    state.bytesSent += part.length;
    response.writeHead(206, { 'Content-Length': part.length });
    if (state.cuts-- > 0) response.write(part.subarray(0, part.length >> 1), () => response.destroy());
    else response.end(part);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const host = `http://127.0.0.1:${server.address().port}`;
  const close = () => {
    server.closeAllConnections();
    server.close();
  };
  return { catalogue: `${host}/catalog.json`, state, close };
}
