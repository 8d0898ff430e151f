import { expect, it } from 'vitest';
import { seededRandom } from '../../../bench/search/random.ts';
import { CompileMemory, compileScenario } from '../compile.ts';
import { emptyScenario, newRow } from '../edit.ts';

const PLACES = [
  { x: 2.35, y: 48.85 },
  { x: 2.4, y: 48.9 },
  { x: -74, y: 40.7 },
];
const NAMES = ['A', 'B', 'C', 'D', 'E', 'F'];
const CELLS = {
  orders: {
    ServiceTime: ['', 5, '00:10'],
    DeliveryQuantities: ['', '2', '0.5', '1 30'],
    TimeWindowEnd1: ['', '', '12:00', '2026-03-03 12:00'],
    InboundArriveTime: ['', '07:00'],
    AllowedDays: ['', '', 'Mon, Wed', 'mar'],
    RouteName: ['', 'Van'],
    UsualRoute: ['', 'Van', 'Gone'],
    MaySplit: ['', true],
    SpecialtyName: ['', 'x'],
  },
  routes: { EarliestStartTime: ['', '06:00', '09:00'], WorkDays: ['', '', 'Mon, Tue'], Capacities: ['9', '1.25 99'] },
  settings: {
    time_units: ['Minutes', 'Seconds'],
    default_date: ['2026-03-02', '2026-03-04'],
    default_service_minutes: [0, 4, 7],
    window_margin_minutes: [0, 10],
    keep_usual_routes: ['light', 'firm'],
    time_zone_usage_for_time_fields: ['UTC', 'GEO_LOCAL'],
  },
};

function firstDay() {
  const day = emptyScenario();
  day.tables.depots = [newRow('depots', { Name: 'Depot' }, PLACES[0])];
  day.tables.routes = [newRow('routes', { Name: 'Van', StartDepotName: 'Depot' })];
  day.tables.orders = [
    ...NAMES.map((Name) => newRow('orders', { Name }, PLACES[1])),
    ...['08:00-09:00, 10:00-11:00', 'Mo-Tu 08:00-12:00'].map((TimeWindows) =>
      newRow('orders', { TimeWindows }, PLACES[1]),
    ),
    ...['P', 'Q'].map((Name) => newRow('orders', { Name, TimeWindowStart1: '09:00' }, PLACES[1])),
  ];
  return day;
}

function edited(day, { pick }) {
  const cell = (cells) => {
    const name = pick(Object.keys(cells));
    return { [name]: pick(cells[name]) };
  };
  const withTable = (table, rows) => ({ ...day, tables: { ...day.tables, [table]: rows } });
  const withCell = (table, wanted) =>
    withTable(
      table,
      day.tables[table].map((row) =>
        row.attributes.Name === wanted ? { ...row, attributes: { ...row.attributes, ...cell(CELLS[table]) } } : row,
      ),
    );
  const pair = newRow('order_pairs', { FirstOrderName: 'P', SecondOrderName: 'Q' });
  return pick([
    () => withCell('orders', pick(NAMES)),
    () => withCell('orders', pick(NAMES)),
    () => withCell('routes', 'Van'),
    () => withTable('orders', day.tables.orders.toReversed()),
    () => withTable('order_pairs', pick([[], [pair]])),
    () => withTable('depots', [{ ...day.tables.depots[0], geometry: pick(PLACES) }]),
    () => ({ ...day, settings: { ...day.settings, ...cell(CELLS.settings) } }),
  ])();
}

it('compiles edit after edit just as it would each afresh', () => {
  const [random, memory, nowMs] = [seededRandom(1), new CompileMemory(), Date.UTC(2026, 2, 2, 12)];
  let [day, sound] = [firstDay(), 0];
  for (let step = 0; step < 250; step++) {
    const next = edited(day, random);
    const afresh = compileScenario(next, { nowMs });
    expect(compileScenario(next, { nowMs, memory }), `step ${step}`).toEqual(afresh);
    if (afresh.problem) [day, sound] = [next, sound + 1];
  }
  expect(sound).toBeGreaterThan(180);
});

it('keeps what it made of the rows that an edit left alone', () => {
  const [day, memory] = [firstDay(), new CompileMemory()];
  const before = compileScenario(day, { nowMs: 0, memory }).problem.orders;
  const orders = day.tables.orders.with(0, { ...day.tables.orders[0] });
  const after = compileScenario({ ...day, tables: { ...day.tables, orders } }, { nowMs: 0, memory }).problem.orders;
  expect([0, 1].map((at) => after[at].windows === before[at].windows)).toEqual([false, true]);
});
