import './progress.css';
import type { ReactNode } from 'react';
import type { LiveDay } from '../../core/plan/tracking/replan.ts';
import { useMessages } from '../i18n/react.ts';
import { useSolution } from '../store/index.ts';
import { type Span, spanOf } from '../timeline/scale.ts';
import { Dialog } from '../ui/Dialog.tsx';
import { Notice } from '../ui/Notice.tsx';
import { Progress } from '../ui/Progress.tsx';
import { useLiveDay } from './use-live-day.ts';

export interface DayProps {
  day: LiveDay;
  span: Span;
  onClose(): void;
}

/** Stands in for a dialog until there is a sound plan to go on from. */
export function WithPlan(props: { title: string; onClose(): void; children(day: DayProps): ReactNode }): ReactNode {
  const { title, onClose, children } = props;
  const { solve, progress } = useMessages();
  const day = useLiveDay();
  const { solution, pending } = useSolution();
  const span = spanOf(solution);
  if (day && span) return children({ day, span, onClose });
  return (
    <Dialog title={title} size="small" onClose={onClose}>
      {pending ? (
        <Progress label={solve.stages.validating} />
      ) : (
        <Notice tone="warning">{span ? progress.hasProblems : solve.replanNoPlan}</Notice>
      )}
    </Dialog>
  );
}
