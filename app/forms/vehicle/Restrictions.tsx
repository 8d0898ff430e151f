import type { ReactNode } from 'react';
import { restrictionLabel, usageLabel } from '../../../core/scenario/modes/labels.ts';
import {
  RESTRICTION_NAMES,
  RESTRICTIONS,
  type RestrictionDefinition,
  type RestrictionName,
  USAGES,
  type Usage,
} from '../../../core/scenario/modes/restrictions.ts';
import type { TravelMode } from '../../../core/scenario/road-settings.ts';
import { inSentence } from '../../i18n/in-sentence.ts';
import { useLanguage, useMessages } from '../../i18n/react.ts';
import { type Option, Select } from '../../ui/Select.tsx';
import { Checkbox } from '../../ui/Toggles.tsx';
import { useIsHelpShown } from '../help.ts';
import { NumberInput } from '../NumberInput.tsx';
import { factorOfUsage, usageOfFactor, withRestriction } from './write-mode.ts';

export interface ModeProps {
  mode: TravelMode;
  onChange(mode: TravelMode): void;
}

type RestrictionProps = ModeProps & { name: RestrictionName };

const LARGEST = { m: 100, kg: 1_000_000, count: 99 };

export function restrictionsIn(...groups: RestrictionDefinition['group'][]): RestrictionName[] {
  return groups.flatMap((group) => RESTRICTION_NAMES.filter((name) => RESTRICTIONS[name].group === group));
}

/** That OpenStreetMap has no tag is always said; which tags it has is part of the help. */
function useTagNote(name: RestrictionName): ReactNode {
  const t = useMessages().vehicle;
  const isHelpShown = useIsHelpShown();
  const { osm } = RESTRICTIONS[name];
  if (osm === null) return t.noTag;
  return (
    isHelpShown && (
      <span>
        <code>{name}</code> {t.readsTags} <code>{osm}</code>
      </span>
    )
  );
}

export function SizeInput({ mode, onChange, name }: RestrictionProps): ReactNode {
  const language = useLanguage();
  const { size } = RESTRICTIONS[name];
  const unit = size?.unit ?? 'count';
  return (
    <NumberInput
      label={restrictionLabel(name, language)}
      description={useTagNote(name)}
      suffix={unit === 'count' ? undefined : unit}
      value={mode.restrictions.find((other) => other.name === name)?.size || null}
      min={0}
      max={LARGEST[unit]}
      onCommit={(value) => onChange(withRestriction(mode, name, value ? { size: value } : null))}
    />
  );
}

export function VehicleKind({ mode, onChange, name }: RestrictionProps): ReactNode {
  const language = useLanguage();
  return (
    <Checkbox
      label={restrictionLabel(name, language)}
      isSelected={mode.restrictions.some((other) => other.name === name)}
      onChange={(isListed) => onChange(withRestriction(mode, name, isListed ? {} : null))}
    />
  );
}

/** How the streets that a restriction concerns are used: from never to by preference. */
export function UsageSelect({ mode, onChange, name }: RestrictionProps): ReactNode {
  const t = useMessages().vehicle;
  const language = useLanguage();
  const { group } = RESTRICTIONS[name];
  const label = restrictionLabel(name, language);
  const listed = mode.restrictions.find((other) => other.name === name);
  const usage = listed ? usageOfFactor(listed.factor) : '';
  const options: Option[] = [
    { value: '', label: t.asAnyRoad },
    ...(Object.keys(USAGES) as Usage[]).map((value) => ({ value, label: usageLabel(value, language) })),
    ...(usage === '' || usage in USAGES ? [] : [{ value: usage, label: `× ${usage}` }]),
  ];
  return (
    <Select
      className="restriction"
      label={
        group === 'vehicle' || group === 'size' ? t.closedTo[group]({ label: inSentence(label, language) }) : label
      }
      description={useTagNote(name)}
      value={usage}
      options={options}
      onChange={(next) => onChange(withRestriction(mode, name, next ? { factor: factorOfUsage(next) } : null))}
    />
  );
}
