import { type ReactNode, useState } from 'react';
import { parseNumber } from '../../core/scenario/values/numbers.ts';
import { useFormats, useMessages } from '../i18n/react.ts';
import { TextField, type TextFieldProps } from '../ui/TextField.tsx';

interface NumberInputProps extends Omit<TextFieldProps, 'value' | 'onCommit'> {
  value: number | null;
  min: number;
  max: number;
  /** `null` when it is emptied. */
  onCommit(value: number | null): void;
}

/** For a number inside a setting, where an unreadable value has no cell to stay in: it waits here instead. */
export function NumberInput({ value, min, max, onCommit, ...field }: NumberInputProps): ReactNode {
  const t = useMessages().forms;
  const formats = useFormats();
  const [refused, setRefused] = useState<string | null>(null);
  const commit = (text: string): void => {
    const number = text.trim() === '' ? null : parseNumber(text, formats.decimalMark);
    const isGood = number === null || (number !== undefined && number >= min && number <= max);
    setRefused(isGood ? null : text);
    if (isGood) onCommit(number);
  };
  return (
    <TextField
      {...field}
      inputMode="decimal"
      value={refused ?? (value === null ? '' : formats.number(value, 4))}
      error={refused === null ? undefined : t.numberExpected({ least: formats.number(min), most: formats.number(max) })}
      onCommit={commit}
    />
  );
}
