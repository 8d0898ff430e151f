// Variations on the worked cases' map, end to end: straight through is 1,200 m and round the top 1,800.
import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { answer } from '../core/pipeline/answer.ts';
import { createPlanner } from '../core/pipeline/planner.ts';
import { openRequest } from '../core/pipeline/request.ts';
import { loadRegion } from '../workers/node/roads.ts';
import { casePath, readCase, rowsOf, tableOf } from './support/cases.ts';

const PLAIN = readFileSync(casePath('roads/plain.osm'), 'utf8');
const [THROUGH, ROUND] = [1200, 1800];
const tags = (text) => text.replace(/([^=,]+)=([^,]+),?/g, '<tag k="$1" v="$2"/>');
const onMain = (text) => PLAIN.replace('<tag k="name" v="main street"/>', tags(text));
const onNode = (text) => PLAIN.replace(/<node id="3"[^>]*>/, (node) => node + tags(text));
const member = (type, ref, role) => `<member type="${type}" ref="${ref}" role="${role}"/>`;
const turnTo = (way, text) => {
  const members = member('way', 101, 'from') + member('node', 2, 'via') + member('way', way, 'to');
  return PLAIN.replace('</osm>', `<relation id="1">${members}${tags(`type=restriction,${text}`)}</relation></osm>`);
};
const only = (...restrictions) => ({ restrictions });
const valued = (AttributeName, ParameterName, ParameterValue) => ({
  ...only(AttributeName),
  attribute_parameter_values: tableOf([{ AttributeName, ParameterName, ParameterValue }]),
});
const tolls = (usage) => valued('Avoid Toll Roads', 'Restriction Usage', usage);
const size = (name, unit, value) => valued(`${name} Restriction`, `Vehicle ${name} (${unit})`, value);
const barrier = (fields) => ({ point_barriers: tableOf([{ x: 2.0053761, y: 47.999955, ...fields }]) });
const noTurning = (name) => ({ ...only(name), uturn_policy: 'NO_UTURNS' });
const WALKER = { Name: 'R1', StartDepotName: 'Depot', TravelMode: 'Walking Distance' };

async function solveOn(map, settings) {
  const planner = createPlanner({ region: () => loadRegion(new TextEncoder().encode(map)) });
  const request = await openRequest({ ...readCase('roads/plain').request, traffic: 'none', ...settings });
  return (await answer(planner, request, (scenario) => planner.solve(scenario, { iterations: 20 }))).result;
}

async function expectDistance(_name, map, settings, metres) {
  const result = await solveOn(map, settings);
  expect(result.solve_succeeded, JSON.stringify(result.messages)).toBe(true);
  expect(rowsOf(result.out_routes)[0].TotalDistance).toBeCloseTo(metres, -1.5);
}

it.each([
  ['tolls listed alone', onMain('toll=yes'), only('Avoid Toll Roads'), ROUND],
  ['tolls prohibited', onMain('toll=yes'), tolls('PROHIBITED'), ROUND],
  ['tolls preferred', onMain('toll=yes'), tolls('PREFER_HIGH'), THROUGH],
  ['a value not listed', onMain('toll=yes'), { ...tolls('PROHIBITED'), ...only('Driving an Automobile') }, THROUGH],
  ['short tons', onMain('maxweight=10 st'), size('Weight', 'kilograms', '9500'), ROUND],
  ['pounds', onMain('maxweight=20000 lbs'), size('Weight', 'kilograms', '9500'), ROUND],
  ['a height on a node', onNode('maxheight=3 m'), size('Height', 'meters', '4'), ROUND],
  ['a height this way', onMain('maxheight:forward=3'), size('Height', 'meters', '4'), ROUND],
  ['a height the other way', onMain('maxheight:backward=3'), size('Height', 'meters', '4'), THROUGH],
  ['a width', onMain('maxwidth=2'), size('Width', 'meters', '2.5'), ROUND],
  ['a length in feet', onMain('maxlength=30 ft'), size('Length', 'meters', '10'), ROUND],
  ['an axle load', onMain('maxaxleload=5'), size('Weight per Axle', 'kilograms', '6000'), ROUND],
  ['hazmat listed alone', onMain('hazmat=no'), only('Any Hazmat Prohibited'), ROUND],
  ['a gate', onNode('barrier=gate'), {}, ROUND],
  ['a gate not avoided', onNode('barrier=gate'), only('Driving an Automobile'), THROUGH],
  ['a bollard on foot', onNode('barrier=bollard'), { travel_mode: 'Walking Distance' }, THROUGH],
  ['a private road', onMain('access=private'), {}, ROUND],
  ['a bus road by bus', onMain('access=no,bus=yes'), only('Driving a Bus'), THROUGH],
  ['a bus road by taxi', onMain('access=no,bus=yes'), only('Driving a Taxi'), ROUND],
  ['no through traffic', onMain('access=destination'), only('Through Traffic Prohibited'), ROUND],
  ['a stock truck', onMain('hgv=no'), { travel_mode: 'Trucking Distance' }, ROUND],
  ['a mode for the route', onMain('oneway=-1'), { routes: tableOf([WALKER]) }, THROUGH],
  ['only left', turnTo(104, 'restriction=only_left_turn'), noTurning('Driving an Automobile'), ROUND],
  ['a truck ban by truck', turnTo(102, 'restriction:hgv=no_straight_on'), noTurning('Driving a Truck'), ROUND],
  ['a truck ban by car', turnTo(102, 'restriction:hgv=no_straight_on'), noTurning('Driving an Automobile'), THROUGH],
  ['a barrier on this side', PLAIN, barrier({ CurbApproach: 1 }), ROUND],
  ['a short added distance', PLAIN, barrier({ BarrierType: 2, Additional_Distance: 300 }), THROUGH + 300],
  ['a long added distance', PLAIN, barrier({ BarrierType: 2, Additional_Distance: 900 }), ROUND],
  ['an old impedance name', onMain('maxspeed=5'), { impedance: 'Travel Distance' }, THROUGH],
  ['a truck speed limit by truck', onMain('maxspeed:hgv=5'), { impedance: 'TruckMinutes' }, ROUND],
  ['a truck speed limit by car', onMain('maxspeed:hgv=5'), { impedance: 'Drive Time' }, THROUGH],
])('%s', expectDistance);

