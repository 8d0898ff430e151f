import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer, request as httpRequest } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Job, request } from '@esri/arcgis-rest-request';
import { unzipSync } from 'fflate';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { readServerSetup } from '../cli/serve.ts';
import { startServer } from '../cli/server/server.ts';
import { asRegionFile } from '../workers/node/roads.ts';
import { casePath, readCase, rowsOf, spiralRequest, tableOf } from './support/cases.ts';

const SERVICES = '/arcgis/rest/services/World';
const TASK = `${SERVICES}/VehicleRoutingProblem/GPServer/SolveVehicleRoutingProblem`;
const EXECUTE = `${SERVICES}/VehicleRoutingProblemSync/GPServer/EditVehicleRoutingProblem/execute`;
const RESULTS =
  'out_unassigned_stops out_stops out_routes out_directions solve_succeeded out_network_analysis_layer out_route_data out_result_file output_network_analysis_layer_package usage_cost';
const token = 'open sesame';
const plain = readCase('roads/plain').request;
const folder = mkdtempSync(join(tmpdir(), 'tournee-server-'));
let [server, tableHost, otherHost] = [];

/** Holds the orders, and counts who asks. */
async function startTableHost() {
  const host = { asked: 0 };
  host.server = createServer(({ url }, response) => {
    host.asked++;
    if (url === '/moved') response.writeHead(302, { Location: `http://${otherHost.name}/orders` });
    response.end(url === '/huge' ? ' '.repeat(2e6) : JSON.stringify(plain.orders));
  });
  await new Promise((resolve) => host.server.listen(0, '127.0.0.1', resolve));
  host.name = `127.0.0.1:${host.server.address().port}`;
  return host;
}

beforeAll(async () => {
  [tableHost, otherHost] = [await startTableHost(), await startTableHost()];
  mkdirSync(join(folder, 'app'));
  writeFileSync(join(folder, 'app', 'index.html'), '<title>The app</title>');
  writeFileSync(join(folder, 'private.txt'), 'Not for clients');
  const flags = `--port 0 --workers 1 --queue 2 --max-body 1 --iterations 300 --allow-url ${tableHost.name} --allow-host plan.example --allow-origin https://desk.example`;
  const setup = readServerSetup([...flags.split(' '), '--token', token]);
  const roads = await asRegionFile(casePath('roads/plain.osm'));
  server = await startServer({ ...setup, roads, appFolder: join(folder, 'app') });
});

afterAll(async () => {
  await server.close();
  for (const host of [tableHost, otherHost]) host.server.close().closeAllConnections();
  rmSync(folder, { recursive: true });
});

const form = (params) =>
  new URLSearchParams(
    Object.entries({ f: 'json', token, ...params }).map(([key, value]) => [
      key,
      typeof value === 'object' ? JSON.stringify(value) : value,
    ]),
  );
const post = async (path, params) => (await fetch(server.url + path, { method: 'POST', body: form(params) })).json();
const told = ({ messages }) => messages.map(({ description }) => description).join('\n');

/** `fetch` would tidy the path, and will not set Host. */
function rawGet(path, headers = {}) {
  return new Promise((resolve, reject) => {
    const options = { host: '127.0.0.1', port: new URL(server.url).port, path, headers };
    httpRequest(options, async (response) =>
      resolve({ status: response.statusCode, headers: response.headers, text: (await response.toArray()).join('') }),
    )
      .on('error', reject)
      .end();
  });
}

async function finished(jobId, at = server) {
  const read = async () => (await fetch(`${at.url}${TASK}/jobs/${jobId}?${form({})}`)).json();
  await expect.poll(async () => (await read()).jobStatus, { timeout: 60_000 }).not.toMatch(/ing$/);
  return read();
}

