import { readFileSync } from 'node:fs';
import { deflateSync, strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { sameFleetOn } from '../core/days/same-fleet.ts';
import { readBackup } from '../core/formats/backup/read.ts';
import { writeBackup } from '../core/formats/backup/write.ts';
import { readDriverLink } from '../core/formats/link/driver-link.ts';
import { frame, problemOf, seal, unseal } from '../core/formats/link/envelope.ts';
import { readProgressLink } from '../core/formats/link/progress-link.ts';
import { readScenarioLink, writeScenarioLink } from '../core/formats/link/scenario-link.ts';
import { progressAt } from '../core/plan/replanning/progress.ts';
import { orderFinder } from '../core/plan/tracking/match.ts';
import { newRow, withAllTables } from '../core/scenario/edit.ts';

const sample = (name) => readFileSync(new URL(`samples/${name}`, import.meta.url));
const link = (kind) => String(sample(`${kind}-link-v1.txt`)).trim();
const stored = () => {
  const { scenarios, solutions } = JSON.parse(String(sample('library-v1.json')));
  return { scenario: withAllTables(scenarios.sample), solution: solutions.sample };
};
const timetable = ({ routes }) =>
  routes.map(({ stops }) =>
    stops.map((stop) => [stop.kind, stop.name, Math.floor(stop.arriveMs / 1000), stop.windows, stop.loadAfter]),
  );
const problem = (read) => {
  try {
    read();
    return 'none';
  } catch (error) {
    return error.problem ?? problemOf(error);
  }
};

describe('samples of the first version', () => {
  it('opens a scenario link with its timed plan', () => {
    const { scenario, solution } = readScenarioLink(link('scenario'));
    const cells = ({ tables }) => tables.orders.map(({ attributes }) => attributes);
    expect(cells(scenario)).toEqual(cells(stored().scenario));
    expect(scenario.plan.routes[1].visits.map(({ id }) => id)).toEqual(
      scenario.tables.orders.slice(3).map(({ id }) => id),
    );
    expect(timetable(solution)).toEqual(timetable(stored().solution));
  });

  it('opens a driver link', () => {
    const { name, stops } = readDriverLink(link('driver'));
    expect([name, ...stops.map((stop) => stop.name)]).toEqual(['Van 1', 'Yard', 'Bakery', 'Café Sol', 'Deli', 'Yard']);
    expect(stops[1]).toMatchObject({
      point: [-56.18, -34.9],
      address: '12 Quai Est',
      phone: '099 000',
      note: 'Ring twice',
      deliver: '1',
      windows: [[Date.UTC(2026, 5, 1, 11, 30), Date.UTC(2026, 5, 1, 13)]],
    });
  });

  it('opens a progress link, whose marks find their orders in the scenario and in a copy of it', () => {
    const progress = readProgressLink(link('progress'));
    for (const [{ scenario }, isSameDay] of [
      [stored(), true],
      [readScenarioLink(link('scenario')), false],
    ]) {
      const [bakery, cafe] = scenario.tables.orders;
      const find = orderFinder(scenario, isSameDay, new Set(scenario.plan.routes[0].visits.map(({ id }) => id)));
      expect(progress.marks.map((mark) => ({ orderId: find(mark), state: mark.state }))).toEqual([
        { orderId: bakery.id, state: 'done' },
        { orderId: cafe.id, state: 'failed' },
      ]);
    }
  });

  it('opens a backup with its region', () => {
    const { days, regions } = readBackup(sample('backup-v1.zip'));
    expect(days[0].scenario).toEqual(stored().scenario);
    expect(timetable(days[0].solution)).toEqual(timetable(stored().solution));
    expect(Buffer.from(regions[0].bytes)).toEqual(sample('town-v1.region'));
  });
});

describe('links', () => {
  const whole = link('progress');

  it('calls a link cut wherever it is cut', () => {
    const problems = [...whole].map((_, at) => problem(() => readProgressLink(whole.slice(0, at))));
    expect(new Set(problems)).toEqual(new Set(['cut']));
  });

  it('notices any changed character', () => {
    const changed = [...whole].map(
      (letter, at) => whole.slice(0, at) + (letter === '0' ? '7' : '0') + whole.slice(at + 1),
    );
    expect(changed.map((text) => problem(() => readProgressLink(text)))).not.toContain('none');
  });

  it('opens a link that mail has folded and put in brackets', () => {
    expect(readProgressLink(`(https://example.org/#${whole.slice(0, 40)}\r\n ${whole.slice(40)}).`).route).toBe(
      'Van 1',
    );
  });

  it('tells a newer link, a swelling one and one of another kind apart', () => {
    const links = [whole.replace('p1', 'p3'), frame('progress', deflateSync(new Uint8Array(17e6))), link('driver')];
    expect(links.map((text) => problem(() => readProgressLink(text)))).toEqual(['newer', 'too-large', 'other-kind']);
  });

  it('refuses a plan that could not be shown, although its checksum is right', () => {
    const content = unseal('scenario', link('scenario'), (given) => JSON.stringify(given));
    const forged = seal('scenario', JSON.parse(content.replaceAll('America/Montevideo', 'Nowhere')));
    expect(problem(() => readScenarioLink(forged))).toBe('altered');
  });

  it('carries locks, progress, shapes, unplaced orders and mistyped values', () => {
    const { scenario, solution } = stored();
    const ring = [
      [0, 0],
      [0, 1],
      [1, 1],
      [0, 0],
    ];
    scenario.tables.orders.push(newRow('orders', { Name: '東京 🚚', ServiceTime: 'soon' }));
    scenario.tables.polygon_barriers.push(newRow('polygon_barriers', {}, { rings: [ring] }));
    scenario.locks.orders = [scenario.tables.orders[4].id];
    scenario.progress = progressAt(solution, solution.routes[0].stops[2].departMs);
    const copy = readScenarioLink(writeScenarioLink({ scenario, solution })).scenario;
    expect(copy.tables.orders[6]).toMatchObject({
      geometry: null,
      attributes: { Name: '東京 🚚', ServiceTime: 'soon' },
    });
    expect(copy.tables.polygon_barriers[0].geometry).toEqual({ rings: [ring] });
    expect(copy.locks.orders).toEqual([copy.tables.orders[4].id]);
    expect(copy.progress.routes[0].stops[1].id).toBe(copy.tables.orders[0].id);
  });
});

describe('backups', () => {
  const bytes = sample('backup-v1.zip');
  const edited = (from, to) => {
    const files = unzipSync(bytes);
    return zipSync({ ...files, 'backup.json': strToU8(strFromU8(files['backup.json']).replace(from, to)) });
  };

  it('names what is wrong with a file', () => {
    const files = [
      strToU8('Name,Lon'),
      bytes.subarray(0, 900),
      edited('Bakery', 'Bakerz'),
      edited('"version":1', '"version":4'),
    ];
    expect(files.map((file) => problem(() => readBackup(file)))).toEqual(['not-backup', 'damaged', 'damaged', 'newer']);
  });

  it('opens the third version with its marks, its breakdown and its parts, and notices a damaged picture', () => {
    const { days, parts } = readBackup(sample('backup-v3.zip'));
    const monday = days.find(({ marks }) => marks.length > 0);
    expect(monday.marks).toContainEqual(expect.objectContaining({ state: 'failed', reason: 'closed', hasPhoto: true }));
    expect(monday.scenario.progress.breakdowns).toHaveLength(1);
    expect(Object.keys(parts)).toEqual(['customers', 'proofs', 'templates']);
    expect(readBackup(writeBackup({ days, regions: [], parts }))).toMatchObject({ days, parts });
    const files = unzipSync(sample('backup-v3.zip'));
    files['proofs/1'][100] ^= 1;
    expect(problem(() => readBackup(zipSync(files)))).toBe('damaged');
  });

  it('opens one that was unpacked and packed again in a folder', () => {
    expect(readBackup(zipSync({ folder: unzipSync(bytes) })).days).toHaveLength(1);
    const onWindows = Object.entries(unzipSync(bytes)).map(([path, file]) => [`b/${path}`.replaceAll('/', '\\'), file]);
    expect(readBackup(zipSync(Object.fromEntries(onWindows))).regions).toHaveLength(1);
  });

  it('drops a solution that speaks of a deleted row, and keeps the scenario', () => {
    const [day] = readBackup(bytes).days;
    day.scenario.tables.orders.pop();
    const [again] = readBackup(writeBackup({ days: [day], regions: [] })).days;
    expect([again.scenario.tables.orders.length, again.solution]).toEqual([5, null]);
  });
});

it('starts the next day with the fleet, a day later', () => {
  const { scenario } = stored();
  Object.assign(scenario.tables.routes[0].attributes, {
    EarliestStartTime: '2026-06-30T07:00',
    Serviced: '2026-01-01',
  });
  const { tables, settings, plan } = sameFleetOn(scenario, '2026-06-01', '2026-06-02');
  expect([tables.orders, plan, settings.default_date]).toEqual([[], null, '2026-06-02']);
  expect(tables.routes[0].attributes).toMatchObject({ EarliestStartTime: '2026-07-01T07:00', Serviced: '2026-01-01' });
});

it('opens a driver link of the second version, which marks a doubtful stop', () => {
  const { stops } = readDriverLink(String(sample('driver-link-v2.txt')).trim());
  expect(stops.filter((stop) => stop.isDoubtful).map((stop) => stop.name)).toEqual(['Café Sol']);
  expect(readDriverLink(link('driver')).stops.some((stop) => stop.isDoubtful)).toBe(false);
});
