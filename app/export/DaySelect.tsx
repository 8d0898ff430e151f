import type { ReactNode } from 'react';
import { datesOf } from '../../core/plan/solution/days.ts';
import { useFormats, useMessages } from '../i18n/react.ts';
import { useSolution } from '../store/index.ts';
import { Select } from '../ui/Select.tsx';

const WEEK = 'week';

interface DaySelectProps {
  /** `null` is all of them. */
  value: string | null;
  onChange(date: string | null): void;
}

/** Nothing, in a plan for one day. */
export function DaySelect({ value, onChange }: DaySelectProps): ReactNode {
  const t = useMessages().week;
  const { day } = useFormats();
  const dates = datesOf(useSolution((state) => state.solution));
  if (dates.length === 0) return null;
  return (
    <Select
      label={t.day}
      value={value ?? WEEK}
      options={[...dates.map((date) => ({ value: date, label: day(date) })), { value: WEEK, label: t.wholeWeek }]}
      onChange={(chosen) => onChange(chosen === WEEK ? null : chosen)}
    />
  );
}
