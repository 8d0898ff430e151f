import '../forms/forms.css';
import { type FormEvent, type ReactNode, useEffect, useId, useRef, useState } from 'react';
import { loadName } from '../../core/scenario/loads/text.ts';
import { currencySymbol } from '../i18n/formats.ts';
import { useFormats, useLanguage, useMessages } from '../i18n/react.ts';
import { useScenario } from '../store/index.ts';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { TextField, type TextFieldProps } from '../ui/TextField.tsx';
import { Checkbox, RadioGroup } from '../ui/Toggles.tsx';
import {
  type Answers,
  capacityText,
  endsNextDay,
  loadsAsked,
  type Mistakes,
  proposedAnswers,
  readAnswers,
} from './answers.ts';
import { DepotField } from './DepotField.tsx';
import { KindField } from './KindField.tsx';
import { saveFleet } from './save-fleet.ts';

const GOALS = ['even', 'fewest'] as const;

/** The few questions from which a day's vehicles are made. */
export function FleetDialog({ onClose }: { onClose(): void }): ReactNode {
  const { fleet: t, forms } = useMessages();
  const [language, formats, formId] = [useLanguage(), useFormats(), useId()];
  const scenario = useScenario((open) => open);
  const [answers, setAnswers] = useState(() => proposedAnswers(scenario, formats));
  const [mistakes, setMistakes] = useState<Mistakes>({});
  const [isSaving, setSaving] = useState(false);
  const saving = useRef<AbortController>(null);
  useEffect(() => () => saving.current?.abort(), []);
  const isFirst = scenario.tables.routes.length === 0;

  const change = (changes: Partial<Answers>): void => setAnswers((before) => ({ ...before, ...changes }));
  const typed = (key: 'count' | 'start' | 'end' | 'stopMinutes' | 'hourlyCost'): TextFieldProps => ({
    label: t[key],
    value: answers[key],
    error: mistakes[key],
    onChange: (text) => change({ [key]: text }),
  });
  const submit = (event: FormEvent): void => {
    event.preventDefault();
    const [fleet, found] = readAnswers(scenario, answers, formats);
    setMistakes(found);
    if (isSaving || Object.keys(found).length > 0) return;
    setSaving(true);
    saving.current = new AbortController();
    saveFleet(fleet, saving.current.signal).then(onClose, (error: Error) => {
      setMistakes({ depot: error.message });
      setSaving(false);
    });
  };

  const footer = (
    <>
      <Button onPress={onClose}>{t.cancel}</Button>
      <Button variant="primary" type="submit" form={formId} isPending={isSaving}>
        {t.confirm}
      </Button>
    </>
  );
  return (
    <Dialog title={isFirst ? t.title : t.titleMore} onClose={onClose} isDismissable={false} footer={footer}>
      <form id={formId} className="stack" onSubmit={submit}>
        <DepotField value={answers.depot} error={mistakes.depot} onChange={(depot) => change({ depot })} />
        <div className="field-grid">
          <TextField {...typed('count')} inputMode="numeric" />
          <KindField
            value={answers.kind}
            onChange={(kind) => change({ kind, capacities: isFirst ? answers.capacities : {} })}
          />
          <TextField {...typed('start')} />
          <TextField {...typed('end')} placeholder={forms.anyTime} description={endsNextDay(answers) && t.nextDay} />
          <Checkbox
            className="field-wide"
            label={t.mayWait}
            isSelected={answers.mayWait}
            onChange={(mayWait) => change({ mayWait })}
          />
          {loadsAsked(scenario).map((dimension, at) => (
            <TextField
              key={loadName(dimension, at, language)}
              label={t.carries({ load: loadName(dimension, at, language) })}
              inputMode="decimal"
              placeholder={forms.noLimit}
              suffix={dimension.unit?.symbol}
              value={capacityText(scenario, answers, at, formats)}
              error={mistakes[at]}
              onChange={(text) => change({ capacities: { ...answers.capacities, [at]: text } })}
            />
          ))}
          {isFirst && <TextField {...typed('stopMinutes')} inputMode="decimal" suffix={forms.timeSymbols.Minutes} />}
          {isFirst && (
            <TextField
              {...typed('hourlyCost')}
              inputMode="decimal"
              suffix={currencySymbol(formats.locale, scenario.settings.currency)}
            />
          )}
        </div>
        {isFirst && (
          <RadioGroup
            label={t.goal}
            value={answers.goal}
            options={GOALS.map((goal) => ({ value: goal, label: t.goals[goal], description: t.goalHelp[goal] }))}
            onChange={(goal) => change({ goal })}
          />
        )}
      </form>
    </Dialog>
  );
}
