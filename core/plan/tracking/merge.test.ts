import { expect, test } from 'vitest';
import { seeds } from '../../../test/oracle/generate.ts';
import { instanceOf, scenarioOf } from '../../../test/oracle/instance.ts';
import { msAt, solveByHand, streetRequest } from '../../../test/oracle/street.ts';
import { standingMarks } from '../replanning/standing.ts';
import { mergeReport, withMarks } from './merge.ts';

const ROUTES = { Van: [...'ABC'], Other: [...'DEF'] };
const orders = Object.fromEntries([...'ABCDEF'].map((name, at) => [name, { at: 5 + at }]));
const request = streetRequest({ orders, routes: { Van: {}, Other: {} } });
const instance = instanceOf(request);
const idOf = (name) => instance.problem.orders.find((order) => order.name === name).id;
const { tables } = scenarioOf(request);
const rows = tables.orders.map((row) => ({ ...row, id: idOf(row.attributes.Name) }));
const DAY = {
  id: 'today',
  scenario: { tables: { ...tables, orders: rows }, plan: null, progress: null },
  solution: solveByHand(instance, 'A B C', 'D E F'),
  marks: [],
};
const NOON = msAt('12:00');
const seen = (name) => {
  const { x, y } = rows.find(({ id }) => id === idOf(name)).geometry;
  return { orderId: idOf(name), name, point: [x, y] };
};
const report = (marks, more = {}) => ({
  ...{ day: 'today', date: '2026-03-02', route: 'Van', atMs: NOON },
  marks: marks.map((name) => ({ ...seen(name), state: 'done', changedMs: NOON })),
  ...more,
});
const states = (marks) => Object.fromEntries(standingMarks(marks).map(({ orderId, state }) => [orderId, state]));
const withRows = (change) => ({ ...DAY, scenario: { ...DAY.scenario, tables: { ...tables, orders: change(rows) } } });

test('reports in any order, twice, and among those of other days leave each phone’s last word', () => {
  for (const seed of seeds(80)) {
    let state = seed * 7919 + 1;
    const random = (below) => {
      state = (state * 48271) % 2147483647;
      return state % below;
    };
    const [reports, truth] = [[], {}];
    for (const [route, own] of Object.entries(ROUTES)) {
      const isFirstVersion = random(2) === 0;
      const phone = new Map();
      for (let step = 1; step <= 6; step++) {
        const [name, atMs] = [own[random(3)], msAt('08:00') + step * 60_000];
        phone.set(name, { ...seen(name), state: ['done', 'failed', 'open'][random(3)], changedMs: atMs });
        const all = [...phone.values()];
        const bare = all.filter((mark) => mark.state !== 'open').map(({ point, changedMs, ...mark }) => mark);
        const version = isFirstVersion ? { marks: bare } : { marks: all, date: '2026-03-02' };
        reports.push({ day: 'today', route, atMs, ...version });
      }
      for (const mark of phone.values()) if (mark.state !== 'open') truth[mark.orderId] = mark.state;
    }
    // Days that reuse the ids and the names.
    const strangers = ['today', 'another'].flatMap((day) => [
      report([...'ABC'], { day, date: '2026-03-03', atMs: NOON + 86_400_000 }),
      report([...'ABC'], { day, date: undefined, atMs: NOON - 86_400_000 }),
    ]);
    const post = [...reports, ...strangers, ...reports.filter(() => random(2) === 0)];
    let { marks } = DAY;
    while (post.length > 0) marks = mergeReport({ ...DAY, marks }, post.splice(random(post.length), 1)[0]).marks;
    expect(states(marks), `seed ${seed}`).toEqual(truth);
    for (const again of reports) expect(mergeReport({ ...DAY, marks }, again).marks, `seed ${seed}`).toBe(marks);
  }
});

test('says whether a report is new, known, overtaken or of another date, which the dispatcher may overrule', () => {
  const { marks, verdict } = mergeReport(DAY, report(['A']));
  const older = report([], { marks: [{ ...seen('A'), state: 'failed', changedMs: NOON - 1 }] });
  const tomorrow = report(['B'], { date: '2026-03-03' });
  const verdicts = [report(['A']), older, tomorrow].map((each) => mergeReport({ ...DAY, marks }, each).verdict);
  expect([verdict, ...verdicts]).toEqual(['taken', 'known', 'older', 'otherDate']);
  expect(mergeReport(DAY, tomorrow, { anyDate: true }).orderIds).toEqual([idOf('B')]);
});

test('a mark follows a renamed, moved or re-imported order, and never goes to another', () => {
  const change = (more) => withRows(([first, ...rest]) => [{ ...first, ...more }, ...rest]);
  const elsewhere = { geometry: { x: 0, y: 0 } };
  const target = (day) => mergeReport(day, report(['A'])).orderIds[0];
  expect([change({ attributes: { Name: 'Z' } }), change(elsewhere)].map(target)).toEqual([idOf('A'), idOf('A')]);
  expect(target(change({ id: 'new' }))).toBe('new');
  expect(target(change({ id: 'new', ...elsewhere }))).toBeNull();
  expect(target(change({ attributes: { Name: 'Z' }, ...elsewhere }))).toBeNull();
  expect(
    mergeReport(
      withRows((all) => all.slice(1)),
      report([...'ABD']),
    ),
  ).toMatchObject({ unmatched: ['A'], moved: ['D'] });
  // In a copy, the ids mean nothing.
  const shifted = withRows((all) => all.map((row, at) => ({ ...row, id: all.at(at - 1).id })));
  expect(mergeReport(shifted, report(['B'], { day: 'original' })).orderIds).toEqual([idOf('A')]);
});

test('the dispatcher overrules what a driver said before, but not what the driver says after', () => {
  const byHand = withMarks([], [{ orderId: idOf('A'), state: 'failed', byHand: true, changedMs: NOON + 1 }]);
  const merged = mergeReport({ ...DAY, marks: byHand }, report(['A']));
  expect([merged.overruled, states(merged.marks)]).toEqual([['A'], { [idOf('A')]: 'failed' }]);
  const later = report([], { marks: [{ ...seen('A'), state: 'done', changedMs: NOON + 2 }] });
  expect(states(mergeReport({ ...DAY, marks: merged.marks }, later).marks)).toEqual({ [idOf('A')]: 'done' });
});