describe("Esri's client", () => {
  const submit = (params, at = server) => Job.submitJob({ url: at.url + TASK, params, authentication: token });

  it('submits a job and reads every result and input', async () => {
    const job = await submit({ ...plain, populate_directions: true, save_route_data: true, 'env:outSR': 3857 });
    const { inputs } = await finished(job.id);
    const results = await job.getAllResults();
    expect(Object.values(results).map(({ paramName }) => paramName)).toEqual(RESULTS.split(' '));
    expect(results).toMatchObject({
      out_stops: { dataType: 'GPRecordSet' },
      out_routes: { dataType: 'GPFeatureRecordSetLayer', value: { spatialReference: { wkid: 3857 } } },
      solve_succeeded: { dataType: 'GPBoolean', value: true },
      out_result_file: { dataType: 'GPDataFile', value: null },
      usage_cost: { value: { numObjects: 1, credits: 0 } },
    });
    expect(rowsOf(results.out_routes.value)[0].TotalDistance).toBeCloseTo(1200, -1);
    expect(rowsOf(results.out_directions.value).at(-1).Text).toContain('Shop');
    const zip = await (await fetch(`${results.out_route_data.value.url}?${form({})}`)).arrayBuffer();
    expect(Object.keys(unzipSync(new Uint8Array(zip)))).toContain('out_routes.geojson');
    expect(Object.keys(inputs)).not.toContain('token');
    const orders = await request(`${job.jobUrl}/${inputs.orders.paramUrl}`, { authentication: token });
    expect(orders).toEqual({ paramName: 'orders', dataType: 'GPFeatureRecordSetLayer', value: plain.orders });
  });

  it('cancels a running job and a waiting one, on a server whose queue is full', async () => {
    const setup = readServerSetup('--port 0 --workers 1 --queue 2 --time 600'.split(' '));
    const slow = await startServer({ ...setup, appFolder: folder });
    try {
      const hopeless = { ...spiralRequest(1), orders: tableOf([{ SpecialtyNames: 'crane' }]) };
      const jobs = [];
      for (const params of [spiralRequest(40), spiralRequest(40), hopeless]) jobs.push(await submit(params, slow));
      await expect(submit(hopeless, slow)).rejects.toThrow('queue of jobs is full');
      expect((await jobs[1].cancelJob()).jobStatus).toBe('esriJobCancelled');
      expect((await jobs[0].cancelJob()).jobStatus).toBe('esriJobCancelling');
      expect((await finished(jobs[0].id, slow)).jobStatus).toBe('esriJobCancelled');
      expect((await finished(jobs[2].id, slow)).jobStatus).toBe('esriJobSucceeded');
      expect((await jobs[2].getResult('solve_succeeded')).value).toBe(false);
    } finally {
      await slow.close();
    }
  });
});

describe('the synchronous route', () => {
  it('answers a form, a query, a multipart form and JSON alike', async () => {
    const multipart = new FormData();
    for (const [key, value] of form(plain)) multipart.set(key, value);
    const headers = { 'Content-Type': 'application/json', Authorization: `Bearer ${token}` };
    const reply = await post(EXECUTE, plain);
    expect(reply.results.map(({ paramName }) => paramName)).toEqual(RESULTS.split(' '));
    expect(reply.results[4].value).toBe(true);
    for (const [query, init] of [
      [`?${form(plain)}`, {}],
      ['', { method: 'POST', body: multipart }],
      ['', { method: 'POST', body: JSON.stringify(plain), headers }],
    ]) {
      expect(await (await fetch(server.url + EXECUTE + query, init)).json()).toEqual(reply);
    }
  });

  it('tells why a solve failed', async () => {
    const reply = await post(EXECUTE, readCase('fleet/error-unknown-depot').request);
    expect([reply.results[4].value, told(reply)]).toEqual([false, expect.stringContaining('Dpeot')]);
  });

  it('takes a travel mode from GetTravelModes, changed for a wide load', async () => {
    const { results } = await post(`${SERVICES}/Utilities/GPServer/GetTravelModes/execute`, {});
    const mode = JSON.parse(rowsOf(results[0].value).find(({ Name }) => Name === 'Trucking Time').TravelMode);
    mode.restrictionAttributeNames.push('Width Restriction');
    mode.attributeParameterValues.find(({ parameterName }) => parameterName === 'Vehicle Width (meters)').value = 4.5;
    const reply = await post(EXECUTE, { ...plain, travel_mode: mode, traffic: 'typical' });
    expect([reply.results[4].value, told(reply)]).toEqual([true, '']);
  });

  it('fetches tables only from the hosts that are allowed, and within the size limit', async () => {
    const from = (host, path) => post(EXECUTE, { ...plain, orders: { url: `http://${host.name}${path}` } });
    expect((await from(tableHost, '/orders')).results[4].value).toBe(true);
    expect(told(await from(otherHost, '/orders'))).toContain('--allow-url');
    expect(told(await from(tableHost, '/moved'))).toContain('--allow-url');
    expect(told(await from(tableHost, '/huge'))).toContain('limit of 1 MB');
    expect(otherHost.asked).toBe(0);
  });
});

