import { type ReactNode, useState } from 'react';
import type { Field } from '../../core/scenario/fields/index.ts';
import { hasNames } from '../../core/scenario/loads/text.ts';
import { nameKey } from '../../core/scenario/names.ts';
import type { Cell, Fault } from '../../core/scenario/types.ts';
import { useScenario } from '../store/index.ts';
import type { FieldProps } from '../ui/Field.tsx';
import { Select } from '../ui/Select.tsx';
import { TextField, type TextFieldProps } from '../ui/TextField.tsx';
import { Switch } from '../ui/Toggles.tsx';
import { AmountsInput } from './AmountsInput.tsx';
import { useCells } from './cells.ts';
import { faultNotes } from './faults.ts';
import { hasOptions, namesIn, optionsOf, optionValue, takesWholeLine } from './fields.ts';

const MOST_SUGGESTIONS = 20;

export function FieldHelp({ field }: { field: Field }): ReactNode {
  const { language } = useCells();
  return (
    <span className="field-help">
      {field.help(language)} {field.name !== field.label[language] && <code>{field.name}</code>}
    </span>
  );
}

function OrderNameInput(props: TextFieldProps): ReactNode {
  const orders = useScenario((scenario) => scenario.tables.orders);
  const [typed, setTyped] = useState('');
  const matches = namesIn(orders).filter((name) => nameKey(name).includes(nameKey(typed)));
  return <TextField {...props} onChange={setTyped} suggestions={matches.slice(0, MOST_SUGGESTIONS)} />;
}

interface FieldInputProps {
  field: Field;
  value: Cell | undefined;
  faults?: Fault[];
  onCommit(value: Cell): void;
}

function Control({ field, value, faults, onCommit }: FieldInputProps): ReactNode {
  const cells = useCells();
  useScenario((scenario) => field.references && scenario.tables[field.references]);
  const shared: FieldProps = {
    label: field.label[cells.language],
    description: <FieldHelp field={field} />,
    ...faultNotes(faults, field.name, cells.language),
  };
  const commit = (text: string): void => onCommit(cells.parse(field, text));
  const chosen = optionValue(field, value);

  if (field.type === 'flag' && ['0', '1'].includes(chosen)) {
    return <Switch {...shared} isSelected={chosen === '1'} onChange={(isOn) => commit(String(isOn))} />;
  }
  if (hasOptions(field)) {
    const options = optionsOf(field, cells);
    const known = options.find((option) => nameKey(option.value) === nameKey(chosen));
    const stray = known ? [] : [{ value: chosen, label: cells.show(field, value) || chosen }];
    return <Select {...shared} value={known?.value ?? chosen} options={[...stray, ...options]} onChange={commit} />;
  }
  if (field.type === 'amounts' && hasNames(cells.dimensions)) {
    const { label: _label, ...notes } = shared;
    return <AmountsInput {...{ field, value, notes, onCommit }} />;
  }
  const text = cells.show(field, value) || cells.show(field, cells.assumed(field));
  if (field.references) return <OrderNameInput {...shared} value={text} onCommit={commit} />;
  return (
    <TextField
      {...shared}
      type={field.type === 'date' && /^(\d{4}-\d\d-\d\d)?$/.test(text) ? 'date' : 'text'}
      inputMode={field.type === 'number' || field.type === 'integer' ? 'decimal' : undefined}
      value={text}
      placeholder={cells.placeholder(field)}
      suffix={cells.unit(field)}
      onCommit={commit}
    />
  );
}

/** The control that suits a field, with its help and its faults. */
export function FieldInput(props: FieldInputProps): ReactNode {
  return (
    <div data-field={props.field.name} className={takesWholeLine(props.field) ? 'field-wide' : undefined}>
      <Control {...props} />
    </div>
  );
}
