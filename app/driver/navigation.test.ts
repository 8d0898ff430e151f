import { expect, it } from 'vitest';
import { navigationLink } from './navigation.ts';

const stop = { point: [-56.2, -34.9], address: 'Rivera 12 & Soca' };

it.each([
  ['a sure stop by its point', stop, '-34.9,-56.2'],
  ['a doubtful one by its address', { ...stop, isDoubtful: true }, 'Rivera 12 & Soca'],
  ['a respelt one as it was typed', { ...stop, address: 'Rivra 1 (→ Rivera)', isDoubtful: true }, 'Rivra 1'],
  ['a doubtful one in its town', { ...stop, isDoubtful: true, town: 'Salto' }, 'Rivera 12 & Soca, Salto'],
  ['a doubtful one without an address by its point', { ...stop, address: '', isDoubtful: true }, '-34.9,-56.2'],
])('leads to %s', (_, given, destination) => {
  expect(new URL(navigationLink(given)).searchParams.get('destination')).toBe(destination);
});
