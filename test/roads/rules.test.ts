import { describe, expect, it } from 'vitest';
import { CONCERNS } from '../../core/roads/tags/concerns.ts';
import { RESTRICTION_NAMES, RESTRICTIONS } from '../../core/scenario/modes/restrictions.ts';
import { BY_DISTANCE, block, DEPOT, ENGLAND, metresThrough, parameter, SHOP, travelOn } from './maps.ts';

const [THROUGH, ROUND] = [1200, 1800];
const [CAR, VAN, TRUCK, BUS] = ['an Automobile', 'a Delivery Vehicle', 'a Truck', 'a Bus'].map(
  (name) => `Driving ${name}`,
);
const [TAXI, AMBULANCE, MOTORCYCLE] = ['Driving a Taxi', 'Driving an Emergency Vehicle', 'Riding a Motorcycle'];

describe('access', () => {
  it.each([
    [{ access: 'no' }, CAR, ROUND],
    [{ access: 'no', motorcar: 'yes' }, CAR, THROUGH],
    [{ access: 'yes', vehicle: 'no' }, CAR, ROUND],
    [{ vehicle: 'no' }, 'Walking', THROUGH],
    [{ motor_vehicle: 'agricultural;forestry' }, CAR, ROUND],
    [{ motor_vehicle: 'no', psv: 'yes' }, TAXI, THROUGH],
    [{ motor_vehicle: 'no', psv: 'yes', taxi: 'no' }, TAXI, ROUND],
    [{ access: 'no', emergency: 'yes' }, AMBULANCE, THROUGH],
    [{ access: 'psv' }, BUS, THROUGH],
    [{ access: 'psv' }, CAR, ROUND],
    [{ motorcar: 'no' }, MOTORCYCLE, THROUGH],
    [{ motorcar: 'no' }, TRUCK, ROUND],
    [{ goods: 'no' }, VAN, ROUND],
    [{ 'hgv:forward': 'no' }, TRUCK, ROUND],
    [{ 'hgv:backward': 'no' }, TRUCK, THROUGH],
    [{ highway: 'footway' }, CAR, ROUND],
    [{ highway: 'footway', access: 'yes' }, CAR, ROUND],
    [{ highway: 'footway' }, 'Walking', THROUGH],
    [{ motor_vehicle: 'delivery' }, VAN, THROUGH],
    [{ highway: 'pedestrian', motor_vehicle: 'delivery' }, VAN, ROUND],
    [{ highway: 'busway' }, CAR, ROUND],
    [{ highway: 'busway' }, BUS, THROUGH],
    [{ highway: 'motorway' }, 'Walking', ROUND],
    [{ highway: 'raceway' }, CAR, ROUND],
    [{ oneway: 'yes' }, CAR, THROUGH],
    [{ oneway: '-1', 'oneway:psv': 'no' }, BUS, THROUGH],
    [{ oneway: '-1', 'oneway:psv': 'no' }, CAR, ROUND],
    [{ oneway: '-1', 'bus:forward': 'designated' }, BUS, THROUGH],
    [{ oneway: 'reversible' }, CAR, ROUND],
    [{ 'oneway:foot': '-1' }, 'Walking', ROUND],
    [{ route: 'ferry' }, CAR, THROUGH],
    [{ route: 'ferry', foot: 'yes' }, CAR, ROUND],
    [{ route: 'ferry', foot: 'yes', motorcar: 'yes' }, CAR, THROUGH],
  ])('a street %o under "%s" makes it %i m', async (main, vehicle, metres) => {
    expect(await metresThrough({ main }, { restrictions: [vehicle] })).toBe(metres);
  });

  it.each([{ highway: 'motorway' }, { junction: 'roundabout' }])('%o is one-way without saying so', async (main) => {
    const { metres } = await travelOn(block({ main }), [DEPOT, SHOP]);
    expect([metres(0, 1), metres(1, 0)]).toEqual([THROUGH, ROUND]);
  });

  it.each([
    [{ barrier: 'bollard' }, 'Walking', THROUGH],
    [{ barrier: 'bollard', bus: 'yes' }, BUS, THROUGH],
    [{ barrier: 'bollard', bollard: 'removable' }, AMBULANCE, THROUGH],
    [{ barrier: 'bus_trap' }, CAR, ROUND],
    [{ barrier: 'cattle_grid' }, CAR, THROUGH],
    [{ barrier: 'gate' }, CAR, THROUGH],
    [{ barrier: 'gate', access: 'no' }, CAR, ROUND],
    [{ barrier: 'gate', locked: 'yes' }, CAR, ROUND],
    [{ barrier: 'wall' }, 'Walking', ROUND],
  ])('a node %o under "%s" makes it %i m', async (middle, vehicle, metres) => {
    expect(await metresThrough({ middle }, { restrictions: [vehicle] })).toBe(metres);
  });
});

