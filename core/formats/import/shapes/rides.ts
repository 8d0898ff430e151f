// A row with two places becomes a pickup, a drop-off and their pair.

import { nameKey } from '../../../scenario/names.ts';
import type { Scenario } from '../../../scenario/types.ts';
import { convertSheet, type ImportedRow } from '../convert.ts';
import type { Converted, ConvertedSheet } from '../converted.ts';
import { type Guess, warningsOf } from '../guesses.ts';
import type { Target } from '../types.ts';
import { PICKUP_TARGETS } from './ride-columns.ts';
import { sideWord } from './ride-words.ts';
import { asDropOff, asPickup, hasPlace, loadOf, pairRow, pairSheet, withAttributes } from './rows.ts';

const AT_PICKUP: Record<string, Target | undefined> = PICKUP_TARGETS;
const OF_WHOLE_RIDE = [
  'Name',
  'own',
  'day',
  'Description',
  'SpecialtyNames',
  'RouteName',
  'AssignmentRule',
  'MaxViolationTime1',
];
const LOCATING = ['address', 'longitude', 'coordinates'];

/** One service time is that of both ends. */
function pickupTargets(targets: Target[]): Target[] {
  const shared = targets.includes('pickupService') ? OF_WHOLE_RIDE : [...OF_WHOLE_RIDE, 'ServiceTime'];
  return targets.map((target) => AT_PICKUP[target] ?? (shared.includes(target) ? target : 'ignore'));
}

function splitRides(
  converted: ConvertedSheet,
  source: number,
  taken: Set<string>,
): { sheets: ConvertedSheet[]; guesses: Guess[] } {
  const { sheet, options } = converted;
  const targets = pickupTargets(converted.targets);
  const placeColumns = [targets, converted.targets].map((each) =>
    each.findIndex((target) => LOCATING.includes(target)),
  );
  if (!options || placeColumns[0] < 0) return { sheets: [converted], guesses: [] };
  const words = placeColumns.map((column, end) => sideWord(sheet.headers[column] ?? '', end === 0));
  const starts = convertSheet('orders', sheet, targets, options);
  const startAt = new Map(starts.rows.map((row) => [row.line, row]));
  const pairs = pairSheet(converted, source, []);
  const limits = pairs.targets.includes('MaxTransitTime')
    ? convertSheet('order_pairs', sheet, pairs.targets, { ...options, readLoads: () => ({}) }).rows
    : [];
  const limitAt = new Map(limits.map(({ line, attributes }) => [line, attributes]));
  const [pickups, dropOffs, guesses]: [ImportedRow[], ImportedRow[], Guess[]] = [[], [], [...starts.guesses]];
  const isLone = targets.includes('TimeWindowStart1') && !targets.includes('TimeWindowEnd1');
  const isPickupTimed = targets.some((target) => target === 'window' || target.startsWith('TimeWindow'));
  for (const row of converted.rows) {
    const { line } = row;
    const start = startAt.get(line);
    const load = loadOf(row);
    if (!start || !hasPlace(start)) {
      dropOffs.push(row);
      guesses.push({ code: 'ride-without-pickup', line, columns: [placeColumns[0]], values: { line } });
      continue;
    }
    // A pair refers to its orders by name, so a ride needs one.
    let name = String(row.attributes.Name ?? line);
    while (!row.attributes.Name && taken.has(nameKey(`${name} (${words[0]})`))) name += '+';
    taken.add(nameKey(`${name} (${words[0]})`));
    const faults = start.faults.filter(({ code }) => code === 'not-coordinate');
    const first = withAttributes(asPickup({ ...start, faults }, load), { Name: `${name} (${words[0]})` });
    const second = withAttributes(asDropOff(row, load), { Name: `${name} (${words[1]})` });
    pickups.push(first);
    dropOffs.push(second);
    pairs.rows.push(pairRow(first, second, limitAt.get(line)));
    const values = { first: String(first.attributes.Name), second: String(second.attributes.Name) };
    guesses.push({ code: 'guess-rides', line, columns: [], values });
    const timed = row.hours?.columns.TimeWindowStart1 ?? row.hours?.period?.column;
    if (timed !== undefined && !isPickupTimed) guesses.push({ code: 'guess-drop-off-time', line, columns: [timed] });
    if (isLone && start.attributes.TimeWindowStart1 && !start.attributes.TimeWindowEnd1)
      guesses.push({ code: 'guess-pickup-time', line, columns: [targets.indexOf('TimeWindowStart1')] });
  }
  const asked = new Set(converted.questions.map(({ about }) => about));
  const questions = [...converted.questions, ...starts.questions.filter(({ about }) => !asked.has(about))];
  return {
    sheets: [
      { ...converted, rows: dropOffs, questions },
      { ...converted, targets, rows: pickups, questions: [], source },
      pairs,
    ],
    guesses,
  };
}

export function withRides(converted: Converted, base: Scenario): Converted {
  const [sheets, faults] = [[...converted.sheets], [...converted.faults]];
  for (const [index, each] of converted.sheets.entries()) {
    if (each.sheet.role !== 'orders' || !each.targets.some((target) => AT_PICKUP[target])) continue;
    const others = [...(each.mode === 'add' ? base.tables.orders : []), ...sheets.flatMap(({ rows }) => rows)];
    const split = splitRides(each, index, new Set(others.map(({ attributes }) => nameKey(attributes.Name))));
    [sheets[index]] = split.sheets;
    sheets.push(...split.sheets.slice(1));
    faults.push(...warningsOf(each.sheet, split.guesses));
  }
  return { ...converted, sheets, faults };
}
