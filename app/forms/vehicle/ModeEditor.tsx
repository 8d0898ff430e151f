import type { ReactNode } from 'react';
import { settingOf } from '../../../core/scenario/fields/index.ts';
import type { TimeImpedance, TravelMode, UTurnPolicy } from '../../../core/scenario/road-settings.ts';
import type { Cell } from '../../../core/scenario/types.ts';
import { METRES_PER_UNIT } from '../../../core/scenario/units.ts';
import { useLanguage, useMessages } from '../../i18n/react.ts';
import { Disclosure } from '../../ui/Disclosure.tsx';
import { Switch } from '../../ui/Toggles.tsx';
import { FieldHelp, FieldInput } from '../FieldInput.tsx';
import { fieldHelp, useIsHelpShown } from '../help.ts';
import { NumberInput } from '../NumberInput.tsx';
import { type ModeProps, restrictionsIn, SizeInput, UsageSelect, VehicleKind } from './Restrictions.tsx';
import { impedanceOf } from './write-mode.ts';

const TIMES = settingOf('time_impedance');
/** Without the time at 1 km/h, by which programs get a distance. */
const TIME = { ...TIMES, default: 'TravelTime', choices: TIMES.choices?.filter(({ value }) => value !== 'TimeAt1KPH') };
/** Without the old names, each of which means one of these. */
const IMPEDANCE = {
  ...settingOf('impedance'),
  choices: [...(TIME.choices ?? []), ...(settingOf('distance_impedance').choices ?? [])],
};
const SIMPLIFICATION = settingOf('route_line_simplification_tolerance');

function withImpedance(mode: TravelMode, impedance: Cell): TravelMode {
  const byDistance = impedance === 'Miles' || impedance === 'Kilometers';
  if (byDistance) return { ...mode, minimises: 'distance', impedanceUnit: METRES_PER_UNIT[impedance] };
  return { ...mode, minimises: 'time', time: impedance as TimeImpedance };
}

function Paths({ mode, onChange }: ModeProps): ReactNode {
  const t = useMessages().vehicle;
  const language = useLanguage();
  const isHelpShown = useIsHelpShown();
  const speed = mode.time === 'WalkTime' ? 'walkingSpeedKph' : 'maxSpeedKph';
  return (
    <div className="field-grid">
      <FieldInput
        field={IMPEDANCE}
        value={impedanceOf(mode)}
        onCommit={(value) => onChange(withImpedance(mode, value))}
      />
      {mode.minimises === 'distance' && (
        <FieldInput
          field={TIME}
          value={mode.time}
          onCommit={(time) => onChange({ ...mode, time: time as TimeImpedance })}
        />
      )}
      <FieldInput
        field={settingOf('uturn_policy')}
        value={mode.uTurns}
        onCommit={(policy) => onChange({ ...mode, uTurns: policy as UTurnPolicy })}
      />
      <FieldInput
        field={settingOf('use_hierarchy_in_analysis')}
        value={mode.preferMainRoads}
        onCommit={(isOn) => onChange({ ...mode, preferMainRoads: isOn === true })}
      />
      <NumberInput
        label={t[speed]}
        suffix="km/h"
        value={mode[speed] || null}
        min={0.1}
        max={300}
        onCommit={(kph) => onChange({ ...mode, [speed]: kph ?? 0 })}
      />
      {isHelpShown && (
        <NumberInput
          label={SIMPLIFICATION.label[language]}
          description={<FieldHelp field={SIMPLIFICATION} />}
          suffix="m"
          value={mode.simplificationMetres}
          min={0}
          max={10_000}
          onCommit={(metres) => onChange({ ...mode, simplificationMetres: metres ?? 0 })}
        />
      )}
    </div>
  );
}

/** Every part of a travel mode, for the scenario or for one route. */
export function ModeEditor(props: ModeProps): ReactNode {
  const t = useMessages().vehicle;
  const isHelpShown = useIsHelpShown();
  const listed = (names: string[]): number => props.mode.restrictions.filter(({ name }) => names.includes(name)).length;
  const [sizes, kinds, roads] = [restrictionsIn('size'), restrictionsIn('vehicle'), restrictionsIn('streets', 'load')];
  const limits = [...kinds, ...sizes].filter((name) => listed([name]) > 0);
  return (
    <div className="form-folds">
      <Disclosure title={t.sizes} summary={listed(sizes) || undefined}>
        <p className="ui-help">{t.sizesHelp}</p>
        <div className="field-grid">
          {sizes.map((name) => (
            <SizeInput key={name} name={name} {...props} />
          ))}
        </div>
      </Disclosure>
      <Disclosure title={t.roads} summary={listed(roads) || undefined}>
        <Switch
          label={t.showTags}
          isSelected={isHelpShown}
          onChange={(isOn) => fieldHelp.set(isOn ? 'shown' : 'hidden')}
        />
        {[...roads, ...limits].map((name) => (
          <UsageSelect key={name} name={name} {...props} />
        ))}
      </Disclosure>
      <Disclosure title={t.access}>
        <p className="ui-help">{t.accessHelp}</p>
        <div className="field-grid">
          {kinds.map((name) => (
            <VehicleKind key={name} name={name} {...props} />
          ))}
        </div>
      </Disclosure>
      <Disclosure title={t.paths}>
        <Paths {...props} />
      </Disclosure>
    </div>
  );
}
