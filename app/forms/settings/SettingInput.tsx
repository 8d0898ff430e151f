import type { ReactNode } from 'react';
import { DIRECTIONS_LANGUAGES } from '../../../core/directions/languages.ts';
import { inEveryLanguage } from '../../../core/i18n/labels.ts';
import type { Choice, Setting } from '../../../core/scenario/fields/index.ts';
import type { Cell } from '../../../core/scenario/types.ts';
import type { Units } from '../../../core/scenario/units.ts';
import { remembered } from '../../i18n/formats.ts';
import type { Language } from '../../i18n/language.ts';
import { useLanguage, useMessages } from '../../i18n/react.ts';
import { offerUndo } from '../../store/history.ts';
import { edit, getScenario, setSetting, useScenario, useSolution } from '../../store/index.ts';
import { FieldInput } from '../FieldInput.tsx';
import { withUnits } from './convert-units.ts';

const UNIT_SETTINGS: Record<string, keyof Units | undefined> = { time_units: 'time', distance_units: 'distance' };

const languageChoices = remembered((language: Language): Choice[] => {
  const names = new Intl.DisplayNames(language, { type: 'language', languageDisplay: 'standard' });
  return DIRECTIONS_LANGUAGES.map((value) => ({ value, name: names.of(value) ?? value }))
    .sort((a, b) => a.name.localeCompare(b.name, language))
    .map(({ value, name }) => ({ value, label: inEveryLanguage(() => name) }));
});

const currencyChoices = remembered((language: Language): Choice[] => {
  const names = new Intl.DisplayNames(language, { type: 'currency' });
  return Intl.supportedValuesOf('currency').map((value) => ({
    value,
    label: inEveryLanguage(() => `${value} · ${names.of(value)}`),
  }));
});

/** Settings that a request gives as text, and a person picks from a list. */
const LISTS: Record<string, ((language: Language) => Choice[]) | undefined> = {
  directions_language: languageChoices,
  currency: currencyChoices,
};

/** A setting that is a single value. */
export function SettingInput({ setting }: { setting: Setting }): ReactNode {
  const t = useMessages().settings;
  const language = useLanguage();
  const { name } = setting;
  const given = useScenario((scenario) => scenario.settings[name]);
  const faults = useSolution((state) => state.faults).filter(({ table }) => !table);
  const label = t.change({ setting: setting.label[language] });
  const unit = UNIT_SETTINGS[name];

  const commit = (value: Cell): void => {
    if (unit) {
      edit(label, () => withUnits(getScenario(), { [unit]: value }));
      offerUndo(t.converted);
    } else setSetting(name, value ?? undefined, label);
  };
  const choices = LISTS[name]?.(language);
  const field: Setting = choices ? { ...setting, type: 'choice', choices } : setting;
  return (
    <FieldInput
      field={field}
      value={typeof given === 'object' && given ? JSON.stringify(given) : given}
      faults={faults}
      onCommit={commit}
    />
  );
}
