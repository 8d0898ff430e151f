// The last stop that a vehicle has finished, as far as is known or as the dispatcher says.
import { type ReactNode, useState } from 'react';
import type { Route } from '../../core/plan/model/solution.ts';
import type { DriverMark } from '../../core/plan/replanning/mark.ts';
import { marksById } from '../../core/plan/replanning/standing.ts';
import { furthestMarked, likelyReached } from '../../core/plan/tracking/whereabouts.ts';
import { useMessages } from '../i18n/react.ts';
import { Select } from '../ui/Select.tsx';

/** Until the dispatcher chooses, it follows the marks, or the plan's clock at `atMs`. */
export function useReached(
  { stops }: Route,
  allMarks: DriverMark[],
  atMs: number,
): { reached: number; field: ReactNode } {
  const t = useMessages().progress.reached;
  const [chosen, setChosen] = useState<number | null>(null);
  const marks = marksById(allMarks);
  // An earlier re-plan has fixed that the vehicle left.
  const least = Math.max(furthestMarked(stops, marks), stops[0]?.finished && stops[0].kind === 'start' ? 0 : -1);
  const reached = Math.max(least, chosen ?? likelyReached(stops, marks, atMs));
  const options = [
    { value: '-1', label: t.notLeft },
    ...stops.flatMap(({ kind, name }, at) =>
      kind === 'break' ? [] : { value: String(at), label: kind === 'order' ? name : t[kind]({ name }) },
    ),
  ].filter(({ value }) => Number(value) >= least);
  const field = (
    <Select
      label={t.label}
      description={t.help}
      value={String(reached)}
      options={options}
      onChange={(at) => setChosen(Number(at))}
    />
  );
  return { reached, field };
}
