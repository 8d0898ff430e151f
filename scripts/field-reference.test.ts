import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { readScenario } from '../core/formats/service/read.ts';
import { versionFault } from '../core/formats/service/saved-state.ts';
import { compileScenario } from '../core/scenario/compile.ts';
import { fieldReference } from './field-reference.ts';

it('docs/fields.md is current; "npm run docs:fields" rewrites it', async () => {
  await expect(fieldReference()).toMatchFileSnapshot('../docs/fields.md');
});

const examples = () => [...fieldReference().matchAll(/```json\n(.*?)```/gs)].map(([, json]) => JSON.parse(json));

/** The first example, with these fields in the first row of a table. */
function compiledWith(table, attributes) {
  const [day] = examples();
  Object.assign(day[table].features[0].attributes, attributes);
  return compileScenario(readScenario(day).scenario);
}

it('gives the ranges that are enforced', () => {
  const page = fieldReference();
  expect(page).not.toMatch(/undefined|Infinity|\[object/);
  expect(page).toContain('`ServiceTimeFactor` (+) | factor, 0 to 20 |');
  expect(page).toContain('`TravelTimeFactor` (+) | factor above 0, up to 20 |');
  expect(compiledWith('routes', { ServiceTimeFactor: 0, TravelTimeFactor: 20 }).faults).toEqual([]);
  expect([-1, 0, 21].map((TravelTimeFactor) => compiledWith('routes', { TravelTimeFactor }).faults[0].message)).toEqual(
    ['more than 0.', 'more than 0.', 'expected 0 to 20.'].map((end) => expect.stringContaining(end)),
  );
});

it('gives the newest version that opens, and every part of a saved file', () => {
  const [, section] = fieldReference().split('## The saved file');
  const version = Number(/`version` \| Up to (\d+)/.exec(section)[1]);
  expect([versionFault({ version }), versionFault({ version: version + 1 })?.code]).toEqual([null, 'newer-version']);
  const { tournee } = JSON.parse(readFileSync(/test\/samples\/[^)]+/.exec(section)[0], 'utf8'));
  for (const part of [...Object.keys(tournee), 'marks']) expect(section).toContain(`| \`${part}\` |`);
});

it('is right about windows that pass midnight', () => {
  const until = (TimeWindowEnd1) => compiledWith('orders', { TimeWindowStart1: '22:00', TimeWindowEnd1 }).faults;
  expect([until('02:00 (+1)'), until('02:00')]).toMatchObject([[], [{ code: 'ends-before-start' }]]);
  expect(compiledWith('orders', { TimeWindows: '22:00-02:00' }).faults).toEqual([]);
});

it('quotes a fault as it is worded', () => {
  expect(fieldReference()).toContain(compiledWith('routes', { StartDepotName: 'Yadr' }).faults[0].message);
});

it('gives examples that are valid', () => {
  const [day, traffic_profile, load_dimensions, locate_settings] = examples();
  const { problem, faults } = compileScenario(
    readScenario({ ...day, traffic_profile, load_dimensions, locate_settings }).scenario,
  );
  expect(faults).toEqual([]);
  expect([problem.traffic[0].speedFactor, problem.roads.toleranceMetres.orders]).toEqual([0.6, 500]);
});
