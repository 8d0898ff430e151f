// Writes the gazetteer into build/public/, from GeoNames' towns and the names of their states and counties.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { deflateSync } from 'node:zlib';
import { type District, folded, STEPS_PER_DEGREE, TOWNS_PATH, type TownsFile } from '../core/areas/towns-file.ts';
import { extractOf } from './towns/geofabrik.ts';
import { type City, namesByCode, readCities } from './towns/geonames.ts';

const OUTPUT = `build/public/${TOWNS_PATH}`;
const FEWEST_PEOPLE = 1000;
/** From this size a town has names in other languages that people use, such as Munich and München. */
const FEWEST_FOR_OTHER_NAMES = 50_000;
const GONE = ['PPLH', 'PPLQ', 'PPLW', 'PPLCH'];
const SCRIPT_LETTERS: Record<string, string> = { Hans: 'Hani', Hant: 'Hani', Jpan: 'Hani', Kore: 'Hang' };
/** Where namesakes within a state are common enough for the county to be worth its bytes. */
const WITH_COUNTIES = ['US', 'GB', 'FR', 'ES', 'IT', 'DE', 'CA', 'BE', 'CH', 'AT', 'IE', 'PL'];

const [states, counties] = [namesByCode('admin1'), namesByCode('admin2')];
const scripts = new Map<string, RegExp | null>();

function ownScript(region: string): RegExp | null {
  if (!scripts.has(region)) {
    const { script = 'Latn' } = new Intl.Locale('und', { region }).maximize();
    scripts.set(region, script === 'Latn' ? null : new RegExp(`^\\p{sc=${SCRIPT_LETTERS[script] ?? script}}`, 'u'));
  }
  return scripts.get(region) ?? null;
}

function namesOf({ name, asciiName, alternateNames, population, countryCode }: City): string {
  // The others are transliterations, which begin in lower case, and airport codes.
  const isInUse = (other: string): boolean =>
    (population >= FEWEST_FOR_OTHER_NAMES && /^[A-ZÀ-Ž]\p{Ll}/u.test(other)) ||
    (population >= 10 * FEWEST_PEOPLE && ownScript(countryCode)?.test(other) === true);
  const all = [name, asciiName || name, ...alternateNames.filter(isInUse)];
  const keys = all.map(folded);
  return all.flatMap((each, at) => (keys.indexOf(keys[at]) === at ? `|${each.replaceAll('|', ' ')}` : [])).join('');
}

function districtOf({ countryCode: country, admin1Code: code, admin2Code: countyCode }: City): District {
  const state = states.get(`${country}.${code}`) ?? '';
  return {
    country,
    state,
    stateCode: country === 'FR' ? countyCode : /^[A-Z]+$/.test(code) ? code : '',
    county: (WITH_COUNTIES.includes(country) && counties.get(`${country}.${code}.${countyCode}`)) || '',
    extract: extractOf(country, { code, name: state }, countyCode),
  };
}

const differences = (values: number[]): number[] => values.map((value, at) => value - (values[at - 1] ?? 0));

const byDistrict = new Map<string, City[]>();
for (const city of readCities()) {
  if (!(city.population >= FEWEST_PEOPLE) || GONE.includes(city.featureCode)) continue;
  const key = JSON.stringify(districtOf(city));
  if (!byDistrict.get(key)?.push(city)) byDistrict.set(key, [city]);
}
const groups = [...byDistrict].sort(([first], [second]) => (first < second ? -1 : 1));
const cities = groups.flatMap(([, group]) => group.sort((first, second) => first.latitude - second.latitude));
const file: TownsFile = {
  districts: groups.map(([key]) => JSON.parse(key)),
  names: cities.map(namesOf).join('\n'),
  district: differences(groups.flatMap(([, group], at) => group.map(() => at))),
  lon: differences(cities.map(({ longitude }) => Math.round(longitude * STEPS_PER_DEGREE))),
  lat: differences(cities.map(({ latitude }) => Math.round(latitude * STEPS_PER_DEGREE))),
  people: cities.map((city) => Number(city.population.toPrecision(2)) * (city.featureCode === 'PPLX' ? -1 : 1)),
};
mkdirSync(dirname(OUTPUT), { recursive: true });
writeFileSync(OUTPUT, deflateSync(JSON.stringify(file)));
