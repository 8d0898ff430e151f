import { type ReactNode, useState } from 'react';
import { coreMessages } from '../../core/i18n/index.ts';
import { type DriverMark, FAILURE_REASONS, type FailureReason } from '../../core/plan/replanning/mark.ts';
import { beginMs, endMs } from '../../core/plan/solution/stop-times.ts';
import { withMarks } from '../../core/plan/tracking/merge.ts';
import type { Stop } from '../../core/scenario/plan.ts';
import { MS_PER_DAY } from '../../core/scenario/units.ts';
import { useLanguage, useMessages } from '../i18n/react.ts';
import { takeMarks } from '../store/hand-out.ts';
import { useMarks } from '../store/marks.ts';
import { Button } from '../ui/Button.tsx';
import { Select } from '../ui/Select.tsx';
import { TextField } from '../ui/TextField.tsx';
import { instantAt, readingOf } from './use-moment.tsx';

function markByHand(mark: DriverMark): void {
  const { marks } = useMarks.getState();
  // A phone's clock may be ahead of this one.
  const others = marks.flatMap(({ orderId, changedMs = 0 }) => (orderId === mark.orderId ? changedMs + 1 : []));
  takeMarks(withMarks(marks, [{ ...mark, byHand: true, changedMs: Math.max(Date.now(), ...others) }]));
}

/** The instant with that time of day that is nearest to the stop's own, as a route may run past midnight. */
function nearest(stop: Stop, time: string): number | null {
  const ms = instantAt(readingOf(beginMs(stop), stop.timeZone)[0], time, stop.timeZone);
  return ms === null ? null : ms - Math.round((ms - beginMs(stop)) / MS_PER_DAY) * MS_PER_DAY;
}

interface MarkFormProps {
  stop: Stop;
  route: string;
  mark: DriverMark | null;
  onDone(): void;
}

/** For a driver who phones in. */
export function MarkForm({ stop, route, mark, onDone }: MarkFormProps): ReactNode {
  const {
    progress: { hand: t },
    solve,
  } = useMessages();
  const { states, reasons } = coreMessages.in(useLanguage()).report;
  const isToday = Math.abs(Date.now() - beginMs(stop)) < MS_PER_DAY / 2;
  const [state, setState] = useState<DriverMark['state']>(mark?.state ?? 'done');
  const [time, setTime] = useState(
    () => readingOf(mark?.atMs ?? (isToday ? Date.now() : endMs(stop)), stop.timeZone)[1],
  );
  const [reason, setReason] = useState<FailureReason>(mark?.reason ?? 'absent');
  const [note, setNote] = useState(mark?.note ?? '');
  const atMs = nearest(stop, time);
  const save = (): void => {
    const details = state !== 'open' && atMs !== null && { atMs, ...(note.trim() && { note: note.trim() }) };
    markByHand({ orderId: stop.id, route, state, ...details, ...(state === 'failed' && { reason }) });
    onDone();
  };
  const outcomes = (['done', 'failed', 'open'] as const).map((value) => ({
    value,
    label: value === 'open' ? t.open : states[value],
  }));
  return (
    <div className="progress-mark">
      <div className="progress-fields">
        <Select<DriverMark['state']>
          label={t.outcome}
          value={state}
          options={mark ? outcomes : outcomes.slice(0, 2)}
          onChange={setState}
        />
        {state === 'failed' && (
          <Select<FailureReason>
            label={t.reason}
            value={reason}
            options={FAILURE_REASONS.map((value) => ({ value, label: reasons[value] }))}
            onChange={setReason}
          />
        )}
        {state !== 'open' && (
          <>
            <TextField
              type="time"
              label={solve.replanTime}
              value={time}
              error={atMs === null ? solve.replanNoTime : undefined}
              onChange={setTime}
            />
            <TextField label={t.note} value={note} onChange={setNote} />
          </>
        )}
      </div>
      <div className="cluster">
        <Button variant="primary" isDisabled={state !== 'open' && atMs === null} onPress={save}>
          {t.save}
        </Button>
        <Button onPress={onDone}>{solve.cancel}</Button>
      </div>
    </div>
  );
}
