import type { ReactNode } from 'react';
import { readingAt } from '../../core/scenario/time-zone.ts';
import { MS_PER_DAY } from '../../core/scenario/units.ts';
import { useFormats, useMessages } from '../i18n/react.ts';
import { useScenario } from '../store/index.ts';
import { type Scale, ticksOf } from './scale.ts';

interface AxisProps {
  scale: Scale;
  left: number;
  right: number;
}

function useNow(scale: Scale): number | null {
  const nowMs = useScenario(({ progress }) => progress?.nowMs);
  return nowMs === undefined ? null : Math.min(scale.endMs, Math.max(scale.startMs, nowMs));
}

/** The hours, with the date at each midnight. */
export function Axis({ scale, left, right }: AxisProps): ReactNode {
  const t = useMessages().timeline;
  const { clock, date } = useFormats();
  const { timeZone } = scale;
  const nowMs = useNow(scale);
  const replannedMs = useScenario(({ progress }) => progress?.nowMs ?? 0);
  return (
    <div className="timeline-axis numeric" style={{ width: scale.width }}>
      {ticksOf(scale, left, right).map((ms) => (
        <span key={ms} style={{ left: scale.x(ms) }}>
          {(readingAt(ms, timeZone) % MS_PER_DAY === 0 ? date : clock)(ms, timeZone)}
        </span>
      ))}
      {nowMs !== null && (
        <strong style={{ left: scale.x(nowMs) }}>{t.replanned({ time: clock(replannedMs, timeZone) })}</strong>
      )}
    </div>
  );
}

/** The lines that run down through every route. */
export function Rules({ scale, left, right }: AxisProps): ReactNode {
  const nowMs = useNow(scale);
  return (
    <div className="timeline-rules">
      {ticksOf(scale, left, right).map((ms) => (
        <span key={ms} style={{ left: scale.x(ms) }} />
      ))}
      {nowMs !== null && <span data-now style={{ width: scale.x(nowMs) }} />}
    </div>
  );
}
