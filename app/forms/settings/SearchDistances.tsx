import type { ReactNode } from 'react';
import { settingOf, TABLES } from '../../../core/scenario/fields/index.ts';
import { DEFAULT_TOLERANCES, readLocateSettings } from '../../../core/scenario/locate-settings.ts';
import { useLanguage, useMessages } from '../../i18n/react.ts';
import { setSetting, useScenario } from '../../store/index.ts';
import { FieldHelp } from '../FieldInput.tsx';
import { NumberInput } from '../NumberInput.tsx';

const SETTING = settingOf('locate_settings');
const LOCATED = [
  ['orders', 'orders'],
  ['depots', 'depots'],
  ['pointBarriers', 'point_barriers'],
] as const;

/** How far from a street the points of each table may lie. */
export function SearchDistances(): ReactNode {
  const t = useMessages().settings;
  const language = useLanguage();
  const metres = readLocateSettings(useScenario((scenario) => scenario.settings.locate_settings)) ?? DEFAULT_TOLERANCES;
  const save = (next: typeof metres): void => {
    const overrides = LOCATED.map(([key, table]) => [table, { tolerance: next[key], toleranceUnits: 'esriMeters' }]);
    setSetting(
      SETTING.name,
      { overrides: Object.fromEntries(overrides) },
      t.change({ setting: SETTING.label[language] }),
    );
  };
  return (
    <fieldset className="ui-radios stack" data-field={SETTING.name}>
      <legend>{SETTING.label[language]}</legend>
      <div className="ui-help">
        <FieldHelp field={SETTING} />
      </div>
      <div className="form-line">
        {LOCATED.map(([key, table]) => (
          <NumberInput
            key={key}
            label={TABLES[table].label[language]}
            suffix="m"
            value={metres[key]}
            min={1}
            max={1_000_000}
            onCommit={(value) => save({ ...metres, [key]: value ?? DEFAULT_TOLERANCES[key] })}
          />
        ))}
      </div>
    </fieldset>
  );
}
