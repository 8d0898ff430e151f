import { type ReactNode, useEffect, useMemo, useState } from 'react';
import type { Solution } from '../../../core/plan/model/solution.ts';
import { type DriverMark, progressAt } from '../../../core/plan/replanning/progress.ts';
import { instantOf, readingAt } from '../../../core/scenario/time-zone.ts';
import { useFormats, useMessages } from '../../i18n/react.ts';
import { cutSolveShort, edit, finishedOrders, getScenario, useScenario, useSolution } from '../../store/index.ts';
import { useMarks } from '../../store/marks.ts';
import { useSettledSolution } from '../../store/settled-solution.ts';
import { type Span, spanOf } from '../../timeline/scale.ts';
import { Button } from '../../ui/Button.tsx';
import { Dialog } from '../../ui/Dialog.tsx';
import { Notice } from '../../ui/Notice.tsx';
import { TextField } from '../../ui/TextField.tsx';
import { startSolve } from './start-solve.ts';

const HOUR_MS = 3_600_000;

interface ReplanProps {
  /** What drivers have reported, which counts for more than the plan's own clock. */
  marks?: DriverMark[];
  atMs?: number;
  onClose(): void;
}

/** The present if it falls within the plan; otherwise a whole hour near its middle. */
function likelyMoment({ startMs, endMs }: Span): number {
  const nowMs = Date.now();
  return nowMs > startMs && nowMs < endMs ? nowMs : Math.round((startMs + endMs) / 2 / HOUR_MS) * HOUR_MS;
}

/** Reports that no re-plan has used yet count too. Those already used would hold a vehicle at an old stop. */
function withWaitingMarks(given: DriverMark[] = []): DriverMark[] {
  const finished = finishedOrders(getScenario());
  return [...useMarks.getState().marks.filter(({ orderId }) => !finished.has(orderId)), ...given];
}

function reopenDay(label: string): void {
  useMarks.setState({ marks: [] });
  edit(label, (draft) => {
    draft.progress = null;
  });
}

function Replan({ solution, span, marks, atMs, onClose }: ReplanProps & { solution: Solution; span: Span }): ReactNode {
  const t = useMessages().solve;
  const { clock } = useFormats();
  const { timeZone } = span;
  const earlier = useScenario((scenario) => scenario.progress);
  const isSettled = useSettledSolution() !== null;
  const reading = (ms: number): string[] => new Date(readingAt(ms, timeZone)).toISOString().slice(0, 16).split('T');
  const [[day, time], setMoment] = useState(() =>
    reading(Math.max(atMs ?? likelyMoment(span), earlier?.nowMs ?? -Infinity)),
  );
  const readingMs = Date.parse(`${day}T${time}Z`);
  const nowMs = Number.isNaN(readingMs) ? null : instantOf(readingMs, timeZone);
  const isTooEarly = earlier !== null && nowMs !== null && nowMs < earlier.nowMs;
  const progress = useMemo(
    () => (nowMs === null || isTooEarly ? null : progressAt(solution, nowMs, withWaitingMarks(marks), earlier)),
    [solution, nowMs, isTooEarly, marks, earlier],
  );
  const finished = finishedOrders({ progress }).size;

  const replan = (): void => {
    if (!progress) return;
    const merge = `replan ${performance.now()}`;
    const recipe: Parameters<typeof edit>[1] = (draft) => {
      draft.progress = progress;
    };
    edit(t.replanStep({ time: clock(progress.nowMs, timeZone) }), recipe, { merge });
    void startSolve('improve', { merge });
    onClose();
  };
  const reopen = (): void => {
    reopenDay(t.reopenDay);
    onClose();
  };
  const footer = (
    <>
      {earlier && <Button onPress={reopen}>{t.reopenDay}</Button>}
      <Button onPress={onClose}>{t.cancel}</Button>
      <Button variant="primary" isDisabled={!progress || !isSettled} onPress={replan}>
        {t.replanGo}
      </Button>
    </>
  );
  const error = isTooEarly
    ? t.replanTooEarly({ time: clock(earlier.nowMs, timeZone) })
    : nowMs === null
      ? t.replanNoTime
      : undefined;
  return (
    <Dialog title={t.replan} size="small" onClose={onClose} footer={footer}>
      <div className="stack">
        <p className="muted">{t.replanIntro}</p>
        {reading(span.startMs)[0] !== reading(span.endMs)[0] && (
          <TextField type="date" label={t.replanDate} value={day} onChange={(text) => setMoment([text, time])} />
        )}
        <TextField
          type="time"
          label={t.replanTime}
          value={time}
          error={error}
          onChange={(text) => setMoment([day, text])}
        />
        {progress && (
          <Notice>
            {t.replanCounts({
              done: finished,
              open: Math.max(0, solution.totals.orderCount + solution.unassigned.length - finished),
            })}
          </Notice>
        )}
      </div>
    </Dialog>
  );
}

export function ReplanDialog(props: ReplanProps): ReactNode {
  const t = useMessages().solve;
  const solution = useSolution((state) => state.solution);
  const span = spanOf(solution);
  useEffect(cutSolveShort, []);
  if (solution && span) return <Replan {...props} solution={solution} span={span} />;
  return (
    <Dialog title={t.replan} size="small" onClose={props.onClose}>
      <Notice tone="warning">{t.replanNoPlan}</Notice>
    </Dialog>
  );
}
