import type { ReactNode } from 'react';
import { coreMessages } from '../../core/i18n/index.ts';
import type { Tally } from '../../core/report/tally.ts';
import { useFormats, useLanguage } from '../i18n/react.ts';

/** The figures at the head of a report, each with what it rests on. */
export function Figures({ tally }: { tally: Tally }): ReactNode {
  const t = coreMessages.in(useLanguage()).report;
  const { number, percent, distance, cost } = useFormats();
  const { onTime, judged, onTimeShare, estimatedMetres, estimatedCost } = tally;
  const figures: [label: string, value: string, basis: string][] = [
    [t.columns.done, t.outOf({ part: tally.done, whole: tally.stops }), t.withProof({ count: tally.proofs })],
    [t.columns.failed, number(tally.failed), ''],
    [t.columns.unreported, number(tally.unreported), ''],
    [t.columns.onTime, onTimeShare === null ? '–' : percent(onTimeShare), t.onTimeBase({ onTime, judged })],
    [
      t.columns.plannedMetres,
      distance(tally.plannedMetres),
      estimatedMetres === null ? '' : t.estimated({ amount: distance(estimatedMetres) }),
    ],
    [
      t.columns.plannedCost,
      cost(tally.plannedCost),
      estimatedCost === null ? '' : t.estimated({ amount: cost(estimatedCost) }),
    ],
  ];
  return (
    <dl className="report-figures">
      {figures.map(([label, value, basis]) => (
        <div key={label}>
          <dt>{label}</dt>
          <dd className="report-figure numeric">{value}</dd>
          {basis && <dd className="muted small">{basis}</dd>}
        </div>
      ))}
    </dl>
  );
}
