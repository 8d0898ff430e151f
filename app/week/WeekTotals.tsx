import type { ReactNode } from 'react';
import type { Solution } from '../../core/plan/model/solution.ts';
import { datesOf, solutionOn } from '../../core/plan/solution/days.ts';
import { useFormats, useMessages } from '../i18n/react.ts';

function TotalsRow({ label, totals }: { label: string; totals: Solution['totals'] }): ReactNode {
  const { number, distance, duration, cost } = useFormats();
  return (
    <tr>
      <th scope="row">{label}</th>
      <td>{number(totals.orderCount)}</td>
      <td>{cost(totals.cost)}</td>
      <td>{distance(totals.metres)}</td>
      <td>{duration(totals.totalSeconds)}</td>
      <td>{number(totals.routesUsed)}</td>
      <td>{number(totals.lateCount)}</td>
    </tr>
  );
}

export function WeekTotals({ solution }: { solution: Solution }): ReactNode {
  const { week: t, solve } = useMessages();
  const { day } = useFormats();
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: on a phone it scrolls, which the keyboard must be able to do
    <section className="week-totals numeric" aria-label={t.totals} tabIndex={0}>
      <table>
        <thead>
          <tr>
            {[t.day, t.orderColumn, solve.cost, solve.distance, solve.time, solve.routes, solve.late].map((label) => (
              <th key={label} scope="col">
                {label}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {datesOf(solution).map((date) => (
            <TotalsRow key={date} label={day(date)} totals={solutionOn(solution, date).totals} />
          ))}
        </tbody>
        <tfoot>
          <TotalsRow label={t.week} totals={solution.totals} />
        </tfoot>
      </table>
    </section>
  );
}
