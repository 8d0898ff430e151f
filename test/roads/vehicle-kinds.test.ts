import { expect, it } from 'vitest';
import { modeOfKind } from '../../core/scenario/modes/vehicle-kinds.ts';
import { block, DEPOT, metresThrough, SHOP, travelOn } from './maps.ts';

const [THROUGH, ROUND] = [1200, 1800];

it.each([
  ['bike', { main: { highway: 'cycleway' } }, THROUGH],
  ['van', { main: { highway: 'cycleway' } }, ROUND],
  ['bike', { main: { highway: 'path', surface: 'asphalt' } }, THROUGH],
  ['bike', { main: { highway: 'footway' } }, ROUND],
  ['bike', { main: { highway: 'steps' } }, ROUND],
  ['bike', { main: { highway: 'motorway' } }, ROUND],
  ['bike', { main: { highway: 'trunk', motorroad: 'yes' } }, ROUND],
  ['bike', { main: { bicycle: 'no' } }, ROUND],
  ['bike', { main: { bicycle: 'use_sidepath' } }, ROUND],
  ['bike', { main: { motor_vehicle: 'no' } }, THROUGH],
  ['bike', { main: { oneway: '-1' } }, ROUND],
  ['bike', { main: { oneway: '-1', 'oneway:bicycle': 'no' } }, THROUGH],
  ['bike', { middle: { barrier: 'bollard' } }, THROUGH],
  ['bike', { middle: { barrier: 'stile' } }, ROUND],
  ['car', { main: { maxheight: '2.2' } }, THROUGH],
  ['van', { main: { maxheight: '2.2' } }, ROUND],
  ['van', { main: { maxweight: '3.5' } }, THROUGH],
  ['lightTruck', { main: { maxweight: '3.5' } }, ROUND],
  ['lightTruck', { main: { maxweight: '7.5' } }, THROUGH],
  ['heavyTruck', { main: { maxweight: '7.5' } }, ROUND],
  ['heavyTruck', { main: { maxlength: '12' } }, THROUGH],
  ['semi', { main: { maxlength: '12' } }, ROUND],
])('a %s at %o goes %i m', async (kind, changes, metres) => {
  expect(await metresThrough(changes, { travel_mode: modeOfKind(kind) })).toBe(metres);
});

it.each([
  [{ highway: 'primary', maxspeed: '70' }, 18],
  [{ highway: 'cycleway' }, 18],
  [{ highway: 'footway', bicycle: 'yes' }, 10],
  [{ highway: 'pedestrian', bicycle: 'dismount' }, 5],
])('a bike on %o makes %i km/h', async (main, kph) => {
  const ways = { top: ['CD', { bicycle: 'no' }] };
  const { seconds } = await travelOn(block({ main, ways }), [DEPOT, SHOP], {
    modes: [{ travel_mode: modeOfKind('bike') }],
  });
  const expected = (200 / 18 + 1000 / kph) * 3.6;
  expect(seconds(0, 1)).toBeCloseTo(expected, -1);
});
