import { Plus, Trash2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { settingOf } from '../../../core/scenario/fields/index.ts';
import { LIMITS } from '../../../core/scenario/limits.ts';
import { type Dimension, dimensionNamed, positionOf, UNNAMED } from '../../../core/scenario/loads/dimensions.ts';
import { dimensionsInUse, withDimension, withoutDimension } from '../../../core/scenario/loads/edit.ts';
import { loadName } from '../../../core/scenario/loads/text.ts';
import { LOAD_UNITS, loadUnit } from '../../../core/scenario/loads/units.ts';
import type { Scenario } from '../../../core/scenario/types.ts';
import { useLanguage, useMessages } from '../../i18n/react.ts';
import { edit, getScenario, useScenario } from '../../store/index.ts';
import { Button, IconButton } from '../../ui/Button.tsx';
import { Select } from '../../ui/Select.tsx';
import { TextField } from '../../ui/TextField.tsx';

const SETTING = settingOf('load_dimensions');
const MEASURES: string[] = LOAD_UNITS.map(({ measure }) => measure);

/** The names and units of what orders load and routes hold. */
export function LoadDimensions(): ReactNode {
  const t = useMessages().settings.loads;
  const language = useLanguage();
  const tables = useScenario((scenario) => scenario.tables);
  const settings = useScenario((scenario) => scenario.settings);
  // Finished stops keep their amounts as they were.
  const isUnderWay = useScenario((scenario) => scenario.progress !== null);
  const [refused, setRefused] = useState<number | null>(null);
  const dimensions = dimensionsInUse({ tables, settings });
  const save = (scenario: Scenario): void => edit(t.change, () => scenario);
  const set = (position: number, dimension: Dimension): void => {
    const isTaken = dimension.name !== '' && positionOf(dimensions.toSpliced(position, 1), dimension.name) >= 0;
    setRefused(isTaken ? position : null);
    if (!isTaken) save(withDimension(getScenario(), position, dimension));
  };
  const rename = (position: number, text: string): void => {
    const { name, unit = dimensions[position].unit } = dimensionNamed(text);
    const fits = name !== '' && (!MEASURES.includes(name) || unit?.measure === name);
    set(position, { name, unit: fits ? unit : undefined });
  };
  const setUnit = (position: number, symbol: string): void => {
    const [{ name }, unit] = [dimensions[position], loadUnit(symbol)];
    set(position, { name: unit && (name === '' || MEASURES.includes(name)) ? unit.measure : name, unit });
  };
  const units = [{ value: '', label: t.noUnit }, ...LOAD_UNITS.map(({ symbol }) => ({ value: symbol, label: symbol }))];

  return (
    <div className="stack" data-field={SETTING.name}>
      <p className="ui-help">
        {SETTING.help(language)} {t.converts} <code>{SETTING.name}</code>
      </p>
      {dimensions.map((dimension, position) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: a line keeps its focus while its name is changed.
        <div key={position} className="form-line">
          <TextField
            label={t.name({ number: position + 1 })}
            value={dimension.name && loadName(dimension, position, language)}
            error={refused === position ? t.taken : undefined}
            onCommit={(text) => rename(position, text)}
          />
          <Select
            label={t.unit}
            value={dimension.unit?.symbol ?? ''}
            options={units}
            isDisabled={isUnderWay && dimension.unit !== undefined}
            onChange={(symbol) => setUnit(position, symbol)}
          />
          <IconButton
            icon={Trash2}
            label={t.remove({ name: loadName(dimension, position, language) })}
            isDisabled={isUnderWay}
            onPress={() => save(withoutDimension(getScenario(), position))}
          />
        </div>
      ))}
      <div>
        <Button
          size="small"
          icon={Plus}
          isDisabled={dimensions.length >= LIMITS.dimensions}
          onPress={() => set(dimensions.length, UNNAMED)}
        >
          {t.add}
        </Button>
      </div>
    </div>
  );
}
