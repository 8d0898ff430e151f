import type { ReactNode } from 'react';
import { Label, ProgressBar } from 'react-aria-components';

/** `value` runs from 0 to 1; without it the bar only shows that work goes on. */
export function Progress({
  label,
  value,
  hideLabel,
}: {
  label: string;
  value?: number;
  hideLabel?: boolean;
}): ReactNode {
  return (
    <ProgressBar className="ui-field" value={value} maxValue={1} isIndeterminate={value === undefined}>
      <Label className={hideLabel ? 'visually-hidden' : 'ui-label'}>{label}</Label>
      <div className="ui-progress-track">
        <div style={{ width: `${100 * (value ?? 0.35)}%` }} data-indeterminate={value === undefined || undefined} />
      </div>
    </ProgressBar>
  );
}
