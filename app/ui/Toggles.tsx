import { type ReactNode, useId } from 'react';
import { controlProps, FieldNotes, type FieldProps } from './Field.tsx';
import type { Option } from './Select.tsx';

interface ToggleProps extends FieldProps {
  isSelected: boolean;
  onChange(isSelected: boolean): void;
}

function Toggle({ isSelected, onChange, role, ...field }: ToggleProps & { role?: 'switch' }): ReactNode {
  const id = useId();
  return (
    <div className={field.className}>
      <label className="ui-check">
        <input
          {...controlProps(id, field)}
          type="checkbox"
          role={role}
          checked={isSelected}
          onChange={({ target }) => onChange(target.checked)}
        />
        <span className={field.hideLabel ? 'visually-hidden' : undefined}>{field.label}</span>
      </label>
      <FieldNotes {...field} id={`${id}-notes`} />
    </div>
  );
}

export function Checkbox(props: ToggleProps): ReactNode {
  return <Toggle {...props} />;
}

export function Switch(props: ToggleProps): ReactNode {
  return <Toggle {...props} {...{ role: 'switch' }} />;
}

interface RadioGroupProps<Value extends string> {
  label: string;
  value: Value | null;
  options: readonly (Option<Value> & { description?: string })[];
  onChange(value: Value): void;
}

export function RadioGroup<Value extends string>(props: RadioGroupProps<Value>): ReactNode {
  const name = useId();
  return (
    <fieldset className="ui-radios">
      <legend className="ui-label">{props.label}</legend>
      {props.options.map(({ value, label, description, isDisabled }) => (
        <label key={value} className="ui-check">
          <input
            type="radio"
            name={name}
            checked={value === props.value}
            disabled={isDisabled}
            onChange={() => props.onChange(value)}
          />
          <span>
            {label} {description && <span className="ui-help">{description}</span>}
          </span>
        </label>
      ))}
    </fieldset>
  );
}
