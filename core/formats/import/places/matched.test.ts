import { expect, it } from 'vitest';
import { doubtForDriver, doubtOf, movedByHand } from '../../../scenario/place-check.ts';
import { settledPlacement } from './matched.ts';

const accepted = (kind) => settledPlacement({ point: [-76.57, 39.29], label: 'Canton Court', kind });

it('still cautions the driver about a stop that was accepted at the middle of its street', () => {
  const { attributes } = accepted('street');
  expect([doubtOf(attributes), doubtForDriver(attributes)]).toEqual([null, 'street-only']);
});

it('does not once it has been moved by hand, nor for a click on the map', () => {
  expect(doubtForDriver(movedByHand(accepted('street')))).toBeNull();
  expect(doubtForDriver(accepted(undefined).attributes)).toBeNull();
});
