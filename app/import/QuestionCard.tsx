import type { ReactNode } from 'react';
import type { Answers, Question } from '../../core/formats/import/types.ts';
import { MS_PER_DAY } from '../../core/scenario/units.ts';
import { parseAmounts } from '../../core/scenario/values/numbers.ts';
import { parseTime } from '../../core/scenario/values/times.ts';
import { useLanguage, useMessages } from '../i18n/react.ts';
import { RadioGroup } from '../ui/Toggles.tsx';
import { PeriodsCard } from './PeriodsCard.tsx';
import { dayQuestion, depotQuestion, depotRowQuestion } from './shape-questions.ts';

interface QuestionCardProps {
  question: Question;
  answers: Answers;
  onChange(answers: Answers): void;
}

/** Each answer shows what the example would then mean. None is chosen beforehand. */
export function QuestionCard({ question, answers, onChange }: QuestionCardProps): ReactNode {
  const t = useMessages().import;
  const language = useLanguage();
  const { about, example } = question;
  if (about === 'periods')
    return (
      <PeriodsCard
        question={question}
        confirmed={answers.periods}
        onChange={(periods) => onChange({ ...answers, periods })}
      />
    );
  const asDate = (value: 'day-first' | 'month-first'): { value: string; label: string } => ({
    value,
    label: new Intl.DateTimeFormat(language, { dateStyle: 'full', timeZone: 'UTC' }).format(
      (parseTime(example, value)?.day ?? 0) * MS_PER_DAY,
    ),
  });
  const asNumber = (value: '.' | ','): { value: string; label: string } => {
    const digits = new Intl.NumberFormat(language, { useGrouping: false });
    const amounts = parseAmounts(example.replace(/[^\d.,\s]/g, ''), value) ?? [];
    return { value, label: amounts.map((amount) => digits.format(amount ?? 0)).join(' ') };
  };
  const asked = {
    dateOrder: () => ({
      label: t.askDates({ example: example.split(' ')[0] }),
      options: [asDate('day-first'), asDate('month-first')],
    }),
    decimal: () => ({ label: t.askDecimal({ example }), options: [asNumber('.'), asNumber(',')] }),
    day: () => dayQuestion(question, language),
    depot: () => depotQuestion(question, language),
    depotRow: () => depotRowQuestion(question, language),
    coordinates: () => ({
      label: t.askCoordinates,
      options: [
        { value: 'swapped', label: t.swap },
        { value: 'as-written', label: t.keepAsWritten },
      ],
    }),
  }[about]();
  return (
    <div className="import-question" data-open={!answers[about] || undefined}>
      <RadioGroup
        {...asked}
        value={answers[about] ?? null}
        onChange={(answer) => onChange({ ...answers, [about]: answer })}
      />
    </div>
  );
}
