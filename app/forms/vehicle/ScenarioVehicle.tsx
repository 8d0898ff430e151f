import type { ReactNode } from 'react';
import { settingOf } from '../../../core/scenario/fields/index.ts';
import { resolveTravelMode } from '../../../core/scenario/modes/resolve.ts';
import type { Scenario } from '../../../core/scenario/types.ts';
import { useMessages } from '../../i18n/react.ts';
import { edit, useScenario } from '../../store/index.ts';
import { ModeEditor } from './ModeEditor.tsx';
import { ModeSelect } from './ModeSelect.tsx';
import { MODE_SETTINGS, modeAsSettings } from './write-mode.ts';

/** The travel mode of the routes that have none of their own. A change to any part makes it Custom. */
export function ScenarioVehicle(): ReactNode {
  const t = useMessages().vehicle;
  const settings = useScenario((scenario) => scenario.settings);
  const { mode } = resolveTravelMode({ settings });
  const replace = (next: Scenario['settings']): void =>
    edit(t.changeVehicle, (draft) => {
      for (const name of ['travel_mode', ...MODE_SETTINGS]) delete draft.settings[name];
      Object.assign(draft.settings, next);
    });
  return (
    <>
      <ModeSelect
        field={settingOf('travel_mode')}
        value={settings.travel_mode}
        onChange={(name) => replace(name ? { travel_mode: name } : modeAsSettings(mode))}
      />
      <ModeEditor mode={mode} onChange={(next) => replace(modeAsSettings(next))} />
    </>
  );
}
