// Adds a million generated addresses to the demo region, then places 2,000 of them, respelt.
import { readFileSync } from 'node:fs';
import { createGeocoder } from '../core/addresses/geocoder.ts';
import { DEMO_REGION_PATH } from '../core/demo/files.ts';
import { addAddresses } from '../core/formats/address-sources/add.ts';
import { metresBetween } from '../core/geo/distance.ts';
import type { LonLat } from '../core/geo/types.ts';
import { bytesSource, openRegion } from '../core/roads/region/open.ts';
import { respell } from './region/respell.ts';
import { seededRandom } from './search/random.ts';

const [STREETS, HOUSES, PLACED] = [12_500, 80, 2000];
const SYLLABLES =
  'ba be bri ca co cha da do fe fi ga gu la le lo ma mi mon na no pa pe que ra ri ro sa sol ta te tri va vi za'.split(
    ' ',
  );

const random = seededRandom(1);
const source = bytesSource(readFileSync(new URL(`../build/public/${DEMO_REGION_PATH}`, import.meta.url)));
const [west, south, east, north] = (await openRegion(source)).info.focus;
const word = (): string => Array.from({ length: 3 }, () => random.pick(SYLLABLES)).join('');
const streets = Array.from({ length: STREETS }, (_, index) => ({
  name: `${random.pick(['Calle', 'Avenida', 'Camino', 'Pasaje'])} ${word()} ${word()}`,
  start: [west + ((east - west) * (index % 100)) / 101, south + ((north - south) * index) / STREETS],
}));
const houseOf = ({ start }: (typeof streets)[number], number: number): LonLat => [
  start[0] + number * 6e-5,
  start[1] + (number % 2) * 2e-4,
];

const lines = streets.map((street) =>
  Array.from({ length: HOUSES }, (_, at) => {
    const [lon, lat] = houseOf(street, at + 1);
    return `${lon.toFixed(7)},${lat.toFixed(7)},${at + 1},${street.name.toUpperCase()},,MONTEVIDEO,,,11200,,0123456789abcdef\n`;
  }).join(''),
);
const file = new Blob(['LON,LAT,NUMBER,STREET,UNIT,CITY,DISTRICT,REGION,POSTCODE,ID,HASH\n', ...lines]);
const wanted = Array.from({ length: PLACED }, (_, index) => {
  const [street, number] = [random.pick(streets), 1 + (index % HOUSES)];
  return { line: respell(street.name, String(number), 'Montevideo', random), point: houseOf(street, number) };
});

async function timed<Result>(work: () => Promise<Result>): Promise<[Result, string]> {
  const [start, startCpu] = [performance.now(), process.cpuUsage()];
  const result = await work();
  const { user, system } = process.cpuUsage(startCpu);
  return [result, `${((performance.now() - start) / 1000).toFixed(1)} s (${((user + system) / 1e6).toFixed(1)} s CPU)`];
}

const [{ bytes, added }, adding] = await timed(() => addAddresses(source, [{ name: 'million.csv', file }]));
const [near, placing] = await timed(async () => {
  const geocoder = await createGeocoder(await openRegion(bytesSource(bytes)));
  let count = 0;
  for (const { line, point } of wanted) {
    const { best } = await geocoder.locate(line);
    count += Number(best !== null && metresBetween(best.point, point) <= 50);
  }
  return count;
});

console.table({
  [`Add ${added[0].count} addresses (${(file.size / 1e6).toFixed(0)} MB)`]: { figure: adding, target: '30 s' },
  [`Index them and place ${PLACED}`]: { figure: placing, target: '5 s' },
  'Placed within 50 m': { figure: `${((100 * near) / PLACED).toFixed(1)}%`, target: '' },
  'The region grows by': { figure: `${((bytes.length - source.size) / 1e6).toFixed(1)} MB`, target: '' },
  'Peak memory': { figure: `${(process.resourceUsage().maxRSS / 1e3).toFixed(0)} MB`, target: '' },
});