describe('what is refused', () => {
  it.each([
    ['malformed JSON', '/submitJob', { ...plain, orders: '{"features": [' }, 400, 'orders is not valid JSON'],
    ['a table that is no JSON', '/submitJob', { ...plain, orders: 'two shops' }, 400, 'orders is not valid JSON'],
    ['deep nesting', '/submitJob', { orders: '['.repeat(50_000) }, 400, 'nested'],
    ['an oversized body', '/submitJob', { orders: 'x'.repeat(1_100_000) }, 413, '1 MB'],
    ['an unknown job', '/jobs/j0', {}, 404, 'no such job'],
    ['an unknown route', '/solve', {}, 404, 'nothing at this address'],
    ['no token', '/submitJob', { ...plain, token: '' }, 499, 'Token Required'],
    ['a wrong token', '/jobs/j0', { token: 'guess' }, 498, 'Invalid Token'],
  ])("has the service's error shape: %s", async (_, path, params, code, words) => {
    expect(await post(TASK + path, params)).toEqual({
      error: { code, message: expect.stringContaining(words), details: expect.any(Array) },
    });
  });

  it('includes other host names and other sites', async () => {
    const job = `${TASK}/jobs/j0`;
    const statusOf = async (path, headers) => (await rawGet(path, headers)).status;
    expect(await statusOf('/', { Host: 'rebound.example' })).toBe(403);
    expect(await statusOf('/', { Host: 'plan.example' })).toBe(200);
    expect(await statusOf(job, { Origin: 'https://other.example' })).toBe(403);
    expect(await statusOf(job, { Origin: 'null' })).toBe(403);
    expect(await statusOf(job, { 'Sec-Fetch-Site': 'cross-site' })).toBe(403);
    expect(await statusOf(job, { Origin: server.url })).toBe(200);
    const { headers } = await rawGet(job, { Origin: 'https://desk.example' });
    expect(headers['access-control-allow-origin']).toBe('https://desk.example');
  });

  it("includes every file but the app's own", async () => {
    expect((await rawGet('/')).text).toContain('The app');
    for (const path of ['/../private.txt', '/%2e%2e/private.txt', '/..%2fprivate.txt', '/..\\private.txt', '/%00']) {
      expect([400, 404], path).toContain((await rawGet(path)).status);
    }
  });
});

it('listens on loopback, and fetches nothing, unless told otherwise', () => {
  expect(readServerSetup([])).toMatchObject({ host: '127.0.0.1', tableHosts: [], origins: [] });
});

it('gives its traffic to the requests that set none', async () => {
  const setup = readServerSetup(['--port', '0', '--workers', '1', '--iterations', '10', '--traffic', 'typical']);
  const other = await startServer({ ...setup, roads: await asRegionFile(casePath('roads/plain.osm')) });
  const minutes = async ({ url }, traffic) => {
    const { results } = await (
      await fetch(url + EXECUTE, { method: 'POST', body: form({ ...plain, ...traffic }) })
    ).json();
    return rowsOf(results.find(({ paramName }) => paramName === 'out_routes').value)[0].TotalTravelTime;
  };
  const [unset, none] = [await minutes(other), await minutes(other, { traffic: 'none' })];
  await other.close();
  expect([unset, none]).toEqual([await minutes(server, { traffic: 'typical' }), await minutes(server)]);
  expect(unset).not.toBe(none);
});
