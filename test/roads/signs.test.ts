import { describe, expect, it } from 'vitest';
import { createPlanner } from '../../core/pipeline/planner.ts';
import { createRouter } from '../../core/roads/router.ts';
import { from, MIDDLE, planDay, truck } from './days.ts';
import { block, DEPOT, ENGLAND, lonLat, mapOf, problemOf, SHOP } from './maps.ts';

const [THROUGH, ROUND] = [1200, 1800];
const metresOn = async (changes, settings) => (await planDay(changes, settings)).metres[0];
const conditional = (key, value) => ({ [`${key}:conditional`]: value });
const closed = (hours) => conditional('motor_vehicle', `no @ (${hours})`);

describe('a truck of 19 t and 4 m, and one of 3 t and 2.5 m', () => {
  it.each([
    [conditional('hgv', 'no @ weight>7.5'), ROUND, THROUGH],
    [conditional('hgv', 'no @ (weight >= 3000 kg)'), ROUND, ROUND],
    [conditional('hgv', 'no @ (weight>3)'), ROUND, THROUGH],
    [conditional('hgv', 'destination @ (weightrating>7.5)'), ROUND, THROUGH],
    [conditional('access', 'no @ (7:30-19:00 AND weight>7.5)'), ROUND, THROUGH],
    [conditional('access', 'no @ (19:00-7:30 AND weight>7.5)'), THROUGH, THROUGH],
    [conditional('motor_vehicle', 'no @ (height>3.5)'), ROUND, THROUGH],
    [{ hgv: 'no', ...conditional('hgv', 'yes @ (weight<7.5)') }, ROUND, THROUGH],
    [{ motor_vehicle: 'yes', ...conditional('access', 'no @ (weight>7.5)') }, THROUGH, THROUGH],
    [conditional('maxweight', '7.5 @ (06:00-20:00)'), ROUND, THROUGH],
    [conditional('maxweight', '7.5 @ (20:00-06:00)'), THROUGH, THROUGH],
    [{ maxweight: '7.5', ...conditional('maxweight', 'none @ (06:00-19:00)') }, THROUGH, THROUGH],
    [{ maxweight: '7.5', ...conditional('maxweight:hgv', 'none @ delivery') }, ROUND, THROUGH],
    [{ maxgcweightrating: '12' }, ROUND, THROUGH],
    [{ 'maxweightrating:goods': '7.5' }, ROUND, THROUGH],
    [{ maxheight: 'below_default' }, ROUND, THROUGH],
    [{ maxheight: 'default' }, THROUGH, THROUGH],
  ])('%j', async (main, heavy, light) => {
    expect([await metresOn({ main }, truck(19_000, 4)), await metresOn({ main }, truck(3000, 2.5))]).toEqual([
      heavy,
      light,
    ]);
  });

  it.each([
    { maxweight: '7.5', ...conditional('maxweight', 'none @ (destination; delivery)') },
    { maxweight: '7.5', 'maxweight:destination': 'none' },
    { hgv: 'no', ...conditional('hgv', 'yes @ delivery') },
    { highway: 'pedestrian', access: 'delivery' },
    { highway: 'pedestrian', motor_vehicle: 'destination' },
  ])('may call in %j at any hour, but takes no short cut', async (main) => {
    const inside = await planDay({ main }, { ...truck(19_000), orders: [{ at: MIDDLE }] });
    expect([inside.metres, inside.codes, await metresOn({ main }, truck(19_000))]).toEqual([[600], [], ROUND]);
  });

  it('is kept out of such a street however long the way round', async () => {
    const main = { maxweight: '7.5', ...conditional('maxweight', 'none @ destination') };
    const nodes = { C: [0, 15_000], D: [1000, 15_000] };
    expect(await metresOn({ main, nodes }, truck(19_000))).toBeGreaterThan(31_000);
  });
});

