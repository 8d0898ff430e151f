import { expect, it } from 'vitest';
import { withoutFloods } from './floods.ts';

function printed(code, length) {
  const faults = Array.from({ length }, (_, at) => ({
    severity: 'warning',
    code,
    rowId: `o${at}`,
    message: `Row ${at}.`,
  }));
  const messages = faults.map(({ message }) => ({ description: message }));
  return withoutFloods(messages, faults).map(({ description }) => description);
}

it('sums up many alike warnings, but neither a few nor doubtful addresses', () => {
  expect(printed('far-from-street', 10)).toEqual(['Row 0.', 'Row 1.', expect.stringContaining('Row 2. 7 more rows')]);
  expect(printed('far-from-street', 6)).toHaveLength(6);
  expect(printed('place-doubtful', 10)).toHaveLength(10);
});
