// Typical traffic against measured taxi trips. Usage: traffic.ts [PART...]. See docs/traffic.md.
import { existsSync } from 'node:fs';
import { DATA, regionFromExtract } from './roads/measure.ts';
import { figuresOf, SHIPPED, type Timed, timerOf } from './traffic/compare.ts';
import { fitTo, heldOut, leftOut } from './traffic/fit.ts';
import { matrixSeconds, speedsOn, UNMEASURED } from './traffic/places.ts';
import { windowsKept } from './traffic/replay.ts';
import { correlationWithin, spreadByLength } from './traffic/spread.ts';
import { type City, measuredCities, readTraces, routeTrips } from './traffic/trips.ts';

let routed: Promise<City[]> | undefined;
const cities = (): Promise<City[]> => (routed ??= measuredCities());

async function printFigures(title: string, time: (all: City[]) => Timed[][]): Promise<void> {
  const all = await cities();
  console.log(`Driven over planned time, ${title}`);
  console.table(Object.fromEntries(time(all).map((timed, at) => [all[at].name, figuresOf(timed)])));
}

const PARTS: Record<string, () => Promise<void>> = {
  async fit() {
    const fit = fitTo(await cities());
    console.log(fit);
    await printFigures('on the trips of the fit', (all) => all.map((city) => timerOf(city)(fit)));
  },
  'held-out': () => printFigures('each half of the trips under a fit to the other', heldOut),
  'left-out': () => printFigures('each city under a fit to the other two', leftOut),
  async traces() {
    const city = await routeTrips('Porto', await regionFromExtract('porto-region'), readTraces('porto-traces'));
    console.log("Driven over planned time, on Porto's traces, which no fit sees");
    console.table([figuresOf(timerOf(city)(SHIPPED))]);
  },
  async spread() {
    for (const city of await cities()) {
      const timed = timerOf(city)(SHIPPED);
      const [hour, day] = [1, 24].map((hours) => correlationWithin(timed, hours));
      console.log(`${city.name}: errors have a correlation of ${hour} within an hour and ${day} within a day`);
      console.table(spreadByLength(timed));
    }
  },
  async margin() {
    const porto = (await cities()).filter(({ name }) => name === 'Porto');
    const ratios = porto.flatMap((city) => timerOf(city)(SHIPPED)).map(({ trip, planned }) => trip.seconds / planned);
    console.log('Porto days with two-hour windows, driven again with the spread of the measured trips');
    // The app's margin was chosen on days 1 and 2.
    console.table(await windowsKept(ratios, [3, 4, 5], [0, undefined]));
  },
  async places() {
    const rows: Record<string, unknown> = {};
    for (const map of UNMEASURED) rows[map] = await speedsOn(await regionFromExtract(map));
    console.table(rows);
  },
  matrix: async () => console.table(await matrixSeconds()),
};

const names = process.argv.slice(2);
for (const name of names.length > 0 ? names : Object.keys(PARTS)) {
  if (!Object.hasOwn(PARTS, name)) throw new Error(`No part "${name}". Expected ${Object.keys(PARTS).join(', ')}.`);
  if (existsSync(DATA)) await PARTS[name]();
  else console.log(`${name} is skipped: ../shared/data is not there.`);
}