describe('restrictions', () => {
  const SIZES = [
    ['Height Restriction', { maxheight: `12'` }, 3.6576, 3.7],
    ['Height Restriction', { maxheight: '4', 'maxheight:physical': '3.8' }, 3.8, 3.9],
    ['Width Restriction', { 'maxwidth:forward': '2,2 m' }, 2.2, 2.5],
    ['Length Restriction', { maxlength: '40 ft' }, 12, 12.5],
    ['Weight Restriction', { maxweight: '10 st' }, 9000, 9100],
    ['Weight Restriction', { maxweight: '3.5', 'maxweight:hgv': '12' }, 12_000, 12_500],
    ['Weight per Axle Restriction', { maxaxleload: '8' }, 8000, 8100],
    ['Axle Count Restriction', { maxaxles: '3' }, 3, 4],
    ['Truck with Trailers Restriction', { trailer: 'no' }, 0, 1],
  ];

  it.each(SIZES)('"%s" with %o lets %d through and not %d, on a way or a node', async (name, tags, fits, tooBig) => {
    const sized = (size) => ({
      restrictions: [TRUCK, name],
      ...parameter(name, RESTRICTIONS[name].size.parameter, size),
    });
    expect(await metresThrough({ main: tags }, sized(fits))).toBe(THROUGH);
    expect(await metresThrough({ main: tags }, sized(tooBig))).toBe(ROUND);
    if (!('maxwidth:forward' in tags)) expect(await metresThrough({ middle: tags }, sized(tooBig))).toBe(ROUND);
  });

  const CONCERNED = [
    ['Any Hazmat Prohibited', { main: { 'hazmat:water': 'no' } }],
    ['Use Preferred Hazmat Routes', { main: { hazmat: 'designated' } }],
    ['Semi or Tractor with One or More Trailers Prohibited', { main: { hgv_articulated: 'no' } }],
    ['Avoid Toll Roads', { middle: { barrier: 'toll_booth' } }],
    ['Avoid Toll Roads for Trucks', { main: { 'toll:hgv': 'yes' } }],
    ['Avoid Ferries', { main: { route: 'ferry' } }],
    ['Avoid Limited Access Roads', { main: { highway: 'motorway' } }],
    ['Avoid Unpaved Roads', { main: { highway: 'track' } }],
    ['Avoid Private Roads', { main: { access: 'private' } }],
    ['Avoid Gates', { middle: { barrier: 'lift_gate' } }],
    ['Through Traffic Prohibited', { main: { motor_vehicle: 'destination' } }],
    ['Avoid Truck Restricted Roads', { main: { hgv: 'delivery' } }],
    ['Use Preferred Truck Routes', { main: { hgv: 'designated' } }],
    ['Roads Under Construction Prohibited', { main: { highway: 'construction', construction: 'primary' } }],
    ['Avoid Carpool Roads', { main: { access: 'no', hov: 'designated' } }],
    ['Avoid Stairways', { main: { highway: 'steps' } }, 'Walking'],
    ['Avoid Roads Unsuitable for Pedestrians', { main: { highway: 'trunk' } }, 'Walking'],
    ['Preferred for Pedestrians', { main: { highway: 'footway' } }, 'Walking'],
  ];

  it.each(CONCERNED)('"%s" acts on %o only when it is listed', async (name, changes, vehicle = CAR) => {
    const used = (usage) => ({ restrictions: [vehicle, name], ...parameter(name, 'Restriction Usage', usage) });
    expect(await metresThrough(changes, { restrictions: [vehicle] })).toBe(THROUGH);
    // 1,000 m times 1.3 is less than the 1,600 m round the top, and times 2 more.
    expect(await metresThrough(changes, used('AVOID_LOW'))).toBe(THROUGH);
    expect(await metresThrough(changes, used('AVOID_MEDIUM'))).toBe(ROUND);
    expect(await metresThrough({}, used('PROHIBITED'))).toBe(THROUGH);
  });

  it('has a rule, tested here, for exactly those that claim a tag', () => {
    const claimed = RESTRICTION_NAMES.filter((name) => RESTRICTIONS[name].osm !== null);
    expect(RESTRICTION_NAMES.filter((name) => CONCERNS[name] !== null)).toEqual(claimed);
    const tested = new Set([...SIZES, ...CONCERNED].map(([name]) => name));
    expect(claimed.filter((name) => !tested.has(name) && RESTRICTIONS[name].group !== 'vehicle')).toEqual([]);
  });

  it('goes out of its way for a preferred street, and reports the true distance', async () => {
    const ways = { top: ['CD', { hgv: 'designated' }] };
    expect(await metresThrough({ ways }, { travel_mode: 'Trucking Distance' })).toBe(ROUND);
    expect(await metresThrough({ ways }, { travel_mode: 'Driving Distance' })).toBe(THROUGH);
  });

  it('gives each mode its own matrix', async () => {
    const modes = ['Driving Distance', 'Trucking Distance', 'Walking Distance'].map((name) => ({ travel_mode: name }));
    const { metres } = await travelOn(block({ main: { hgv: 'no', oneway: 'yes' } }), [DEPOT, SHOP], { modes });
    expect([0, 1, 2].map((mode) => metres(0, 1, mode))).toEqual([THROUGH, ROUND, THROUGH]);
    expect([0, 1, 2].map((mode) => metres(1, 0, mode))).toEqual([ROUND, ROUND, THROUGH]);
  });
});

