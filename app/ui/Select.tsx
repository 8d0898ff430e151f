import { ChevronDown } from 'lucide-react';
import type { ReactNode } from 'react';
import { Field, type FieldProps } from './Field.tsx';

export interface Option<Value extends string = string> {
  value: Value;
  label: string;
  isDisabled?: boolean;
}

interface SelectProps<Value extends string> extends FieldProps {
  value: Value;
  options: readonly Option<Value>[];
  onChange(value: Value): void;
}

/** The browser's own list: a picker on a phone, and quick with a thousand options. */
export function Select<Value extends string>({ value, options, onChange, ...field }: SelectProps<Value>): ReactNode {
  return (
    <Field {...field}>
      {(control) => (
        <>
          <select {...control} value={value} onChange={({ target }) => onChange(target.value as Value)}>
            {options.map((option) => (
              <option key={option.value} value={option.value} disabled={option.isDisabled}>
                {option.label}
              </option>
            ))}
          </select>
          <ChevronDown aria-hidden />
        </>
      )}
    </Field>
  );
}
