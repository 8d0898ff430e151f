import { describe, expect, it } from 'vitest';
import { MIDDLE, planDay, truck } from './days.ts';
import { BY_DISTANCE, block, DEPOT, travelOn } from './maps.ts';

/** A road 40 m south of main, joined to it at both ends. */
const beside = (tags) =>
  block({ nodes: { P: [50, -40], Q: [950, -40] }, ways: { in: ['AP'], road: ['PQ', tags], out: ['QB'] } });
const metresToStreet = async (map, stop) =>
  Math.round((await travelOn(map, [DEPOT, stop])).travel.locations[0][1].metresToStreet);

describe('the street that a stop is served from', () => {
  it.each([
    { highway: 'motorway' },
    { highway: 'motorway_link' },
    { highway: 'primary_link' },
    { highway: 'trunk', motorroad: 'yes' },
    { tunnel: 'yes' },
  ])('is not %j while another is near', async (tags) =>
    expect(await metresToStreet(beside(tags), [500, -25])).toBe(25),
  );

  it('is not a viaduct right above it', async () => {
    expect(await metresToStreet(beside({ highway: 'motorway', bridge: 'yes' }), [500, -39])).toBe(39);
  });

  it('is the motorway for a vehicle that is on it, and where there is nothing else', async () => {
    expect(await metresToStreet(beside({ highway: 'motorway' }), [500, -37])).toBe(3);
    expect(await metresToStreet(beside({ tunnel: 'yes' }), [500, -37, { bearing: 90 }])).toBe(3);
    const nodes = { P: [0, -900], Q: [1000, -900] };
    const ways = { road: ['APQB', { highway: 'motorway' }] };
    expect(await metresToStreet(block({ nodes, ways }), [500, -870])).toBe(30);
  });

  it.each([
    ['Bryant Street', 'Bryant Street', 30],
    ['BRYANT ST.', 'Bryant Street', 30],
    ['Hauptstr.', 'Hauptstraße', 30],
    ['Av. Libertad', 'Avenida Libertad', 30],
    ['Brannan Street', 'Bryant Street', 10],
    ['1st Street', '11th Street', 10],
    ['Bryant Avenue', 'Bryant Street', 10],
  ])('for an address in %s, beside %s', async (street, name, metres) => {
    expect(await metresToStreet(beside({ name }), [500, -10, { street }])).toBe(metres);
  });

  it('is the AccessStreet of an order', async () => {
    const day = await planDay({ map: beside({}) }, { orders: [{ at: [500, -10], AccessStreet: 'road' }] });
    expect(day.stopOf('O1').location.metresToStreet).toBeCloseTo(30, 0);
  });

  it('is not a street of that name far away', async () => {
    expect(await metresToStreet(block(), [500, -10, { street: 'top' }])).toBe(10);
  });
});

describe('where carriageways merge', () => {
  const oneway = { oneway: 'yes', name: 'high road' };
  const nodes = {
    W: [-900, 0],
    A: [-800, -10],
    B: [-15, -10],
    G: [0, 0],
    C: [-15, 10],
    D: [-800, 10],
    E: [1000, 0],
    N: [0, 200],
  };
  const ways = { south: ['WABG', oneway], north: ['GCDW', oneway], stem: ['GE'] };
  const across = async (map, settings) =>
    (
      await travelOn(
        map,
        [
          [-500, -15],
          [-500, 15],
        ],
        { modes: [{ ...BY_DISTANCE, ...settings }] },
      )
    ).metres();

  it('no vehicle swings round, however blunt the tip is drawn', async () => {
    expect(await across({ nodes, ways })).toBe(3005);
  });

  it('a walker does, and so does a vehicle with no other way on', async () => {
    expect(await across({ nodes, ways }, { restrictions: ['Walking'] })).toBeLessThan(1010);
    expect(await across({ nodes, ways: { ...ways, stem: ['GE', { access: 'no' }] } })).toBe(1005);
  });

  it('at a crossing, the U-turn policy rules', async () => {
    const map = { nodes, ways: { ...ways, side: ['GN'] } };
    expect([await across(map), await across(map, { uturn_policy: 'ALLOW_DEAD_ENDS_ONLY' })]).toEqual([1005, 1405]);
  });
});

describe('an order that the vehicle cannot get near', () => {
  const lane = (tags, gate) => ({
    nodes: { G: [500, -20, gate], H: [500, -200], K: [500, -400] },
    ways: { lane: ['MGH', tags], yard: ['HK'] },
  });
  const orders = [{ at: [505, -390] }];

  it.each([
    [lane({ maxweight: '7.5' }), 'a weight limit on lane (maxweight=7.5)'],
    [lane({ hgv: 'no' }), 'a ban on this vehicle on lane (hgv=no)'],
    [
      lane({ 'hgv:conditional': 'no @ (weight>7.5)' }),
      'a ban on this vehicle on lane (hgv:conditional=no @ (weight>7.5))',
    ],
    [lane({ highway: 'pedestrian' }), 'a pedestrian zone on lane (highway=pedestrian)'],
    [lane({}, { maxheight: '3.2' }), 'a height limit on lane (maxheight=3.2)'],
    [lane({}, { barrier: 'bollard' }), 'a barrier on lane (barrier=bollard)'],
  ])('names the sign: %#', async (changes, sign) => {
    const { told } = await planDay(changes, { ...truck(19_000, 4), orders });
    expect(told).toMatch(/"O1".*gets no nearer than 3\d0 m/);
    expect(told).toContain(sign);
    expect(told).not.toContain('coordinates');
  });

  it('names it when no street is within the tolerance, in the fault and in the reason', async () => {
    const locate_settings = { default: { tolerance: 100, toleranceUnits: 'esriMeters' } };
    const settings = { ...truck(19_000), orders, locate_settings, ignore_invalid_order_locations: true };
    const { told, reasons } = await planDay(lane({ maxweight: '7.5' }), settings);
    expect(told).toMatch(/Status 1.*a weight limit on lane/);
    expect(reasons[0].text).toContain('a weight limit on lane');
  });

  it('names it for the truck of a mixed fleet', async () => {
    const { told } = await planDay(
      { main: { hgv: 'no' } },
      { orders: [{ at: MIDDLE }], routes: [{}, { TravelMode: 'Trucking Time' }] },
    );
    expect(told).toMatch(/"Trucking Time".*hgv=no/);
  });

  it('still doubts the coordinates where no sign is to blame', async () => {
    expect((await planDay({}, { orders })).codes).toEqual(['far-from-street']);
  });
});
