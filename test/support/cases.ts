// The worked cases, and requests made up for tests.
import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

export const casePath = (name) => fileURLToPath(new URL(`../cases/${name}`, import.meta.url));

export const readCase = (name) => JSON.parse(readFileSync(casePath(`${name}.json`), 'utf8'));

export const caseNames = (folder) =>
  readdirSync(casePath(folder))
    .filter((name) => name.endsWith('.json'))
    .map((name) => `${folder}/${name.replace('.json', '')}`);

export const rowsOf = (table) => table.features.map(({ attributes }) => attributes);

export const tableOf = (rows) => ({
  features: rows.map(({ x, y, ...attributes }) => ({ attributes, ...(x !== undefined && { geometry: { x, y } }) })),
});

/** Orders on a spiral round one depot, with a matrix of straight lines at a kilometre a minute. */
export function spiralRequest(orderCount, routeCount = Math.ceil(orderCount / 10)) {
  const spot = (index) => [Math.sqrt(index) * Math.cos(index * 2.4), Math.sqrt(index) * Math.sin(index * 2.4)];
  const spots = Array.from({ length: orderCount + 1 }, (_, index) => spot(index));
  const legs = spots.map(([x, y]) => spots.map(([toX, toY]) => Math.round(Math.hypot(toX - x, toY - y) * 100) / 100));
  const route = (_, index) => ({ Name: `R${index + 1}`, StartDepotName: 'D', EndDepotName: 'D', MaxOrderCount: 12 });
  return {
    orders: tableOf(spots.slice(1).map((_, index) => ({ Name: `O${index + 1}` }))),
    depots: tableOf([{ Name: 'D' }]),
    routes: tableOf(Array.from({ length: routeCount }, route)),
    distance_units: 'Kilometers',
    default_date: '2026-03-02',
    travel_matrix: { times: legs, distances: legs },
  };
}
