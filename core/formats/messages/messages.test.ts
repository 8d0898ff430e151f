import { readFileSync } from 'node:fs';
import Papa from 'papaparse';
import { expect, it } from 'vitest';
import { at, drivenDay, withTaps } from '../../../test/support/driven-day.ts';
import { coreMessages, LANGUAGES } from '../../i18n/index.ts';
import { createPlanner } from '../../pipeline/planner.ts';
import { progressAt } from '../../plan/replanning/progress.ts';
import { promisedRanges } from '../../plan/solution/promised-range.ts';
import { punctualityOf } from '../../plan/solution/punctuality.ts';
import { beginMs } from '../../plan/solution/stop-times.ts';
import { addresseesOf, placeholderNames } from './compose.ts';
import { writeMailingFile } from './mailing-file.ts';
import { readTemplates } from './stored.ts';
import { defaultTemplate, fillTemplate, unknownPlaceholders } from './template.ts';

const day = await drivenDay([
  { Name: '={to} $&', Phone: '06 12 34 56 78', Ref: 'R1' },
  { Name: 'B', TimeWindowStart1: '09:10', TimeWindowEnd1: '09:50', Email: 'b@example.org' },
  { Name: 'C', TimeWindowEnd1: '09:40', Phone: '01 42 68 53 00' },
  { Name: 'D' },
]);
const ADDRESSING = { language: 'en', locale: 'en-GB', country: 'FR', rangeMinutes: 30, nowMs: at('07:00') };
const addressees = (of, more) => addresseesOf(of, of.solution.routes, { ...ADDRESSING, ...more });
const ranges = (...given) => addressees(...given).map(({ words }) => `${words.from}-${words.to}`);

it('tells round times, but none before the van sets off or outside a window that it keeps', () => {
  expect(ranges(day)).toEqual(['08:00-08:30', '09:10-09:45', '09:00-09:40', '09:30-10:00']);
});

it.each([30, 60, 120])('holds the planned arrival and the likely range within a range of %i minutes', (minutes) => {
  const [route] = day.solution.routes;
  const [promised, likely] = [promisedRanges(route, minutes), punctualityOf(route).stops];
  for (const index of [1, 2, 3, 4]) {
    const { fromMs, toMs } = promised.get(route.stops[index]);
    expect(fromMs).toBeLessThanOrEqual(Math.min(likely[index].fromMs, beginMs(route.stops[index])));
    expect(toMs).toBeGreaterThanOrEqual(likely[index].toMs);
    // B and C have less room in their windows.
    expect(toMs - fromMs).toBeGreaterThanOrEqual(60_000 * Math.min(minutes, { 2: 40, 3: 100 }[index] ?? minutes));
  }
});

it('follows a delay as far as waits do not take it up, and says where a window may be missed', () => {
  const late = (clock) => withTaps(day, ['={to} $&', 'done', clock]);
  expect(ranges(late('08:35'))).toEqual(ranges(day).slice(1));
  expect(ranges(late('09:25'))).toEqual(['09:25-09:50', '09:45-10:15', '10:00-10:30']);
  expect(addressees(late('09:25')).map(({ range }) => range.mayMissWindow)).toEqual([false, true, false]);
});

it('still tells the customer whom the van was driving to at a re-plan', async () => {
  const scenario = { ...day.scenario, progress: progressAt(day.solution, at('09:20')) };
  const { solution } = await createPlanner().evaluate(scenario);
  expect(solution.routes[0].stops[3]).toMatchObject({ name: 'C', finished: true });
  expect(addressees({ scenario, solution }, { nowMs: at('09:20') }).map(({ words }) => words.name)).toEqual(['C', 'D']);
});

it('lists everyone in the file, with text as text and a number that a tool can use', () => {
  const template = { subject: 'Order\n{ref}', body: '{name}: {from} to {to}' };
  const rowsAt = (clock) =>
    Papa.parse(writeMailingFile(addressees(day, { nowMs: at(clock) }), template, 'en'), { header: true }).data;
  const rows = rowsAt('07:00');
  expect(rows[0]).toMatchObject({
    Mobile: '+33612345678',
    Subject: 'Order R1',
    Message: "'={to} $&: 08:00 to 08:30",
    Warning: '',
  });
  expect(rows.slice(1).map(({ Warning }) => Warning)).toEqual(
    [/nothing for \{ref\}/, /01 42 68 53 00” is no mobile/, /No phone/].map((text) => expect.stringMatching(text)),
  );
  expect(rowsAt('08:31')[0]).toMatchObject({ Mobile: '', Message: '', Warning: 'The expected time has passed.' });
});

it('points out an unknown placeholder and a lost brace', () => {
  const template = { subject: '{ Name }', body: '{adress} {from and to} {to {constructor} {}' };
  expect(unknownPlaceholders(template, placeholderNames(day.scenario, 'en'))).toEqual([
    { written: '{adress}', closest: 'address' },
    { written: '{from and to}', closest: null },
    { written: '{to', closest: 'to' },
    { written: '{constructor}', closest: null },
    { written: '{}', closest: null },
  ]);
});

it.each(LANGUAGES)('has a usual text in %s that is filled in whole', async (language) => {
  await coreMessages.load(language);
  const { subject, body } = fillTemplate(defaultTemplate(language), addressees(day, { language })[1].values);
  expect(subject + body).toMatch(/^[^{}]*Monday[^{}]*09:10[^{}]*09:45[^{}]*$/);
});

it('opens the templates of version 1, and no later ones', () => {
  const sample = JSON.parse(readFileSync('test/samples/message-templates-v1.json', 'utf8'));
  expect(readTemplates(sample)).toEqual(sample);
  expect(unknownPlaceholders(sample.templates.en, placeholderNames(day.scenario, 'en'))).toEqual([]);
  expect(readTemplates({ ...sample, version: 2 })).toBeNull();
});
