import { type ReactNode, useState } from 'react';
import { TextField, type TextFieldProps } from '../ui/TextField.tsx';

interface CheckedFieldProps extends Omit<TextFieldProps, 'onCommit'> {
  /** What to keep of the text; `undefined` refuses it. */
  read(text: string): string | undefined;
  refusal: string;
  onCommit(kept: string): void;
}

/** The book holds nothing unreadable, so what is refused waits in the field. */
export function CheckedField({ read, refusal, value, onCommit, ...field }: CheckedFieldProps): ReactNode {
  const [refused, setRefused] = useState<string | null>(null);
  const commit = (text: string): void => {
    const kept = read(text.trim());
    setRefused(kept === undefined ? text : null);
    if (kept !== undefined) onCommit(kept);
  };
  return (
    <TextField {...field} value={refused ?? value} error={refused === null ? undefined : refusal} onCommit={commit} />
  );
}
