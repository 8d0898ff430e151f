import { strFromU8, unzipSync } from 'fflate';
import { expect, it } from 'vitest';
import { at, drivenDay, withTaps } from '../../test/support/driven-day.ts';
import { writeReport } from '../formats/export/report-workbook.ts';
import { createPlanner } from '../pipeline/planner.ts';
import { progressAt } from '../plan/replanning/progress.ts';
import { caveatsOf } from './caveats.ts';
import { gapsOf } from './gaps.ts';
import { reportOf } from './routes.ts';
import { callsTable, daysTable } from './tables.ts';
import { tallyOf } from './tally.ts';
import { verdictOf } from './verdict.ts';

// Planned to end at 08:15, 08:30, 08:45, 09:00 and 09:15.
const day = await drivenDay([
  { Name: 'A', TimeWindowEnd1: '08:20' },
  { Name: 'B', TimeWindowEnd1: '08:35' },
  { Name: 'C', TimeWindowEnd1: '12:00' },
  { Name: 'D' },
  { Name: 'E', TimeWindowEnd1: '12:00' },
]);
const routesOf = (...taps) => reportOf([withTaps(day, ...taps)]).routes;
const MIXED = [
  ['A', 'done', '08:24', { hasPhoto: true }],
  ['B', 'done', '08:41'],
  ['C', 'failed', '08:55', { reason: 'closed', note: '=1+1' }],
  ['D', 'done', '09:10'],
];

it('counts no stop as done or on time without a report', () => {
  expect(tallyOf(routesOf())).toMatchObject({
    stops: 5,
    done: 0,
    unreported: 5,
    onTimeShare: null,
    estimatedCost: null,
  });
});

it('judges the arrival and not the mark, and says what the share leaves out', () => {
  const report = reportOf([withTaps(day, ...MIXED)]);
  expect(report.routes[0].calls.map(verdictOf)).toEqual(['onTime', 'late', null, 'noWindow', null]);
  expect(tallyOf(report.routes)).toMatchObject({
    done: 3,
    failed: 1,
    unreported: 1,
    judged: 2,
    onTimeShare: 0.5,
    proofs: 1,
    reasons: [['closed', 1]],
  });
  expect(caveatsOf(report, 'en').join(' ')).toMatch(/1 stop has no report.*1 stop that failed.*1 stop done without/);
});

it('judges by the nearest of any number of windows', () => {
  const windows = ['08', '10', '14'].map((hour) => [at(`${hour}:00`), at(`${hour}:30`)]);
  const verdict = (clock) => verdictOf({ stop: { windows }, status: 'done', markedMs: at(clock), stopSeconds: 300 });
  expect(['07:50', '10:02', '10:35', '10:36', '13:50', '15:00'].map(verdict)).toEqual([
    'early',
    'onTime',
    'onTime',
    'late',
    'early',
    'late',
  ]);
});

it('takes no time from marks tapped at once, made at the desk, made next day or of the first version', () => {
  const timings = (...taps) => routesOf(...taps)[0].calls.map(({ timing }) => timing);
  const evening = ['B', 'C', 'D'].map((name, turn) => [name, 'done', `17:00:${10 + 20 * turn}`]);
  expect(timings(['A', 'done', '08:16'], ...evening)).toEqual(['own', 'batch', 'batch', 'batch', 'none']);
  expect(timings(['A', 'done', '08:16', { byHand: true }], ['B', 'done', '23:00'], ['C', 'done']).slice(0, 3)).toEqual([
    'byHand',
    'astray',
    'none',
  ]);
  expect(tallyOf(routesOf(...evening))).toMatchObject({ done: 3, noTime: 2, late: 0, onTimeShare: null });
});

it('estimates the cost only of a route that is reported to its end', () => {
  expect(tallyOf(routesOf(...MIXED)).estimatedCost).toBeNull();
  const tally = tallyOf(routesOf(...MIXED, ['E', 'done', '09:35']));
  expect(tally).toMatchObject({ plannedCost: 125, estimatedMetres: null, plannedMetres: 100_000 });
  expect(tally.estimatedCost).toBeCloseTo(145);
});

it('takes no stop for done that a re-plan only supposed', async () => {
  const scenario = { ...day.scenario, progress: progressAt(day.solution, at('08:31')) };
  const { solution } = await createPlanner().evaluate(scenario);
  const { routes } = reportOf([{ ...day, scenario, solution }]);
  expect(routes[0].calls[0].status).toBe('assumed');
  expect(tallyOf(routes)).toMatchObject({ done: 0, unreported: 5 });
});

it.each([
  ['as they were served', MIXED],
  ['all at once', ['A', 'B', 'C', 'D'].map((name, turn) => [name, 'done', `09:10:${10 + 10 * turn}`])],
  [
    'two at once',
    [
      ['A', 'done', '08:16'],
      ['B', 'done', '08:50:00'],
      ['C', 'done', '08:50:10'],
      ['D', 'done', '09:10'],
    ],
  ],
])('says the same after a re-plan of stops that were marked %s', async (_, taps) => {
  const marked = withTaps(day, ...taps);
  const scenario = { ...day.scenario, progress: progressAt(day.solution, at('09:12'), marked.marks) };
  const { solution } = await createPlanner().evaluate(scenario);
  const [before, after] = [marked, { ...marked, scenario, solution }].map((each) => reportOf([each]).routes);
  expect(callsTable(after, 'en').rows.slice(0, 4)).toEqual(callsTable(before, 'en').rows.slice(0, 4));
  const spans = ([route]) => gapsOf(route).map((gap) => [gap.seconds, gap.plannedDriveSeconds, gap.plannedStopSeconds]);
  expect(spans(after)).toEqual(spans(before));
});

it('times only the drives between neighbours that were served in turn', () => {
  const ends = (...taps) => gapsOf(routesOf(...taps)[0]).map(({ to, seconds }) => [to.stop.name, seconds / 60]);
  expect(ends(...MIXED)).toEqual([
    ['B', 17],
    ['D', 15],
  ]);
  expect(ends(['A', 'done', '08:15'], ['C', 'done', '08:40'], ['B', 'done', '08:55'])).toEqual([]);
});

it('adds up a week, and keeps to its dates', () => {
  const days = ['2026-03-01', '2026-03-02', '2026-03-03'].map((date) => ({ ...withTaps(day, ...MIXED), date }));
  const { rows } = daysTable(reportOf(days, ['2026-03-02', '2026-03-08']), 'en');
  expect(rows.map((row) => row.slice(1, 8))).toEqual([
    [5, 3, 1, 1, 1, 2, 0.5],
    [5, 3, 1, 1, 1, 2, 0.5],
    [10, 6, 2, 2, 2, 4, 0.5],
  ]);
});

it('sets each mark against the planned end of its stop', () => {
  const { columns, rows } = callsTable(routesOf(...MIXED), 'en');
  expect(rows.map((row) => row[columns.findIndex(({ name }) => name === 'delay')])).toEqual([540, 660, 600, 600, null]);
});

it('writes a workbook in which a note stays text', async () => {
  const files = unzipSync(await writeReport(reportOf([withTaps(day, ...MIXED)]), 'en', 'Kilometers'));
  const xml = Object.values(files)
    .map((bytes) => strFromU8(bytes))
    .join('');
  for (const text of ['=1+1', 'Planned distance (km)', 'has no report', 'are not measured'])
    expect(xml).toContain(text);
  expect(xml).not.toContain('<f>');
});
