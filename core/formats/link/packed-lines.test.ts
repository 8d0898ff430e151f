import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import type { LonLat } from '../../geo/types.ts';
import { seal, unseal } from './envelope.ts';
import { readScenarioLink, writeScenarioLink } from './scenario-link.ts';

const shared = readScenarioLink(readFileSync('test/samples/scenario-link-v1.txt', 'utf8'));
const [start, midway, corner, end]: LonLat[] = [
  [-56.18502, -34.895],
  [-56.183, -34.89501],
  [-56.18, -34.895],
  [-56.18, -34.90004],
];
Object.assign(shared.solution?.routes[0].stops[1] ?? {}, { line: [start, midway, corner, end] });
const linesIn = (link: string) => readScenarioLink(link).solution?.routes[0].stops.map(({ line }) => line);

test('a link holds the bends of its street lines, to ten metres, only when asked', () => {
  const bends = [[-56.185, -34.895], corner, [-56.18, -34.9]];
  expect(linesIn(writeScenarioLink(shared, { hasLines: true }))?.slice(0, 3)).toEqual([null, bends, null]);
  expect(linesIn(writeScenarioLink(shared))?.slice(0, 3)).toEqual([null, null, null]);
});

test('lines that are no positions make an altered link', () => {
  const content = unseal(
    'scenario',
    writeScenarioLink(shared, { hasLines: true }),
    (given: { lines: unknown[] }) => given,
  );
  for (const line of [[1], ['east', 'north'], [0, 1e9]]) {
    expect(() => linesIn(seal('scenario', { ...content, lines: content.lines.with(1, line) }))).toThrow('altered');
  }
});