describe('a street that closes by the clock', () => {
  it.each([
    ['Mo-Fr 07:00-10:00', from('10:00'), THROUGH],
    ['Mo-Fr 07:00-10:00', from('09:59'), ROUND],
    ['Mo-Fr 07:00-10:00', from('2026-03-07T08:00'), THROUGH],
    ['17:30-19:00', from('08:00'), ROUND],
    ['18:00-19:00', from('08:00'), THROUGH],
    ['17:30-19:00', from('08:00', 240), THROUGH],
    ['17:30-19:00', { LatestEndTime: '17:00' }, THROUGH],
    ['19:00-20:00', { LatestEndTime: '19:30' }, ROUND],
    ['19:00-20:00', from('08:00', 720), ROUND],
    ['13:00-14:00', { ...from('08:00', 240), LatestStartTime: '10:00' }, ROUND],
    ['Su 22:00-06:00', from('05:00'), ROUND],
    ['Tu 01:00-02:00', from('20:00'), ROUND],
    ['Sa-Su; PH', from('2026-05-01T08:00'), ROUND],
    ['Sa-Su; PH', from('2026-04-30T08:00'), THROUGH],
    ['sunset-sunrise', from('08:00', 480), THROUGH],
    ['sunset-sunrise', from('07:00', 480), ROUND],
    ['Jan-Jun', from('08:00'), ROUND],
    ['Mo 14:00-22:00; Sa-Su 12:00-22:00)', from('08:00'), ROUND],
  ])('%s, for %j', async (hours, route, metres) => {
    const day = await planDay({ main: closed(hours) }, { routes: [route] });
    expect([day.metres[0], day.codes]).toEqual([metres, []]);
  });

  it.each([
    [{ main: conditional('access', 'no @ (06:00-07:00);no @ (16:30-18:30)') }, ROUND],
    [{ main: conditional('access', 'no @ 06:00-20:00; yes @ Mo 07:00-19:00') }, THROUGH],
    [{ main: conditional('access', 'destination @ (06:30-08:30)') }, ROUND],
    [{ main: { access: 'no', ...conditional('access', 'yes @ (07:00-20:00)') } }, THROUGH],
    [{ main: conditional('hgv', 'no @ (06:00-20:00)') }, THROUGH],
    [{ main: conditional('motor_vehicle:backward', 'no @ (06:00-20:00)') }, THROUGH],
    [{ main: conditional('oneway', '-1 @ (Mo-Fr 06:00-10:00)') }, ROUND],
    [{ main: conditional('oneway', 'yes @ (Mo-Fr 06:00-10:00)') }, THROUGH],
    [{ main: { oneway: '-1', ...conditional('oneway', 'no @ (06:00-20:00)') } }, THROUGH],
    [{ middle: conditional('vehicle', 'no @ (11:00-18:00)') }, ROUND],
    [{ middle: { barrier: 'bollard', ...conditional('motor_vehicle', 'yes @ (07:00-19:00)') } }, THROUGH],
    [{ middle: { barrier: 'gate', opening_hours: '06:00-12:00' } }, ROUND],
  ])('%j', async (changes, metres) =>
    expect(await metresOn(changes, { restrictions: ['Driving an Automobile'] })).toBe(metres),
  );

  it.each([
    [conditional('restriction', 'no_straight_on @ (Mo-Fr 07:00-10:00'), 'main', ROUND],
    [conditional('restriction', 'no_straight_on @ (22:00 - 6:00)'), 'main', THROUGH],
    [conditional('restriction', 'only_left_turn @ (08:00-20:00)'), 'north', ROUND],
    [conditional('restriction:hgv', 'no_straight_on @ (08:00-20:00)'), 'main', THROUGH],
    [{ ...conditional('restriction', 'no_straight_on @ (08:00-20:00)'), except: 'motorcar' }, 'main', THROUGH],
    [{ restriction: 'no_straight_on', ...conditional('restriction', 'none @ (06:00-20:00)') }, 'main', THROUGH],
    [{ restriction: 'no_straight_on', hour_on: '20:00', hour_off: '23:00' }, 'main', THROUGH],
    [
      { restriction: 'no_straight_on', day_on: 'Monday', day_off: 'Friday', hour_on: '7', hour_off: '9' },
      'main',
      ROUND,
    ],
  ])('the turn %j', async (tags, to, metres) => {
    expect(await metresOn({ rules: [['west', ['A'], to, tags]] }, { uturn_policy: 'NO_UTURNS' })).toBe(metres);
  });

  it('reads a turn restriction via a way', async () => {
    const rules = (hours) => [['west', ['main'], 'east', conditional('restriction', `no_straight_on @ (${hours})`)]];
    const settings = { uturn_policy: 'NO_UTURNS' };
    expect(await metresOn({ rules: rules('07:00-09:00') }, settings)).toBe(ROUND);
    expect(await metresOn({ rules: rules('20:00-22:00') }, settings)).toBe(THROUGH);
  });

  it('goes by the clock at the sign, also when times are given in UTC', async () => {
    const settings = { time_zone_usage_for_time_fields: 'UTC', routes: [from('09:30')] };
    expect(await metresOn({ main: closed('07:00-10:00') }, settings)).toBe(THROUGH);
    expect(await metresOn({ main: closed('07:00-10:00') }, { ...settings, origin: ENGLAND })).toBe(ROUND);
  });

  it('gives each vehicle the streets of its own day', async () => {
    const routes = ['08:00', '11:00', '07:30', '12:00'].map((start) => from(start));
    const orders = routes.map((_, index) => ({ RouteName: `R${index + 1}`, AssignmentRule: 2 }));
    const { metres, solution } = await planDay({ main: closed('07:00-10:00') }, { routes, orders });
    expect(metres).toEqual([ROUND, THROUGH, ROUND, THROUGH]);
    expect(solution.routes.map(({ stops }) => stops[1].line.length)).toEqual([6, 5, 6, 5]);
  });

  it('makes one matrix for days that close the same streets, and keeps it when a start moves', async () => {
    const router = createRouter(await mapOf(block({ main: closed('07:00-10:00') })));
    const day = (hour) => ({
      mode: 0,
      timeZone: 'Europe/Paris',
      span: [hour - 1, hour + 5].map((at) => Date.UTC(2026, 2, 2, at)),
    });
    const travelAt = (...hours) => router.travel({ ...problemOf([DEPOT, SHOP]), days: hours.map(day) });
    const first = await travelAt(8, 11, 7, 12);
    expect(first.signs.vehicles.map(({ matrix }) => matrix)).toEqual([0, 1, 0, 1]);
    expect(first.matrices).toHaveLength(2);
    expect((await travelAt(9, 13)).matrices[1]).toBe(first.matrices[1]);
  });

  it('closes it in a matrix for a departure in those hours, and in no other', async () => {
    const planner = createPlanner({ region: await mapOf(block({ main: closed('07:00-10:00') })) });
    const metresAt = async (departure) =>
      Math.round(
        (await planner.matrix([lonLat(DEPOT), lonLat(SHOP)], { traffic: 'typical', departure })).distances[1] / 100,
      ) * 100;
    expect([await metresAt('2026-03-02T08:00'), await metresAt('2026-03-02T11:00'), await metresAt()]).toEqual([
      ROUND,
      THROUGH,
      THROUGH,
    ]);
  });

  it('warns of a route that runs on into a closure', async () => {
    const late = (TimeWindowStart1) =>
      planDay({ main: closed('22:00-06:00') }, { orders: [{ TimeWindowStart1 }], routes: [{ EndDepotName: 'Depot' }] });
    expect((await late('23:00')).told).toMatch(/"R1".*runs on past 22:00/);
    expect((await late('21:00')).codes).toEqual([]);
  });
});

describe('a condition that cannot be read', () => {
  it.each([
    conditional('access', 'no @ ("After ball park events")'),
    conditional('access', 'no @ (Mo-Fr 07:00-09:00; SH off)'),
    conditional('access', 'no @ 15.03. bis 15.09. Betretungsverbot'),
    conditional('access', 'Mo-Fr 07:00-09:00'),
    { access: 'no', ...conditional('access', 'yes @ (business_hours)') },
  ])('%j closes the street and is counted', async (main) => {
    const { metres, told } = await planDay({ main });
    expect(metres).toEqual([ROUND]);
    expect(told).toMatch(/^1 sign near the stops has a condition that could not be read.*access:conditional=/);
  });

  it.each([conditional('foot', 'no @ wet'), conditional('access', 'no @ (wet AND Su)')])(
    '%j is passed over, since it makes no difference',
    async (main) => expect(await planDay({ main })).toMatchObject({ metres: [THROUGH], codes: [] }),
  );

  it('says when it does not know the holidays', async () => {
    expect(await planDay({ main: closed('PH') }, { origin: [121, 24] })).toMatchObject({
      metres: [THROUGH],
      codes: ['holidays-unknown'],
    });
  });
});
