import { describe, expect, it } from 'vitest';
import { resolveTravelMode } from '../../../core/scenario/modes/resolve.ts';
import { STOCK_MODES } from '../../../core/scenario/modes/stock.ts';
import { modeAsJson, modeAsSettings, withRestriction } from './write-mode.ts';

const byName = (mode) => ({
  ...mode,
  name: '',
  restrictions: mode.restrictions.toSorted((a, b) => a.name.localeCompare(b.name)),
});

describe.each(STOCK_MODES.map(({ json }) => json.name))('an edited copy of %s', (name) => {
  let edited = resolveTravelMode({ settings: {} }, name).mode;
  edited = withRestriction(edited, 'Height Restriction', { size: 3.8 });
  edited = withRestriction(edited, 'Avoid Toll Roads', { factor: Infinity });
  edited = withRestriction(edited, 'Avoid Ferries', { factor: 7 });
  edited = withRestriction(edited, 'Avoid Private Roads', null);
  edited = { ...edited, [edited.time === 'WalkTime' ? 'walkingSpeedKph' : 'maxSpeedKph']: 4 };

  it.each([
    ['settings', () => resolveTravelMode({ settings: modeAsSettings(edited) })],
    ['a route’s own mode', () => resolveTravelMode({ settings: {} }, modeAsJson(edited))],
  ])('reads back the same from %s', (_, read) => {
    const { mode, faults } = read();
    expect(faults).toEqual([]);
    expect(byName(mode)).toEqual(byName(edited));
  });
});