const shop = (fields) => ({ orders: tableOf([{ Name: 'Shop', x: 2.0147842, y: 47.999955, ...fields }]) });
const depot = (fields) => ({ depots: tableOf([{ Name: 'Depot', x: 1.998656, y: 47.999955, ...fields }]) });
const leftOfShop = (policy) => ({ ...shop({ CurbApproach: 2 }), uturn_policy: policy });
const noStraightOn = turnTo(102, 'restriction=no_straight_on');
const ferry = PLAIN.replace(
  /<tag k="highway" v="residential"\/>(?=<tag k="name" v="main)/,
  tags('route=ferry,motorcar=yes'),
);
const box = (west, east, attributes) => {
  const ring = [
    [west, 47.9995],
    [west, 48.0005],
    [east, 48.0005],
    [east, 47.9995],
    [west, 47.9995],
  ];
  return { polygon_barriers: { features: [{ geometry: { rings: [ring] }, attributes }] } };
};
const overMain = (fields) => box(2.002688, 2.0053761, { BarrierType: 1, ...fields });
const inBritain = (map) =>
  map.replace(/lon="([\d.]+)" lat="([\d.]+)"/g, (_, x, y) => `lon="${x - 3.5}" lat="${+y + 4}"`);
const britishStops = (CurbApproach) => ({
  ...shop({ x: -1.4852158, y: 51.999955, CurbApproach }),
  ...depot({ x: -1.501344, y: 51.999955 }),
});

it.each([
  ['turning at a dead end', PLAIN, leftOfShop('ALLOW_DEAD_ENDS_ONLY'), 1400],
  ['turning at a dead end or a crossing', PLAIN, leftOfShop('ALLOW_DEAD_ENDS_AND_INTERSECTIONS_ONLY'), 1400],
  ['a depot on the left', PLAIN, depot({ CurbApproach: 2 }), 1400],
  ['a depot on the right', PLAIN, depot({ CurbApproach: 1 }), THROUGH],
  ['a banned turn and a U-turn past it', noStraightOn, { uturn_policy: 'ALLOW_UTURNS' }, ROUND],
  ['a banned turn on foot', noStraightOn, { travel_mode: 'Walking Distance' }, THROUGH],
  ['a bearing across the nearest street', PLAIN, shop({ y: 48.0004497, Bearing: 0 }), 1150],
  ['a ferry', ferry, only('Driving an Automobile'), THROUGH],
  ['a ferry avoided', ferry, only('Avoid Ferries'), ROUND],
  ['a scaled distance', PLAIN, overMain({ ScaledDistanceFactor: 2 }), 1400],
  ['a shrunk distance', PLAIN, overMain({ ScaledDistanceFactor: 0.5 }), 1100],
  ['a distance scaled past the detour', PLAIN, overMain({ ScaledDistanceFactor: 5 }), ROUND],
  ['a long added time', PLAIN, { impedance: 'Minutes', ...barrier({ BarrierType: 2, Additional_Time: 30 }) }, ROUND],
  ['steps by car', PLAIN.replace(/residential(?="\/><tag k="name" v="main)/, 'steps'), {}, ROUND],
  ['a one-way street by car', onMain('oneway=-1'), only('Driving an Automobile', 'Avoid Toll Roads'), ROUND],
  ['a closed road', onMain('construction=yes,access=no'), {}, ROUND],
  [
    'a truck route preferred',
    PLAIN.replace('<tag k="name" v="top street"/>', tags('hgv=designated')),
    valued('Use Preferred Truck Routes', 'Restriction Usage', 'PREFER_HIGH'),
    ROUND,
  ],
  ['the kerb side in Britain', inBritain(PLAIN), britishStops(1), 1104],
])('%s', expectDistance);

it.each([
  ['TimeAt1KPH', { impedance: 'TimeAt1KPH', time_impedance: 'TimeAt1KPH' }, 72],
  ['Walk Time', { impedance: 'Walk Time' }, 14.4],
  [
    'a walking speed',
    { ...valued('WalkTime', 'Walking Speed (km/h)', '4'), ...only('Walking'), impedance: 'WalkTime' },
    18,
  ],
  [
    'a maximum speed',
    {
      ...valued('TravelTime', 'Vehicle Maximum Speed (km/h)', '2'),
      ...only('Driving an Automobile'),
      impedance: 'TravelTime',
    },
    36,
  ],
])('times a leg under %s', async (_name, settings, minutes) => {
  const result = await solveOn(PLAIN, settings);
  expect(rowsOf(result.out_routes)[0].TotalTravelTime).toBeCloseTo(minutes, 0);
});

it.each([
  [
    'past the tolerance',
    { locate_settings: { overrides: { orders: { tolerance: 2, toleranceUnits: 'esriMeters' } } } },
    1,
  ],
  ['walled in', barrier({ x: 2.014 }), 5],
])('gives the Status of an order %s', async (_name, settings, Status) => {
  const result = await solveOn(PLAIN, { ...settings, ignore_invalid_order_locations: true });
  expect(rowsOf(result.out_unassigned_stops), JSON.stringify(result.messages)).toMatchObject([
    { Name: 'Shop', Status },
  ]);
});

const WALKING = { impedance: 'WalkTime', ...only('Walking') };
const THERE_AND_BACK = { routes: tableOf([{ Name: 'R1', StartDepotName: 'Depot', EndDepotName: 'Depot' }]) };
const delay = (fields) => ({ ...WALKING, ...barrier({ BarrierType: 2, ...fields }) });

it.each([
  ['FullEdge past the stop, which moves to the junction', PLAIN, barrier({ x: 2.0155, FullEdge: 1 }), 1100],
  ['FullEdge one way', PLAIN, { ...barrier({ FullEdge: 1, CurbApproach: 1 }), ...THERE_AND_BACK }, ROUND + THROUGH],
  ['a small AdditionalCost', PLAIN, delay({ AdditionalCost: 7 }), THROUGH],
  ['an AdditionalCost past the detour', PLAIN, delay({ AdditionalCost: 8 }), ROUND],
  ['an added distance under a time impedance', PLAIN, delay({ Additional_Distance: 2000 }), THROUGH + 2000],
  ['a ScaledCostFactor past the detour', PLAIN, overMain({ ScaledCostFactor: 5 }), ROUND],
  ['a barrier whose Bearing picks the side street', PLAIN, barrier({ x: 2.0004, y: 48.00005, Bearing: 0 }), THROUGH],
  ['NavLatency in kilometres', PLAIN, depot({ Bearing: 270, NavLatency: 0.05 }), 1250],
  ['NavLatency in minutes', PLAIN, { ...WALKING, ...depot({ Bearing: 90, NavLatency: 0.6 }) }, 1150],
  ['NavLatency without a Bearing', PLAIN, depot({ NavLatency: 0.05 }), THROUGH],
])('%s', expectDistance);

it('measures the way to the street from where NavLatency has moved a stop', async () => {
  const result = await solveOn(PLAIN, depot({ Bearing: 90, NavLatency: 0.3 }));
  expect(rowsOf(result.out_stops)[0].DistanceToNetworkInMeters).toBeCloseTo(5, 1);
  expect(result.messages).toEqual([]);
});

it.each([
  ['with its coordinates swapped', { x: 47.999955, y: 2.0053761 }, 'within 20 km of 47.999955, 2.005376'],
  ['with a Bearing that no street has', { Bearing: 45 }, 'along the Bearing 45'],
])('warns of a point barrier %s', async (_name, fields, words) => {
  const { messages, solve_succeeded } = await solveOn(PLAIN, barrier({ Name: 'Works', ...fields }));
  expect(solve_succeeded).toBe(true);
  expect(messages).toMatchObject([{ type: 'esriJobMessageTypeWarning' }]);
  expect(messages[0].description).toMatch(new RegExp(`^point_barriers row 1 "Works".*${words}`));
});
