// The choices of the questions about a sheet's days and its depots.
import { EACH_DAY, ONE_DAY, WEEK } from '../../core/formats/import/hours/days.ts';
import { weekOf } from '../../core/formats/import/hours/week.ts';
import { ALL_ROWS, NO_ROW } from '../../core/formats/import/shapes/depot-names.ts';
import type { Question } from '../../core/formats/import/types.ts';
import type { Language } from '../../core/i18n/languages.ts';
import { MS_PER_DAY } from '../../core/scenario/units.ts';
import { parseTime } from '../../core/scenario/values/times.ts';
import { appMessages } from '../i18n/messages.ts';

interface Asked {
  label: string;
  options: { value: string; label: string }[];
}

const choicesOf = ({ values }: Question): string[] => String(values?.choices).split('\n');

export function dayQuestion(question: Question, language: Language): Asked {
  const t = appMessages(language).import;
  const dates = new Intl.DateTimeFormat(language, {
    weekday: 'short',
    day: 'numeric',
    month: 'short',
    year: 'numeric',
    timeZone: 'UTC',
  });
  const days = choicesOf(question).map((value) => {
    const day = parseTime(value)?.day;
    return { value, label: day ? dates.format(day * MS_PER_DAY) : value };
  });
  const each = days.every(({ value, label }) => value !== label) ? [{ value: EACH_DAY, label: t.eachDay }] : [];
  const week = weekOf(choicesOf(question)) ? [{ value: WEEK, label: t.asWeek }] : [];
  return { label: t.askDay, options: [...days, ...week, ...each, { value: ONE_DAY, label: t.oneDay }] };
}

export function depotRowQuestion(question: Question, language: Language): Asked {
  const t = appMessages(language).import.depotRow;
  const names = choicesOf(question);
  if (names.length === 1) {
    const options = [
      { value: names[0], label: t.depot },
      { value: NO_ROW, label: t.order },
    ];
    return { label: t.ask({ name: names[0] }), options };
  }
  const each = names.map((value) => ({ value, label: value }));
  return { label: t.askWhich, options: [...each, { value: ALL_ROWS, label: t.all }, { value: NO_ROW, label: t.none }] };
}

export function depotQuestion(question: Question, language: Language): Asked {
  return {
    label: appMessages(language).import.askDepot,
    options: choicesOf(question).map((value) => ({ value, label: value })),
  };
}
