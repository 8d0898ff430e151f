import '../forms.css';
import type { ReactNode } from 'react';
import { faultText } from '../../../core/scenario/fault-text.ts';
import { SETTINGS, type Setting, type SettingGroup, settingOf } from '../../../core/scenario/fields/index.ts';
import { UsualDriversSlot } from '../../customers/UsualDriversSlot.tsx';
import { useLanguage, useMessages } from '../../i18n/react.ts';
import { edit, setSetting, useScenario, useSolution } from '../../store/index.ts';
import { useViews } from '../../store/views.ts';
import { Button } from '../../ui/Button.tsx';
import { Disclosure } from '../../ui/Disclosure.tsx';
import { Notice } from '../../ui/Notice.tsx';
import { Switch } from '../../ui/Toggles.tsx';
import { fieldHelp, useIsHelpShown } from '../help.ts';
import { useWantedField } from '../use-wanted-field.ts';
import { ScenarioVehicle } from '../vehicle/ScenarioVehicle.tsx';
import { MODE_SETTINGS } from '../vehicle/write-mode.ts';
import { LoadDimensions } from './LoadDimensions.tsx';
import { SearchDistances } from './SearchDistances.tsx';
import { SettingInput } from './SettingInput.tsx';
import { TrafficLevelSelect, useTrafficLevel } from './TrafficLevel.tsx';
import { TrafficProfile } from './TrafficProfile.tsx';

const OWN_EDITORS = [
  'travel_mode',
  'traffic',
  'traffic_profile',
  'locate_settings',
  'load_dimensions',
  ...MODE_SETTINGS,
];
const SINGLE_VALUES = SETTINGS.filter(({ name }) => !OWN_EDITORS.includes(name));

/** They shape a program's answer, and change nothing in the app. */
function isForPrograms({ group, common }: Setting): boolean {
  return group === 'inert' || (group === 'outputs' && !common);
}

function settingsIn(...groups: SettingGroup[]): Setting[] {
  const settings = SINGLE_VALUES.filter(({ group }) => groups.includes(group));
  return [...settings.filter(({ common }) => common), ...settings.filter(({ common }) => !common)];
}

interface SectionProps {
  title: string;
  summary?: string;
  settings?: Setting[];
  isCommon?: boolean;
  children?: ReactNode;
}

function Section({ title, summary, settings = [], isCommon, children }: SectionProps): ReactNode {
  const wanted = useViews((views) => views.wanted?.field);
  const isHelpShown = useIsHelpShown();
  const shown = settings.filter((setting) => isHelpShown || setting.name === wanted || !isForPrograms(setting));
  if (shown.length === 0 && !children) return null;
  return (
    <Disclosure title={title} summary={summary} defaultOpen={isCommon || settings.some(({ name }) => name === wanted)}>
      {shown.map((setting) => (
        <SettingInput key={setting.name} setting={setting} />
      ))}
      {children}
    </Disclosure>
  );
}

/** The faults of settings that have no single control: misspelt ones, and those with a shape of their own. */
function StrayFaults(): ReactNode {
  const t = useMessages().settings;
  const language = useLanguage();
  const settings = useScenario((scenario) => scenario.settings);
  const faults = useSolution((state) => state.faults);
  return faults.map((fault) => {
    const { table, field = '', severity, message } = fault;
    if (table || !(field in settings) || SINGLE_VALUES.some(({ name }) => name === field)) return null;
    const label = t.reset({ setting: SETTINGS.find(({ name }) => name === field)?.label[language] ?? field });
    const reset = (
      <Button size="small" onPress={() => setSetting(field, undefined, label)}>
        {label}
      </Button>
    );
    return (
      <div key={message} className="form-common" data-field={field}>
        <Notice tone={severity === 'error' ? 'danger' : 'warning'} actions={reset}>
          {faultText(fault, language)}
        </Notice>
      </div>
    );
  });
}

function GivenMatrix(): ReactNode {
  const t = useMessages().settings;
  const size = useScenario((scenario) => scenario.travelMatrix?.times.length);
  if (size === undefined) return null;
  const drop = (): void =>
    edit(t.useStreets, (draft) => {
      draft.travelMatrix = null;
    });
  return (
    <div className="form-common" data-field="travel_matrix">
      <Notice
        actions={
          <Button size="small" onPress={drop}>
            {t.useStreets}
          </Button>
        }
      >
        {t.hasMatrix({ size })}
      </Notice>
    </div>
  );
}

export function SettingsForm(): ReactNode {
  const language = useLanguage();
  const t = useMessages().settings;
  const isHelpShown = useIsHelpShown();
  const level = useTrafficLevel();
  const hasProfile = useScenario((scenario) => scenario.settings.traffic_profile !== undefined);
  return (
    <div ref={useWantedField()} className="panel-scroll settings" data-help={isHelpShown ? 'shown' : 'hidden'}>
      <StrayFaults />
      <GivenMatrix />
      <UsualDriversSlot />
      <Section title={t.goals} settings={settingsIn('goals')} isCommon />
      <Section title={t.units} settings={settingsIn('units')} />
      <Section title={settingOf('load_dimensions').label[language]}>
        <LoadDimensions />
      </Section>
      <Section title={t.vehicle}>
        <ScenarioVehicle />
      </Section>
      <Section title={t.traffic} summary={t.trafficLevels[level] + (hasProfile ? ` · ${t.byTimeOfDay}` : '')}>
        <TrafficLevelSelect />
        <TrafficProfile />
      </Section>
      <Section title={t.locating} settings={settingsIn('roads')}>
        <SearchDistances />
      </Section>
      <Section title={t.outputs} settings={settingsIn('outputs')} />
      <Section title={t.inert} settings={settingsIn('inert')} />
      <Switch
        className="form-section"
        label={t.explain}
        isSelected={isHelpShown}
        onChange={(isOn) => fieldHelp.set(isOn ? 'shown' : 'hidden')}
      />
    </div>
  );
}
