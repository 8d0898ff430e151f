// The answers have the shapes given in komoot/photon (docs/api-v1.md), pelias/documentation (response.md and
// result_quality.md), osm-search/Nominatim (docs/api/Output.md) and addok/addok (docs/api.md), which Géoplateforme runs.
import { createServer } from 'node:http';
import { afterAll, expect, test } from 'vitest';
import { lookUpOnline, searchUrl } from './look-up.ts';

let replies = [];
let asked = [];
const server = createServer(({ url }, response) => {
  asked.push({ url: new URL(url, host), ms: performance.now() });
  const [status, body, headers] = replies.length > 1 ? replies.shift() : replies[0];
  response.writeHead(status, headers).end(typeof body === 'string' ? body : JSON.stringify(body));
});
await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
const host = `http://127.0.0.1:${server.address().port}`;
afterAll(() => server.close());

const LINE = '8 bd du Port, Amiens';
const collection = (properties, coordinates = [2.29, 49.89]) => ({
  type: 'FeatureCollection',
  features: [{ type: 'Feature', properties, geometry: { type: 'Point', coordinates } }],
});
const HOUSE = { housenumber: '8', street: 'Boulevard du Port', city: 'Amiens' };
const PLACE = { lon: '2.29', lat: '49.89', address: { house_number: '8', road: 'Boulevard du Port', town: 'Amiens' } };

async function lookUp(service, given, lines = [LINE], perSecond = 1000) {
  [replies, asked] = [given, []];
  const matches = [];
  const listener = { onMatch: (_, match) => matches.push(match), signal: new AbortController().signal };
  const region = { bounds: [2.2, 49.8, 2.4, 50], country: 'FR' };
  const error = await lookUpOnline(lines, { service, url: host, key: 'k', perSecond }, region, listener).catch(
    (failure) => failure,
  );
  return { matches, error };
}

test.each([
  ['geoplateforme', '/search', { q: LINE }, collection({ ...HOUSE, type: 'housenumber', score: 0.9 }), 'found-online'],
  ['photon', '/api', { q: LINE, bbox: '2.2,49.8,2.4,50' }, collection(HOUSE), 'found-online'],
  [
    'pelias',
    '/v1/search',
    { text: LINE, api_key: 'k' },
    collection({ ...HOUSE, locality: 'Amiens', match_type: 'interpolated' }),
    'number-range',
  ],
  [
    'nominatim',
    '/search',
    { q: LINE, key: 'k', bounded: '1' },
    [{ ...PLACE, class: 'building', osm_type: 'way' }],
    'found-online',
  ],
  [
    'nominatim',
    '/search',
    { format: 'json' },
    [{ ...PLACE, class: 'place', type: 'house', osm_type: 'way' }],
    'number-range',
  ],
])('%s is asked and read', async (service, path, parameters, answer, doubt) => {
  const { matches } = await lookUp(service, [[200, answer]]);
  expect(asked[0].url.pathname).toBe(path);
  expect(Object.fromEntries(asked[0].url.searchParams)).toMatchObject(parameters);
  const best = { label: '8 Boulevard du Port, Amiens', point: [2.29, 49.89] };
  expect(matches).toMatchObject([{ status: 'doubtful', doubt, isOnStreet: true, best }]);
});

test('another street or town is not the right street, and an answer off the map is none', async () => {
  const answers = [
    collection({ ...HOUSE, street: 'Rue du Pont' }),
    collection({ ...HOUSE, city: 'Rivery' }),
    collection(HOUSE, [3.6, 43.4]),
  ];
  const { matches } = await lookUp(
    'photon',
    answers.map((answer) => [200, answer]),
    [LINE, `${LINE} `, `${LINE}.`],
  );
  expect(matches).toMatchObject([{ isOnStreet: false }, { isOnStreet: false }, { status: 'none' }]);
});

test('each line is sent once, within the rate', async () => {
  await lookUp('photon', [[200, collection(HOUSE)]], ['a', 'b', 'a'], 10);
  expect(asked).toHaveLength(2);
  expect(asked[1].ms - asked[0].ms).toBeGreaterThan(95);
});

test('a 429 is waited out, and one that lasts keeps what was found', async () => {
  const [found, busy] = [
    [200, collection(HOUSE)],
    [429, 'Too Many Requests', { 'Retry-After': '0' }],
  ];
  const { matches, error } = await lookUp('photon', [busy, found, busy], ['a', 'b', 'c']);
  expect([matches.length, error.code, asked.length]).toEqual([1, 'busy', 5]);
  expect((await lookUp('photon', [[429, '', { 'Retry-After': '3600' }]])).error.code).toBe('busy');
  expect(asked).toHaveLength(1);
});

test.each([
  [403, '', 'bad-key'],
  [500, '', 'refused'],
  [400, '', 'refused'],
  [200, '<html>', 'odd-answer'],
])('status %i with "%s" is %s', async (status, body, code) => {
  expect((await lookUp('pelias', [[status, body]])).error.code).toBe(code);
});

test('a public server that forbids this use is refused before any request', () => {
  expect(() => searchUrl({ service: 'photon', url: 'https://photon.komoot.io/api', key: '' })).toThrow('forbid');
});
