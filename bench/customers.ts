// Matching a sheet of 2,000 rows against a book of 20,000 customers, the making of the book's index included.
import { Book } from '../core/customers/book.ts';
import { type Customer, newCustomer, newPlace } from '../core/customers/customer.ts';
import { recogniseCustomers } from '../core/customers/import-step.ts';
import { convertSheets } from '../core/formats/import/assemble.ts';
import { sheetOfGrid } from '../core/formats/import/grid.ts';
import { matchColumns } from '../core/formats/import/match.ts';
import type { Sheet } from '../core/formats/import/types.ts';
import { emptyScenario } from '../core/scenario/edit.ts';

const [CUSTOMERS, ROWS, STREETS, SURNAMES] = [20_000, 2000, 1500, 4000];
const SYLLABLES = 'ba be ca co da di fe ga go la li lo ma mé mi na no pa pe ra ri ró sa so ta ti va zu'.split(' ');
const TRADES = ['Café', 'Panadería', 'Farmacia', 'Bar', 'Kiosco', 'Hotel'];

let state = 1;
function below(count: number): number {
  state = (state * 48_271) % 2_147_483_647;
  return state % count;
}

const pick = <Item>(items: Item[]): Item => items[below(items.length)];
const word = (): string =>
  pick([...'BCDFGLMNPRSTV']) +
  Array.from({ length: 3 + below(2) }, () => pick(SYLLABLES))
    .join('')
    .slice(1);
const [streets, surnames] = [STREETS, SURNAMES].map((count) => Array.from({ length: count }, word));

/** One in ten is a branch of one chain. */
const customers = Array.from({ length: CUSTOMERS }, (_, at) =>
  newCustomer({
    number: String(at + 1).padStart(6, '0'),
    name: at % 10 === 0 ? 'Supermercado Sol' : `${pick(TRADES)} ${pick(surnames)}`,
    address: `Avenida ${pick(streets)} ${1 + below(300)}, ${11_000 + 100 * below(20)} Montevideo`,
    place: newPlace([-56.3 + at / 100_000, -34.9]),
    serviceMinutes: 5,
    hours: 'Mo-Fr 08:00-18:00',
    phone: '099 123 456',
  }),
);

type Typist = (customer: Customer) => [name: string, address: string];

/** The last is a customer who has moved, and must get no place. */
const TYPISTS: Typist[] = [
  ({ name, address }) => [name, address],
  ({ name, address }) => [
    name.toUpperCase().normalize('NFD').replace(/\p{M}/gu, ''),
    address.replace('Avenida', 'Av.'),
  ],
  ({ name, address }) => [`${name} S.A.`, address.replace(/,.*/, '')],
  ({ name, address }) => [name, address.replace(/^(Avenida ..)(.)(.)/, '$1$3$2')],
  ({ name, address }) => [name, address.replace(/\d+/, (house) => String(Number(house) + 500))],
];

const hasNumbers = process.argv.includes('--numbers');
const wanted = Array.from({ length: ROWS }, () => pick(customers));
const grid = wanted.map((customer, at) => [
  `SO-${at}`,
  hasNumbers ? customer.number : '',
  ...TYPISTS[at % TYPISTS.length](customer),
]);
const sheet = sheetOfGrid('day', 'orders', [['Order no', 'Customer no', 'Customer', 'Address'], ...grid]) as Sheet;
const base = emptyScenario();
const { sheets } = convertSheets(base, [{ sheet, targets: matchColumns('orders', sheet), answers: {}, mode: 'add' }]);

const [started, before] = [performance.now(), process.cpuUsage()];
const day = { units: { time: 'Minutes', distance: 'Kilometers' }, language: 'en' } as const;
const { rows } = recogniseCustomers(sheets, base, new Book(customers), day).sheets[0];
const [seconds, { user, system }] = [(performance.now() - started) / 1000, process.cpuUsage(before)];

const tally = { right: 0, missed: 0, wrong: 0 };
for (const [at, { geometry }] of rows.entries()) {
  const expected = at % TYPISTS.length === TYPISTS.length - 1 ? null : wanted[at].place?.point[0];
  const given = geometry && 'x' in geometry ? geometry.x : null;
  tally[given === expected ? 'right' : given === null ? 'missed' : 'wrong']++;
}
console.log(`${ROWS} rows against ${CUSTOMERS} customers, by ${hasNumbers ? 'number' : 'name and address'}`);
console.log(`${seconds.toFixed(2)} s, ${((user + system) / 1e6).toFixed(2)} s of processor time   target 1 s`);
console.log(`${tally.right} right, ${tally.missed} missed, ${tally.wrong} at a wrong place`);
