import type { ReactNode } from 'react';
import type { Field } from '../../../core/scenario/fields/index.ts';
import { stockModeLabel } from '../../../core/scenario/modes/labels.ts';
import { STOCK_MODES, stockMode } from '../../../core/scenario/modes/stock.ts';
import { KIND_NAMES, kindOfMode, modeOfKind } from '../../../core/scenario/modes/vehicle-kinds.ts';
import type { Fault, Json } from '../../../core/scenario/types.ts';
import { isEmpty } from '../../../core/scenario/values/cells.ts';
import { useLanguage, useMessages } from '../../i18n/react.ts';
import { Select } from '../../ui/Select.tsx';
import { FieldHelp } from '../FieldInput.tsx';
import { faultNotes } from '../faults.ts';
import { CUSTOM, modeLabel } from './mode-names.ts';

interface ModeSelectProps {
  /** A route's TravelMode, or the travel_mode setting. */
  field: Field;
  value: Json | undefined;
  faults?: Fault[];
  /** A stock name or a travel mode JSON; `null` is the scenario's mode for a route, and Custom for the scenario. */
  onChange(name: string | null): void;
}

const GIVEN = 'given';

export function ModeSelect({ field, value, faults, onChange }: ModeSelectProps): ReactNode {
  const t = useMessages().vehicle;
  const language = useLanguage();
  const stock = typeof value === 'string' ? stockMode(value) : undefined;
  const chosen = isEmpty(value) || value === field.default ? '' : (stock?.json.name ?? kindOfMode(value) ?? GIVEN);
  const options = [
    { value: '', label: field.default === CUSTOM ? t.custom : t.sameAsScenario },
    ...KIND_NAMES.map((kind) => ({ value: kind, label: t.kinds[kind] })),
    ...STOCK_MODES.map((mode) => ({ value: mode.json.name, label: stockModeLabel(mode, language) })),
    ...(chosen === GIVEN ? [{ value: GIVEN, label: modeLabel(value, language) }] : []),
  ];
  const choose = (name: string): void => {
    const kind = KIND_NAMES.find((known) => known === name);
    onChange(kind ? JSON.stringify(modeOfKind(kind)) : name || null);
  };
  return (
    <div data-field={field.name}>
      <Select
        label={field.label[language]}
        description={<FieldHelp field={{ ...field, help: () => t.typeHelp }} />}
        {...faultNotes(faults, field.name, language)}
        value={chosen}
        options={options}
        onChange={choose}
      />
    </div>
  );
}
