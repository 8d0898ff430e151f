// Esri's clients. The one for Python is not run: these are the calls that it makes and the properties that it reads, as
// found in its source (the package `arcgis`: geoprocessing/_tool.py and _support.py, network/analysis.py and _utils.py).
import { existsSync, readFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { readServerSetup } from '../cli/serve.ts';
import { startServer } from '../cli/server/server.ts';
import { SETTINGS, TABLES } from '../core/scenario/fields/index.ts';
import { resolveTravelMode } from '../core/scenario/modes/resolve.ts';
import { asRegionFile } from '../workers/node/roads.ts';
import { casePath, readCase, rowsOf } from './support/cases.ts';

const JOB = 'VehicleRoutingProblem/GPServer/SolveVehicleRoutingProblem';
const SYNC = 'VehicleRoutingProblemSync/GPServer/EditVehicleRoutingProblem';
const UTILITIES = 'Utilities/GPServer';
const REFERENCE_MODES = '../shared/reference/travel_modes.json';
const token = 'open sesame';
const { orders, depots, routes, default_date } = readCase('roads/plain').request;
const day = { orders, depots, routes, default_date };
let server = null;

beforeAll(async () => {
  const setup = readServerSetup([
    ...'--port 0 --workers 1 --iterations 50 --traffic typical --token'.split(' '),
    token,
  ]);
  server = await startServer({ ...setup, roads: await asRegionFile(casePath('roads/plain.osm')), appFolder: tmpdir() });
});
afterAll(() => server.close());

async function ask(method, path, parameters = {}) {
  const text = (value) => (value === null ? '' : typeof value === 'object' ? JSON.stringify(value) : value);
  const form = new URLSearchParams(
    Object.entries({ f: 'json', token, ...parameters }).map(([key, value]) => [key, text(value)]),
  );
  const url = new URL(path, `${server.url}/arcgis/rest/services/World/`);
  return (await (method === 'GET' ? fetch(`${url}?${form}`) : fetch(url, { method, body: form }))).json();
}

async function parametersOf(task, direction) {
  const { parameters } = await ask('POST', task);
  return parameters.filter((parameter) => parameter.direction === `esriGPParameterDirection${direction}`);
}

/** What the client sends for arguments that are left out. A list becomes Python's text for it. */
async function defaultsOf(task) {
  const sent = (value) => (Array.isArray(value) ? `['${value.join("', '")}']` : value);
  return Object.fromEntries(
    (await parametersOf(task, 'Input')).map(({ name, defaultValue }) => [name, sent(defaultValue)]),
  );
}

async function finishedJob(parameters) {
  const job = `${JOB}/jobs/${(await ask('POST', `${JOB}/submitJob`, parameters)).jobId}`;
  await expect.poll(async () => (await ask('GET', job)).jobStatus, { timeout: 60_000 }).toBe('esriJobSucceeded');
  return job;
}

const execute = (parameters) => ask('POST', `${SYNC}/execute`, parameters);
const names = (list) => list.map(({ name }) => name);

it('tells without a token that one is needed, and describes nothing else without it', async () => {
  expect(await ask('GET', '/arcgis/rest/info', { token: '' })).toMatchObject({
    currentVersion: expect.any(Number),
    authInfo: { isTokenBasedSecurity: true },
  });
  for (const path of [UTILITIES, JOB]) expect((await ask('GET', path, { token: '' })).error.code).toBe(499);
});

it.each([
  ['VehicleRoutingProblem/GPServer', 'Asynchronous', ['SolveVehicleRoutingProblem']],
  ['VehicleRoutingProblemSync/GPServer', 'Synchronous', ['EditVehicleRoutingProblem']],
  [UTILITIES, 'Synchronous', ['GetTravelModes', 'GetToolInfo']],
])('describes %s so that Python can write a function for each task', async (service, type, tasks) => {
  const executionType = `esriExecutionType${type}`;
  expect(await ask('GET', service)).toMatchObject({ tasks, executionType, resultMapServerName: '' });
  // These are pasted into source code, between quotes.
  const quotable = expect.not.stringMatching(/"""|\\/);
  for (const task of tasks) {
    const { name, description, parameters } = await ask('POST', `${service}/${task}`);
    expect([name, typeof description]).toEqual([task, 'string']);
    expect(new Set(names(parameters)).size).toBe(parameters.length);
    for (const parameter of parameters) {
      expect(parameter).toMatchObject({
        name: expect.stringMatching(/^(?!gis$|future$)[a-z]\w*$/),
        dataType: expect.stringMatching(/^GP/),
        displayName: expect.stringMatching(/^[^"\\\n]+$/),
        description: quotable,
        parameterType: expect.stringMatching(/^esriGPParameterType/),
      });
      expect(parameter).toHaveProperty('defaultValue');
      expect(typeof parameter.description).toBe('string');
      for (const choice of parameter.choiceList ?? []) expect(typeof choice).toBe('string');
    }
  }
});

it('lists every table, field and setting, with those of the service in its order', async () => {
  const inputs = await parametersOf(JOB, 'Input');
  const settings = names(SETTINGS).filter((name) => name !== 'env:outSR');
  expect(names(inputs).sort()).toEqual([...Object.keys(TABLES), ...settings, 'travel_matrix'].sort());
  expect(names(inputs).slice(0, 6)).toEqual(['orders', 'depots', 'routes', 'breaks', 'time_units', 'distance_units']);
  expect(names(inputs).indexOf('ignore_invalid_order_locations')).toBe(36);
  const { fields, ...empty } = inputs[0].defaultValue;
  expect(empty).toMatchObject({ features: [], geometryType: 'esriGeometryPoint', spatialReference: { wkid: 4326 } });
  expect(names(fields)).toEqual(['ObjectID', ...names(TABLES.orders.fields)]);
  expect(Object.fromEntries(fields.map(({ name, type }) => [name, type]))).toMatchObject({
    TimeWindowStart1: 'esriFieldTypeDate',
    ServiceTime: 'esriFieldTypeDouble',
    AssignmentRule: 'esriFieldTypeInteger',
    DeliveryQuantities: 'esriFieldTypeString',
  });
});

it('solves with every default as with none, and gives the results that it described', async () => {
  const defaults = await defaultsOf(SYNC);
  for (const own of [{}, { impedance: 'Truck Time' }, { impedance: 'Walk Time' }, { travel_mode: 'Trucking Time' }]) {
    const bare = await execute({ ...day, ...own });
    expect(bare.results[4].value).toBe(true);
    expect(await execute({ ...defaults, ...day, ...own })).toEqual(bare);
    const described = (await parametersOf(SYNC, 'Output')).map(({ name, dataType }) => ({ paramName: name, dataType }));
    expect(bare.results).toMatchObject(described);
  }
});

it('runs a job with the defaults of solve_vehicle_routing_problem, and rows that have every field', async () => {
  const defaults = await defaultsOf(JOB);
  const filled = (table) => {
    const blank = Object.fromEntries(names(defaults[table].fields).map((name) => [name, null]));
    const features = day[table].features.map((row) => ({ ...row, attributes: { ...blank, ...row.attributes } }));
    return [table, { ...defaults[table], features }];
  };
  const own = { impedance: 'Drive Time', uturn_policy: 'ALLOW_DEAD_ENDS_AND_INTERSECTIONS_ONLY' };
  const job = await finishedJob({
    ...defaults,
    ...own,
    ...Object.fromEntries(['orders', 'depots', 'routes'].map(filled)),
  });
  const { results, messages } = await ask('GET', job);
  expect([Object.keys(results), messages]).toEqual([names(await parametersOf(JOB, 'Output')), []]);
  const [route] = rowsOf((await ask('GET', `${job}/${results.out_routes.paramUrl}`)).value);
  expect([route.OrderCount, route.TotalDistance * 1609.344]).toEqual([1, expect.closeTo(1200, -1)]);
});

it("gives a job's tables in the outSR that is asked for with them", async () => {
  const request = { ...day, populate_directions: true, populate_stop_shapes: true };
  const job = await finishedJob({ ...request, 'env:outSR': 32631 });
  const near = (value) =>
    JSON.parse(JSON.stringify(value), (_, item) => (typeof item === 'number' ? expect.closeTo(item, 2) : item));
  const { results } = await execute({ ...request, 'env:outSR': 102100 });
  for (const result of results.slice(0, 5)) {
    const path = `${job}/results/${result.paramName}`;
    expect(await ask('GET', path, { 'env:outSR': 102100 })).toEqual(near(result));
    expect(await ask('POST', path, { outSR: { wkid: 102100, latestWkid: 3857 } })).toEqual(near(result));
  }
  const stops = `${job}/results/out_stops`;
  const { geometry } = (await ask('GET', stops, { outSR: 4326 })).value.features[1];
  expect(geometry).toEqual({ x: expect.closeTo(2.0147842, 6), y: expect.closeTo(47.999955, 6) });
  expect((await ask('GET', stops, { outSR: '' })).value.spatialReference.wkid).toBe(32631);
  for (const outSR of [1234, '{wkid', 'north']) {
    expect((await ask('GET', stops, { outSR })).error).toMatchObject({
      code: 400,
      message: expect.stringContaining('outSR'),
    });
  }
});

it('answers GetToolInfo for the two tasks that solve', async () => {
  const task = `${UTILITIES}/GetToolInfo`;
  const { results } = await ask('POST', `${task}/execute`, await defaultsOf(task));
  expect(results.map(({ paramName }) => paramName)).toEqual(names(await parametersOf(task, 'Output')));
  const { serviceLimits, networkDataset } = results[0].value;
  expect(serviceLimits).toMatchObject({ maximumOrders: 10_000, maximumRoutes: 1000, maximumOrdersPerRoute: null });
  expect(Object.fromEntries(networkDataset.networkAttributes.map((entry) => [entry.name, entry]))).toMatchObject({
    TravelTime: { usageType: 'Cost', units: 'Minutes', trafficSupport: 'HISTORICAL' },
    WalkTime: { parameterNames: ['Walking Speed (km/h)'], trafficSupport: 'NONE' },
    'Height Restriction': {
      usageType: 'Restriction',
      parameterNames: ['Restriction Usage', 'Vehicle Height (meters)'],
    },
  });
  const about = (serviceName, toolName) => ask('GET', `${task}/execute`, { serviceName, toolName });
  expect((await about('syncVRP', 'EditVehicleRoutingProblem')).results).toEqual(results);
  expect((await about('asyncRoute', 'FindRoutes')).error.message).toContain('asyncVRP');
});

it('gives each travel mode an id, and takes a mode by its id, its name or its JSON', async () => {
  const { results } = await ask('POST', `${UTILITIES}/GetTravelModes/execute`);
  const modes = rowsOf(results[0].value);
  expect(results[1].value).toBe('FEgifRtFndKNcJMJ');
  expect(modes.find(({ TravelModeId }) => TravelModeId === results[1].value).Name).toBe('Driving Time');
  const resolved = (travel_mode) => resolveTravelMode({ settings: { travel_mode } });
  for (const { Name, TravelModeId: id, TravelMode } of modes) {
    expect(JSON.parse(TravelMode).id).toBe(id);
    for (const given of [id, { id }, TravelMode]) expect(resolved(given)).toEqual({ ...resolved(Name), faults: [] });
  }
  expect(await execute({ ...day, travel_mode: modes[6].TravelModeId })).toEqual(
    await execute({ ...day, travel_mode: 'Walking Time' }),
  );
});

it.skipIf(!existsSync(REFERENCE_MODES))("has the service's ids (skipped without the shared reference)", async () => {
  const { results } = await ask('GET', `${UTILITIES}/GetTravelModes/execute`);
  expect(rowsOf(results[0].value).map(({ Name, TravelModeId }) => [Name, TravelModeId])).toEqual(
    JSON.parse(readFileSync(REFERENCE_MODES, 'utf8')).map(({ name, id }) => [name, id]),
  );
});
