import { Pencil } from 'lucide-react';
import { type ReactNode, useRef, useState } from 'react';
import { coreMessages } from '../../core/i18n/index.ts';
import type { StopStatus } from '../../core/plan/tracking/status.ts';
import type { Stop } from '../../core/scenario/plan.ts';
import { useFormats, useLanguage, useMessages } from '../i18n/react.ts';
import { currentDay } from '../library/open-day.ts';
import { StateBadge } from '../panels/StateBadge.tsx';
import { Proofs } from '../proofs/Proofs.tsx';
import { Button } from '../ui/Button.tsx';
import { MarkForm } from './MarkForm.tsx';

export function StopProgress({ stop, route, status }: { stop: Stop; route: string; status: StopStatus }): ReactNode {
  const t = useMessages().progress;
  const { reasons } = coreMessages.in(useLanguage()).report;
  const formats = useFormats();
  const [isMarking, setMarking] = useState(false);
  const button = useRef<HTMLButtonElement>(null);
  const { mark, plannedMs, expectedMs } = status;
  const time = (ms: number): { time: string } => ({ time: formats.clock(ms, stop.timeZone) });
  const notes = [
    plannedMs !== null && t.planned(time(plannedMs)),
    expectedMs !== null && time(expectedMs).time !== time(plannedMs ?? 0).time && t.expected(time(expectedMs)),
    mark?.state === 'failed' && reasons[mark.reason ?? 'none'],
    mark?.receiver && t.receiver({ name: mark.receiver }),
    mark?.note,
    mark?.byHand ? t.hand.made : mark?.route && mark.route !== route && t.reportedBy({ name: mark.route }),
  ];
  const close = (): void => {
    setMarking(false);
    button.current?.focus();
  };
  return (
    <li className="progress-stop" aria-label={stop.name}>
      <div>
        <div>{stop.name}</div>
        <div className="small muted">{notes.filter(Boolean).join(' · ')}</div>
        {mark && <Proofs day={currentDay().id} mark={mark} />}
      </div>
      <StateBadge stop={stop} status={status} />
      <Button
        ref={button}
        variant="quiet"
        size="small"
        icon={Pencil}
        aria-label={t.hand.action({ name: stop.name })}
        aria-expanded={isMarking}
        onPress={() => setMarking(!isMarking)}
      />
      {isMarking && <MarkForm {...{ stop, route, mark }} onDone={close} />}
    </li>
  );
}
