// What a column holds, by its cells alone.
import { knownLoad } from '../../../scenario/loads/names.ts';
import { readLoadParts } from '../../../scenario/loads/parts.ts';
import { isEmpty } from '../../../scenario/values/cells.ts';
import { parseDuration, parseMetres, parseNumber } from '../../../scenario/values/numbers.ts';
import { parseTime } from '../../../scenario/values/times.ts';
import { parseWindowList } from '../../../scenario/values/window-list.ts';
import { folded } from '../folded.ts';
import { periodIn } from '../hours/period-words.ts';
import { readHours } from '../hours/phrases.ts';
import type { Sheet } from '../types.ts';

/** `amounts` say their unit, and `numbers` do not. `labels` are digits that count nothing. */
export type Contents =
  'times' | 'windows' | 'dates' | 'durations' | 'coordinates' | 'amounts' | 'numbers' | 'labels' | 'text' | 'empty';

const SAMPLE_SIZE = 40;
const LONGEST_JUDGED = 60;

/** Cells that are filled in, from all over the sheet. */
export function sampleOf({ rows }: Sheet, column: number): string[] {
  const filled = rows.filter(({ cells }) => !isEmpty(cells[column]));
  const stride = Math.ceil(filled.length / SAMPLE_SIZE);
  return filled.filter((_, at) => at % stride === 0).map(({ cells }) => String(cells[column]).trim());
}

const CLOCK = String.raw`\d{1,2}(?:[:.]\d\d)?(?::\d\d)? ?(?:[ap]\.? ?m\.?|h ?\d{0,2}|u\d{0,2}|hs|uhr|uur)?`;
const RANGE = new RegExp(
  String.raw`(?<![\d/-])${CLOCK} ?(?:[-–—]| (?:to|à|a|às|bis|tot|alle) ) ?${CLOCK}(?![\d/-])`,
  'i',
);
const HAS_CLOCK = /\d:\d\d|\d ?(?:[ap]\.? ?m\b|h\d\d|h\b|hs\b|uhr|uur)/i;
const DATE = /^(\d{4}[-/.]\d\d?[-/.]\d\d?|\d\d?[-/.]\d\d?[-/.](\d\d|\d{4}))(?!\d|[-/.]\d)/;
const DEGREES =
  /^[-+]?(1[0-7]\d|\d\d?)[.,]\d{4,}$|^\(?[-+]?\d{1,3}\.\d{2,}[,; ]+[-+]?\d{1,3}\.\d{2,}\)?$|^\d{1,3} ?°.*[NSEWO]$|^POINT ?\(/i;
const MINUTES = { time: 'Minutes', distance: 'Meters' } as const;

function contentsOfCell(text: string): Contents {
  if (text.length > LONGEST_JUDGED) return HAS_CLOCK.test(text) && parseWindowList(text) ? 'windows' : 'text';
  // "Urgent" is as likely a priority.
  if (!/\d/.test(text)) return (periodIn(folded(text))?.period ?? 'asap') === 'asap' ? 'text' : 'windows';
  if (DEGREES.test(text) || /^-\d{1,3}[.,]\d+$/.test(text)) return 'coordinates';
  if (parseNumber(text) !== undefined) return 'numbers';
  if (DATE.test(text)) return /[1-9]\d?:\d\d|:(?!00)\d\d/.test(text) ? 'times' : 'dates';
  if (RANGE.test(text) && (HAS_CLOCK.test(text) || /^\d\d?( ?- ?| to )([1-9]|1\d|2[0-4])$/.test(text)))
    return 'windows';
  if (/^\p{L}/u.test(text) && readHours(text)?.spans.length) return 'windows';
  if (HAS_CLOCK.test(text) && text.split(' ').length <= 4) return 'times';
  // "4d" and "2 m" are as likely a flat.
  if (/\p{L}{2}/u.test(text) && parseDuration(text, MINUTES) !== undefined) return 'durations';
  if (typeof parseTime(text, 'day-first')?.day === 'number') return 'dates';
  const parts = readLoadParts(text) ?? [];
  const isLoad = parts.length > 0 && parts.every(({ name = '', unit }) => (unit ? name === '' : knownLoad(name)));
  return isLoad || (/\p{L}{2}/u.test(text) && parseMetres(text) !== undefined) ? 'amounts' : 'text';
}

/** Phone numbers, postcodes, row numbers and ticks. Seconds since midnight and "0900" are none of these. */
function areLabels(values: string[], column: number): boolean {
  if (values.every((value) => /^(0\d|1\d|2[0-3])[0-5][05]$/.test(value))) return false;
  if (values.some((value) => /^(0\d|\+)/.test(value))) return true;
  const numbers = values.map((value) => parseNumber(value) ?? 0);
  if (numbers.includes(0) && numbers.every((number) => number === 0 || number === 1)) return true;
  if (values.every((value) => /^\d{5,}$/.test(value.replaceAll(' ', ''))))
    return numbers.some((number) => number % 10 > 0);
  const steps = numbers.slice(1).map((number, at) => number - numbers[at]);
  const counts = steps.every((step) => step >= 1 && step === steps[0]) && (steps[0] === 1 || values.length > 20);
  return counts && values.length >= (column === 0 ? 2 : 6);
}

/** What most of its cells hold. A few numbers with a unit speak for those without. */
export function contentsOf(sheet: Sheet, column: number): Contents {
  const values = sampleOf(sheet, column).filter((value) => !/^(-+|n\/?a|none|null)$/i.test(value));
  if (values.length === 0) return 'empty';
  const kinds = values.map(contentsOfCell);
  const count = (kind: Contents): number => kinds.filter((each) => each === kind).length;
  if (count('text') * 2 > kinds.length) return 'text';
  const telling = (['windows', 'times', 'dates', 'durations', 'amounts', 'coordinates'] as const).reduce(
    (most, kind) => (count(kind) > count(most) ? kind : most),
  );
  if (count(telling) * (telling === 'coordinates' ? 2 : 4) >= kinds.length) return telling;
  return areLabels(
    values.filter((_, at) => kinds[at] === 'numbers'),
    column,
  )
    ? 'labels'
    : 'numbers';
}
