import { type ReactNode, useState } from 'react';
import { USUAL_HOURS } from '../../core/formats/import/hours/period-words.ts';
import { periodSpan } from '../../core/formats/import/hours/periods.ts';
import type { Period, PeriodHours } from '../../core/formats/import/hours/types.ts';
import type { Question } from '../../core/formats/import/types.ts';
import { useMessages } from '../i18n/react.ts';
import { Button } from '../ui/Button.tsx';
import { TextField } from '../ui/TextField.tsx';
import { rememberedPeriods, rememberPeriods } from './remembered-periods.ts';

interface PeriodsCardProps {
  question: Question;
  confirmed: PeriodHours | undefined;
  onChange(hours: PeriodHours): void;
}

/** Proposes hours for the sheet's words. Once they are confirmed they stay in sight, and can still be changed. */
export function PeriodsCard({ question, confirmed, onChange }: PeriodsCardProps): ReactNode {
  const t = useMessages().import;
  const [typed, setTyped] = useState<PeriodHours>({});
  const periods = String(question.values?.periods).split(' ') as Period[];
  const known = { ...rememberedPeriods(), ...confirmed };
  const textOf = (period: Period): string =>
    typed[period] ?? known[period] ?? USUAL_HOURS[period].replace(/^-(.+)/, (_, time: string) => t.before({ time }));
  const isOpen = periods.some((period) => textOf(period) !== known[period]);
  const confirm = (): void => {
    const hours = Object.fromEntries(periods.map((period) => [period, textOf(period)]));
    rememberPeriods(hours);
    onChange({ ...confirmed, ...hours });
  };
  return (
    <div className="import-question" data-open={isOpen || undefined}>
      <fieldset className="import-periods">
        <legend>{t.askPeriods}</legend>
        {periods.map((period) => (
          <TextField
            key={period}
            label={t.periods[period]}
            value={textOf(period)}
            error={periodSpan(textOf(period)) ? undefined : t.notPeriod}
            onChange={(text) => setTyped({ ...typed, [period]: text })}
          />
        ))}
        <div className="cluster">
          {isOpen && (
            <Button isDisabled={!periods.every((period) => periodSpan(textOf(period)))} onPress={confirm}>
              {t.confirmPeriods}
            </Button>
          )}
          <span className="small">{t.periodsKept}</span>
        </div>
      </fieldset>
    </div>
  );
}
