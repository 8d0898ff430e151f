import { expect, it } from 'vitest';
import { readScenario } from '../core/formats/service/read.ts';
import { compileScenario } from '../core/scenario/compile.ts';
import { fieldReference } from './field-reference.ts';

it('docs/fields.md is current; "npm run docs:fields" rewrites it', async () => {
  await expect(fieldReference()).toMatchFileSnapshot('../docs/fields.md');
});

it('gives examples that are valid', () => {
  const [day, traffic_profile, load_dimensions, locate_settings] = [
    ...fieldReference().matchAll(/```json\n(.*?)```/gs),
  ].map(([, json]) => JSON.parse(json));
  const { problem, faults } = compileScenario(
    readScenario({ ...day, traffic_profile, load_dimensions, locate_settings }).scenario,
  );
  expect(faults).toEqual([]);
  expect([problem.traffic[0].speedFactor, problem.roads.toleranceMetres.orders]).toEqual([0.6, 500]);
});
