// The values of --hours and --mend.
import { folded } from '../core/formats/import/folded.ts';
import { PERIODS, periodIn, USUAL_HOURS } from '../core/formats/import/hours/period-words.ts';
import { periodSpan } from '../core/formats/import/hours/periods.ts';
import type { PeriodHours } from '../core/formats/import/hours/types.ts';
import type { Mend } from '../core/formats/import/mends.ts';
import { UsageError } from './errors.ts';

/** A word may be given as the sheet has it, such as "matin=7h-11h". */
export function periodHours(values: string[]): PeriodHours {
  const hours: PeriodHours = values.includes('usual') ? { ...USUAL_HOURS } : {};
  for (const value of values.filter((each) => each !== 'usual')) {
    const [word, text] = value.split('=');
    const period = PERIODS.find((name) => name === word) ?? periodIn(folded(word))?.period;
    if (!period || !periodSpan(text))
      throw new UsageError(
        `--hours is "${value}"; expected usual, or one of ${PERIODS.join(', ')} with its hours, such as morning=08:00-12:00.`,
      );
    hours[period] = text;
  }
  return hours;
}

export function mendOf(value: string): Mend {
  const at = value.lastIndexOf('=');
  if (at < 1)
    throw new UsageError(`--mend is "${value}"; expected what a cell says and what it means, such as "soon=15".`);
  return [value.slice(0, at), value.slice(at + 1)];
}
