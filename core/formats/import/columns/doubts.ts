// Nothing is passed over in silence: a column of times, dates, amounts or coordinates that is not used is asked about.
import type { TableName } from '../../../scenario/types.ts';
import { exportedColumns } from '../../plan-headers.ts';
import type { ColumnDoubt, Converted, ConvertedSheet } from '../converted.ts';
import { exactly, spaced } from '../folded.ts';
import { targetField } from '../headers.ts';
import { headerLoad } from '../loads/header.ts';
import { isTable } from '../roles.ts';
import { claimedColumns } from '../shapes/claims.ts';
import { specialTargets } from '../special-columns.ts';
import type { Target } from '../types.ts';
import { type Contents, contentsOf, sampleOf } from './contents.ts';
import { isHarmless } from './harmless.ts';
import { mentions, wordsOf } from './words.ts';

interface Unused {
  column: number;
  header: string;
  holds: Contents;
}

const PAIRS: { halves: [Target, Target]; holds: Contents }[] = [
  { halves: ['longitude', 'latitude'], holds: 'coordinates' },
  { halves: ['TimeWindowStart1', 'TimeWindowEnd1'], holds: 'times' },
  { halves: ['TimeWindowStart2', 'TimeWindowEnd2'], holds: 'times' },
  { halves: ['TimeWindowStart', 'TimeWindowEnd'], holds: 'times' },
  { halves: ['EarliestStartTime', 'LatestEndTime'], holds: 'times' },
];

/** What a column could be, the likeliest first. */
const READINGS: Partial<Record<Contents, Target[]>> = {
  times: PAIRS.slice(1).flatMap(({ halves }) => halves),
  windows: ['window'],
  dates: ['day'],
  durations: ['ServiceTime', 'MaxTotalTime'],
  coordinates: ['longitude', 'latitude', 'coordinates'],
  numbers: ['ServiceTime'],
};

/** Beside a whole window, such a time is what an earlier plan came to. */
const OF_EARLIER_PLAN = exactly(
  '(?:(?:actual|planned|estimated) )?(?:arrival|departure)(?: time)?, eta, etd, arrived(?: at)?, (?:heure d )?arrivee',
  '(?:hora (?:de )?)?(?:llegada|chegada), ankunft(?:szeit)?, (?:ora (?:di )?)?arrivo, aankomst(?:tijd)?',
);

const exists = (table: TableName, target: Target): boolean =>
  targetField(table, target) !== undefined || specialTargets(table).some((each) => each === target);

/** It holds what the missing half would, or its header differs from the other half's by one word. */
function couldBeHalf({ header, holds }: Unused, wanted: Contents, other: string): boolean {
  const theirs = wordsOf(other).map(({ text }) => text);
  const words = wordsOf(header);
  const differing = words.filter(({ text }) => !theirs.includes(text));
  const isSibling = words.length > 1 && words.length === theirs.length && differing.length === 1;
  const isHinted =
    wanted === 'times' ? mentions(words, 'start', 'end') : mentions(words, 'latitude', 'longitude', 'x', 'y');
  return holds === wanted || (['numbers', 'labels'].includes(holds) && (isSibling || isHinted));
}

function readingsOf(table: TableName, { header, holds }: Unused, taken: Target[]): Target[] {
  const isFree = (target: Target): boolean =>
    exists(table, target) &&
    !taken.includes(target) &&
    !(taken.includes('window') && /1$|EarliestStart|LatestEnd/.test(target)) &&
    !(target === 'coordinates' && taken.includes('longitude'));
  const words = wordsOf(header);
  const isCount = holds === 'numbers' || holds === 'labels';
  const kind = isCount && mentions(words, 'start', 'end', 'window') ? 'times' : holds;
  const fields = (READINGS[kind] ?? []).filter(isFree).slice(0, 2);
  if (kind === 'times' && mentions(words, 'end') && /Start/.test(fields[0] ?? '')) fields.reverse();
  const isOther = mentions(words, 'duration', 'time', 'cost', 'distance', 'size', 'latitude', 'longitude');
  const load = (isCount || holds === 'amounts') && !isOther && headerLoad(table, header);
  const loads = load ? [load.name, load.fallback].flatMap((name) => (name ? `${load.field}:${name}` : [])) : [];
  if (load && holds === 'amounts') loads.unshift(load.field);
  const isTime = kind === 'times' || mentions(words, 'time', 'timeUnit', 'duration');
  return [...new Set(isTime ? [...fields, ...loads] : [...loads, ...fields])].filter(
    (target) => !taken.includes(target),
  );
}

/** `inUse` are the columns that something other than their own target takes care of. */
function columnDoubts(
  { sheet, targets, confirmed = [] }: ConvertedSheet,
  index: number,
  inUse: ReadonlySet<number>,
): ColumnDoubt[] {
  const table = sheet.role;
  if (!isTable(table)) return [];
  const results = exportedColumns(sheet.headers);
  const hasWindow = targets.includes('window') || PAIRS[1].halves.every((half) => targets.includes(half));
  let unused = targets.flatMap((target, column): Unused[] => {
    const isOpen = target === 'own' && !confirmed.includes(column) && !inUse.has(column) && !results.includes(column);
    if (!isOpen || column >= (sheet.headerWidth ?? Infinity)) return [];
    const [header, holds] = [sheet.headers[column], contentsOf(sheet, column)];
    const isResult = hasWindow && holds === 'times' && OF_EARLIER_PLAN.test(spaced(header));
    return isResult || isHarmless(table, header, holds) ? [] : [{ column, header, holds }];
  });
  const doubts: ColumnDoubt[] = [];
  const taken = [...targets];
  const add = ({ column, holds }: Unused, kind: ColumnDoubt['kind'], readings: Target[], other = ''): void => {
    const example = sampleOf(sheet, column).find((text) => /\d/.test(text)) ?? '';
    doubts.push({ sheet: index, column, kind, holds, example, other, options: [...readings, 'own'] });
    taken.push(readings[0] ?? 'own');
    unused = unused.filter((each) => each.column !== column);
  };
  for (const { halves, holds } of PAIRS) {
    const [missing, ...alsoMissing] = halves.filter((half) => !targets.includes(half));
    if (!missing || alsoMissing.length > 0 || !exists(table, missing)) continue;
    const read = targets.findIndex((target) => halves.includes(target));
    const near = unused.toSorted((a, b) => Math.abs(a.column - read) - Math.abs(b.column - read));
    const half = near.find((each) => couldBeHalf(each, holds, sheet.headers[read]));
    if (half) add(half, 'half', [missing], sheet.headers[read]);
  }
  for (const each of unused) add(each, 'unused', readingsOf(table, each, taken));
  return doubts.sort((a, b) => a.column - b.column);
}

export function withColumnDoubts(converted: Converted): Converted {
  const { sheets } = converted;
  const doubts = sheets.flatMap((each, index) => {
    if (each.source !== undefined) return [];
    const derived = sheets.filter(({ source }) => source === index);
    const inUse = derived.flatMap(({ targets }) =>
      targets.flatMap((target, column) => (target === 'own' ? [] : column)),
    );
    const claimed = isTable(each.sheet.role) ? [...claimedColumns(each.sheet.role, each.sheet)] : [];
    const aside = claimed.flatMap(([column, target]) => (target === 'own' ? column : []));
    return columnDoubts(each, index, new Set([...inUse, ...aside]));
  });
  return { ...converted, doubts: [...converted.doubts, ...doubts] };
}