describe('times', () => {
  const secondsAlongMain = async (main, settings) =>
    (
      await travelOn(
        block({ main }),
        [
          [0, 0],
          [1000, 0],
        ],
        { modes: [{ ...BY_DISTANCE, ...settings }] },
      )
    ).seconds();
  const fast = { highway: 'primary', maxspeed: '90', 'maxspeed:hgv': '45' };

  it.each([
    [{}, {}, 3600 / 25],
    [fast, {}, 3600 / (0.8 * 90)],
    [{ ...fast, 'maxspeed:forward': '50' }, {}, 3600 / (0.8 * 50)],
    [fast, { time_impedance: 'TruckMinutes' }, 3600 / (0.8 * 45)],
    [fast, parameter('TravelTime', 'Vehicle Maximum Speed (km/h)', 20), 3600 / 20],
    [fast, { time_impedance: 'WalkTime', ...parameter('WalkTime', 'Walking Speed (km/h)', 4) }, 3600 / 4],
    [fast, { time_impedance: 'TimeAt1KPH' }, 3600],
    [{ route: 'ferry', duration: '00:25' }, {}, 25 * 60],
  ])('a kilometre of %o under %o takes %d s', async (main, settings, seconds) => {
    expect(await secondsAlongMain(main, settings)).toBe(seconds);
  });

  it('takes the quicker way under a time impedance, and a main road when nearly as quick', async () => {
    const ring = (tags) => ({ north: ['AC', tags], top: ['CD', tags], south: ['DB', tags] });
    const byTime = { impedance: 'TravelTime' };
    expect(await metresThrough({ ways: ring({ highway: 'primary' }) }, byTime)).toBe(ROUND);
    // 144 s straight on; 144 s and two left turns of 7 s round the top.
    const ways = ring({ highway: 'primary', maxspeed: '50' });
    expect(await metresThrough({ ways }, byTime)).toBe(ROUND);
    expect(await metresThrough({ ways }, { ...byTime, use_hierarchy_in_analysis: false })).toBe(THROUGH);
  });

  it('charges more for a turn across the traffic, on either driving side', async () => {
    // 100 m and 100 m at 25 km/h, turning left at A on the way out and right on the way back.
    const turnSeconds = async (origin) => {
      const { seconds } = await travelOn(block(), [DEPOT, [5, 100]], { origin });
      return [seconds(0, 1) - 29, seconds(1, 0) - 29];
    };
    expect(await turnSeconds()).toEqual([7, 3]);
    expect(await turnSeconds(ENGLAND)).toEqual([3, 7]);
  });
});

