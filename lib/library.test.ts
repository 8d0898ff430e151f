import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { casePath, readCase, rowsOf, spiralRequest, tableOf } from '../test/support/cases.ts';
import { buildRegion, computeMatrix, evaluate, RegionError, solve, validate } from './index.ts';

const region = await buildRegion(new Blob([readFileSync(casePath('roads/plain.osm'))]), { name: 'Town' });
const told = ({ messages }) => messages.map(({ description }) => description).join('\n');

it('validates without a map', async () => {
  expect(await validate(readCase('roads/plain').request)).toEqual([]);
  expect(await validate(JSON.stringify(readCase('fleet/error-unknown-depot').request))).toMatchObject([
    { severity: 'error', table: 'routes', rowNumber: 1, rowName: 'R1', field: 'StartDepotName' },
  ]);
});

it('solves with progress, and keeps the best plan when aborted', async () => {
  const controller = new AbortController();
  const onProgress = ({ best }) => best?.ordersServed === 40 && controller.abort();
  const result = await solve(spiralRequest(40), { region, seconds: 3600, onProgress, signal: controller.signal });
  expect([result.solve_succeeded, rowsOf(result.out_unassigned_stops)]).toEqual([true, []]);
  expect(told(result)).toContain('Stopped early');
});

it('evaluates a plan given by names, or by RouteName and Sequence', async () => {
  const routes = tableOf([{ Name: 'Van', StartDepotName: 'D', MaxOrderCount: 1 }]);
  const request = { ...spiralRequest(3), routes };
  const named = await evaluate(request, { region, plan: { van: ['O3', 'O1'] } });
  expect(rowsOf(named.out_stops).map(({ Name }) => Name)).toEqual(['D', 'O3', 'O1']);
  expect(rowsOf(named.out_routes)).toMatchObject([{ ViolatedConstraints: 1 }]);
  const orders = tableOf([
    { Name: 'O1', RouteName: 'Van', Sequence: 9 },
    { Name: 'O2' },
    { Name: 'O3', RouteName: 'Van', Sequence: 2 },
  ]);
  expect(await evaluate({ ...request, orders }, { region })).toEqual(named);
  expect(told(await evaluate(request, { region, plan: { Van: ['O1', 'O1', 'O9'], Bus: [] } }))).toMatch(
    /twice.*O9.*Bus/s,
  );
});

it('computes a matrix on the region that it built', async () => {
  const { distances } = await computeMatrix(
    [
      [1.998656, 47.999955],
      [2.0147842, 47.999955],
      [9, 9],
    ],
    { region },
  );
  expect(distances[0]).toEqual([0, expect.closeTo(1200, -1), null]);
});

it('rejects a bad map with a RegionError, whichever thread read it', async () => {
  const cutOff = { region: region.slice(0, -20) };
  const calls = [
    () => solve(readCase('roads/plain').request, cutOff),
    () => computeMatrix([[2, 48]], cutOff),
    () => buildRegion(region),
  ];
  const errors = [];
  for (const call of calls) errors.push(await call().catch((error) => error));
  for (const error of errors) expect(error).toBeInstanceOf(RegionError);
  expect(errors.map(({ code }) => code)).toEqual(['cut-off', 'cut-off', 'already-region']);
});

it('rejects what is wrong with the call itself', async () => {
  await expect(solve(spiralRequest(1), { seconds: Number.NaN })).rejects.toThrow('seconds is NaN');
  await expect(computeMatrix([[2, 95]])).rejects.toThrow('points[0]');
  await expect(computeMatrix([[2, 48]], { region, signal: AbortSignal.abort() })).rejects.toMatchObject({
    name: 'AbortError',
  });
  await expect(buildRegion(new TextEncoder().encode('Buy milk'))).rejects.toThrow('is not a map');
});
