import { type ReactNode, useState } from 'react';
import { useMessages } from '../i18n/react.ts';
import { TextField } from '../ui/TextField.tsx';

const MOST_MINUTES = 720;

/** A field for whole minutes, from `least` on. They are `null` while it holds anything else. */
export function useMinutes(
  label: string,
  initial: number,
  least: number,
): { minutes: number | null; field: ReactNode } {
  const t = useMessages().progress;
  const [text, setText] = useState(String(initial));
  const typed = /^\s*\d+\s*$/.test(text) ? Number(text) : Number.NaN;
  const minutes = typed >= least && typed <= MOST_MINUTES ? typed : null;
  const error = minutes === null ? t.badMinutes({ least, most: MOST_MINUTES }) : undefined;
  return {
    minutes,
    field: <TextField inputMode="numeric" label={label} value={text} error={error} onChange={setText} />,
  };
}
