// The geocoder on the demo region's own addresses, respelt. Usage: bench:addresses [--seed N] [--misses]
import { readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { createGeocoder } from '../core/addresses/geocoder.ts';
import type { AddressMatch } from '../core/addresses/types.ts';
import { DEMO_REGION_PATH } from '../core/demo/files.ts';
import { metresBetween } from '../core/geo/distance.ts';
import { bytesSource, openRegion } from '../core/roads/region/open.ts';
import type { Address, Region } from '../core/roads/region/types.ts';
import { respell } from './region/respell.ts';
import { seededRandom } from './search/random.ts';

const COUNT = 2000;
const NEAR_METRES = 50;

const { values } = parseArgs({ options: { seed: { type: 'string', default: '1' }, misses: { type: 'boolean' } } });
const region = await openRegion(
  bytesSource(readFileSync(new URL(`../build/public/${DEMO_REGION_PATH}`, import.meta.url))),
);
const random = seededRandom(Number(values.seed));

async function sampleHouses(): Promise<Address[]> {
  const tiles = await Promise.all(region.info.tiles.map((tile) => region.readAddresses(tile.id)));
  const houses = tiles.flat().filter((address) => address.street && address.houseNumber);
  return Array.from({ length: COUNT }, () => random.pick(houses));
}

const houses = await sampleHouses();
const lines = houses.map(({ street, houseNumber, city }) => respell(street, houseNumber, city, random));

async function locateAll(within: Region): Promise<AddressMatch[]> {
  const geocoder = await createGeocoder(within);
  const matches: AddressMatch[] = [];
  for (const line of lines) matches.push(await geocoder.locate(line));
  return matches;
}

function tally(matches: AddressMatch[]): Record<'placed' | 'sure' | 'silentlyWrong', string> {
  const isNear = matches.map(
    ({ best }, index) => best !== null && metresBetween(best.point, houses[index].point) <= NEAR_METRES,
  );
  matches.forEach(({ status, doubt, best }, index) => {
    const { street, houseNumber } = houses[index];
    if (!values.misses || ((status === 'sure') === isNear[index] && status === 'sure')) return;
    console.log(
      `${isNear[index] ? 'near' : 'FAR'} ${doubt ?? status}: ${lines[index]} | ${street} ${houseNumber} | ${best?.label}`,
    );
  });
  const share = (test: (match: AddressMatch, index: number) => boolean): string =>
    `${((100 * matches.filter(test).length) / COUNT).toFixed(2)}%`;
  return {
    placed: share((_, index) => isNear[index]),
    sure: share(({ status }, index) => status === 'sure' && isNear[index]),
    silentlyWrong: share(({ status }, index) => status === 'sure' && !isNear[index]),
  };
}

/** The region as if nobody had mapped some of its addresses. */
function without(isUnmapped: (address: Address) => boolean): Region {
  return {
    ...region,
    readAddresses: async (tile) => (await region.readAddresses(tile)).filter((address) => !isUnmapped(address)),
  };
}

const [start, startCpu] = [performance.now(), process.cpuUsage()];
const matches = await locateAll(region);
const [seconds, cpu] = [(performance.now() - start) / 1000, process.cpuUsage(startCpu)];
const whole = tally(matches);
values.misses = false;
const sampled = new Set(houses.map(({ street, houseNumber }) => `${street} ${Number.parseInt(houseNumber, 10)}`));
const noHouse = tally(
  await locateAll(without(({ street, houseNumber }) => sampled.has(`${street} ${Number.parseInt(houseNumber, 10)}`))),
);
const streets = new Set(houses.map(({ street }) => street).filter((_, index) => index % 10 === 0));
const noStreet = await locateAll(without(({ street }) => streets.has(street)));
const orphans = noStreet.filter((_, index) => streets.has(houses[index].street));
const misled = noStreet.filter(
  ({ status, best }, index) =>
    streets.has(houses[index].street) &&
    status === 'sure' &&
    best &&
    metresBetween(best.point, houses[index].point) > NEAR_METRES,
);

console.table({
  [`Index and ${COUNT} addresses`]: {
    figure: `${seconds.toFixed(2)} s (${((cpu.user + cpu.system) / 1e6).toFixed(2)} s CPU)`,
    target: 'import in 5 s',
  },
  'Placed within 50 m': { figure: whole.placed, target: '95%' },
  'Of all, placed with no warning': { figure: whole.sure, target: '' },
  'Wrong without a warning': { figure: whole.silentlyWrong, target: 'under 0.5%' },
  'House unmapped: within 50 m': { figure: noHouse.placed, target: '' },
  'House unmapped: wrong without a warning': { figure: noHouse.silentlyWrong, target: '' },
  'Street unmapped: wrong without a warning': {
    figure: `${((100 * misled.length) / orphans.length).toFixed(2)}%`,
    target: '',
  },
});