describe('turn restrictions', () => {
  const noUTurns = (vehicle = CAR) => ({ uturn_policy: 'NO_UTURNS', restrictions: [vehicle] });

  it.each([
    [{ 'restriction:hgv': 'no_straight_on' }, TRUCK, ROUND],
    [{ 'restriction:hgv': 'no_straight_on' }, CAR, THROUGH],
    [{ type: 'restriction:hgv', restriction: 'no_straight_on' }, CAR, THROUGH],
    [{ restriction: 'no_straight_on', except: 'bicycle;psv' }, TAXI, THROUGH],
    [{ restriction: 'no_straight_on', except: 'motorcar' }, TRUCK, ROUND],
    [{ restriction: 'no_straight_on' }, 'Walking', THROUGH],
    [{ restriction: 'no_right_turn_on_red' }, CAR, THROUGH],
  ])('%o under "%s" makes it %i m', async (tags, vehicle, metres) => {
    expect(await metresThrough({ rules: [['west', ['A'], 'main', tags]] }, noUTurns(vehicle))).toBe(metres);
  });

  it('follows a compulsory turn, via a node or via ways', async () => {
    const only = { restriction: 'only_left_turn' };
    expect(await metresThrough({ rules: [['west', ['A'], 'north', only]] }, noUTurns())).toBe(ROUND);
    // Through main, then back round the block to A, and through main again.
    expect(await metresThrough({ rules: [['west', ['main'], 'south', only]] }, noUTurns())).toBe(THROUGH + 2600);
  });

  it('bans a run via ways only as a whole', async () => {
    const rules = [['west', ['main'], 'east', { restriction: 'no_straight_on' }]];
    const modes = [{ ...BY_DISTANCE, ...noUTurns() }];
    const { metres } = await travelOn(block({ rules }), [DEPOT, SHOP, [5, 100], [995, 100], [500, -5]], { modes });
    expect([metres(0, 1), metres(2, 1), metres(0, 3), metres(0, 4)]).toEqual([ROUND, 1200, 1200, 600]);
  });

  it('obeys a ban that begins inside another', async () => {
    const ban = { restriction: 'no_left_turn' };
    const rules = [
      ['west', ['main'], 'east', ban],
      ['main', ['south'], 'top', ban],
    ];
    const modes = [{ ...BY_DISTANCE, ...noUTurns() }];
    const { metres } = await travelOn(block({ rules }), [DEPOT, [900, 305]], { modes });
    expect(metres()).toBe(1300);
    const closed = block({ rules, ways: { north: ['AC', { oneway: '-1' }] } });
    expect((await travelOn(closed, [DEPOT, [900, 305]], { modes })).metres()).toBe(null);
  });
});

describe('U-turns', () => {
  // Eastward from 100 m along main to a stop just behind, kept on the right. The ways meet at M, 400 m on.
  const ways = { main: ['AM'], second: ['MB'] };
  const stops = [
    [100, -5, { curb: 1 }],
    [50, 5, { curb: 1 }],
  ];

  it.each([
    ['ALLOW_UTURNS', 400 + 450],
    ['ALLOW_DEAD_ENDS_AND_INTERSECTIONS_ONLY', 900 + 950],
    ['ALLOW_DEAD_ENDS_ONLY', 1100 + 1150],
    ['NO_UTURNS', null],
  ])('%s makes it %s m', async (uturn_policy, metres) => {
    expect((await travelOn(block({ ways }), stops, { modes: [{ ...BY_DISTANCE, uturn_policy }] })).metres()).toBe(
      metres,
    );
  });

  it('turns round at a bollard as at a dead end, but not where a sign forbids it', async () => {
    const modes = [{ ...BY_DISTANCE, uturn_policy: 'ALLOW_DEAD_ENDS_ONLY' }];
    expect((await travelOn(block({ middle: { barrier: 'bollard' } }), stops, { modes })).metres()).toBe(850);
    const rules = [['main', ['M'], 'main', { restriction: 'no_u_turn' }]];
    expect((await travelOn(block({ ways, rules }), stops)).metres()).toBe(1850);
  });
});
