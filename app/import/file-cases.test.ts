// The worked cases of files, through the dialog's own steps, for a user who takes what is proposed.
import { afterEach, expect, it, vi } from 'vitest';
import { createGeocoder } from '../../core/addresses/geocoder.ts';
import { convertSheets } from '../../core/formats/import/assemble.ts';
import { USUAL_HOURS } from '../../core/formats/import/hours/period-words.ts';
import { withTarget } from '../../core/formats/import/match.ts';
import { openFile } from '../../core/formats/import/open.ts';
import { lookUpRows } from '../../core/formats/import/places/place-rows.ts';
import { answer } from '../../core/pipeline/answer.ts';
import { emptyScenario } from '../../core/scenario/edit.ts';
import { faultText } from '../../core/scenario/fault-text.ts';
import { checkResult } from '../../test/support/expectations.ts';
import { FILE_CASES } from '../../test/support/file-cases.ts';
import { plannerOn, regionAt } from '../../test/support/kept-regions.ts';
import { DEMO_REGION } from '../../workers/node/installation.ts';
import { loadRegion } from '../../workers/node/roads.ts';
import { firstChoices, hasQuestions } from './choices.ts';
import { commitImport } from './commit.ts';
import { checkRows } from './draft.ts';

const desk = vi.hoisted(() => ({ scenario: null }));

vi.mock('../store/index.ts', () => ({
  getScenario: () => desk.scenario,
  edit: (_, recipe) => Object.assign(desk, { scenario: recipe(desk.scenario) }),
  cutSolveShort() {},
  flyTo() {},
}));
vi.mock('../store/history.ts', () => ({ offerUndo() {} }));
vi.mock('../regions/store.ts', () => ({ useRegion: { getState: () => ({}) } }));

afterEach(vi.unstubAllEnvs);

const FIRST_ANSWERS = { dateOrder: 'day-first', decimal: '.', coordinates: 'swapped', periods: USUAL_HOURS };

function withOneAnswer(choices, { doubts: [doubt], sheets }, asked) {
  if (doubt) {
    asked.push(choices[doubt.sheet].sheet.headers[doubt.column]);
    return choices.with(doubt.sheet, withTarget(choices[doubt.sheet], doubt.column, doubt.options[0]));
  }
  return choices.map((choice, at) => {
    const given = sheets[at].questions.map(({ about, values }) => [
      about,
      FIRST_ANSWERS[about] ?? values.choices.split('\n')[0],
    ]);
    return { ...choice, answers: { ...Object.fromEntries(given), ...choice.answers } };
  });
}

/** Gives what the dialog showed on the way. */
async function importFiles(files, region) {
  const base = desk.scenario;
  const opened = await Promise.all(files.map((file) => openFile(file)));
  let choices = firstChoices(
    opened.flatMap((file) => file.sheets()),
    undefined,
    base,
  );
  let converted = convertSheets(base, choices, region.info.bounds);
  const asked = [];
  for (let round = 0; hasQuestions(converted); round++) {
    expect(round).toBeLessThan(10);
    choices = withOneAnswer(choices, converted, asked);
    converted = convertSheets(base, choices, region.info.bounds);
  }
  const placed = await lookUpRows(converted.sheets, base, async () => createGeocoder(region));
  const draft = checkRows(base, { ...converted, sheets: placed.sheets });
  // With an empty customer book.
  commitImport({ ...draft, recognised: { sheets: converted.sheets, replaced: [] } }, draft.faults.length);
  const shown = [...placed.faults, ...draft.notes].map((fault) => faultText(fault, 'en'));
  const toMend = draft.faults.map(
    ({ sheet, column, fault }) => `${choices[sheet].sheet.headers[column]}: ${faultText(fault, 'en')}`,
  );
  return [...asked, ...shown, ...toMend];
}

/** The app has a button where the command has a flag. */
const inTheApp = (wanted) => (wanted.error?.includes('--roads') ? { error: ['map'] } : wanted);

async function check({ roads = DEMO_REGION, zone, wanted }, goes) {
  vi.stubEnv('TZ', zone);
  const region = await regionAt(roads, loadRegion);
  desk.scenario = emptyScenario();
  const shown = [];
  for (const files of goes) shown.push(...(await importFiles(files, region)));
  const planner = plannerOn(region);
  const { result } = await answer(planner, { scenario: desk.scenario, faults: [] }, (scenario) =>
    planner.solve(scenario, { iterations: 200 }),
  );
  checkResult(inTheApp(wanted), result, shown.join('\n'));
}

for (const each of FILE_CASES) it.skipIf(each.isSkipped)(each.name, () => check(each, [each.files]));

for (const each of FILE_CASES.filter(({ name }) => /load|tonnes|pallets|units-in/.test(name))) {
  it(`${each.name}, a file at a time in either order`, async () => {
    const [orders, depots, routes] = each.files.map((file) => [file]);
    await check(each, [depots, orders, routes]);
    await check(each, [depots, routes, orders]);
  });
}
