// The time of day that a re-plan starts from, with its fields.
import { type ReactNode, useState } from 'react';
import { standingMarks } from '../../core/plan/replanning/standing.ts';
import type { LiveDay } from '../../core/plan/tracking/replan.ts';
import { instantOf, readingAt } from '../../core/scenario/time-zone.ts';
import { useFormats, useMessages } from '../i18n/react.ts';
import type { Span } from '../timeline/scale.ts';
import { TextField } from '../ui/TextField.tsx';

const MINUTE_MS = 60_000;
const HOUR_MS = 3_600_000;
/** A day may begin early and end late. */
const MARGIN_MS = 4 * HOUR_MS;

/** The date and the time of day, as their fields hold them. */
export function readingOf(ms: number, timeZone: string): string[] {
  return new Date(readingAt(ms, timeZone)).toISOString().slice(0, 16).split('T');
}

export function instantAt(date: string, time: string, timeZone: string): number | null {
  const readingMs = Date.parse(`${date}T${time}Z`);
  return Number.isNaN(readingMs) ? null : instantOf(readingMs, timeZone);
}

function isDuring({ startMs, endMs }: Span, ms: number): boolean {
  return ms > startMs - MARGIN_MS && ms < endMs + MARGIN_MS;
}

/** The present if it falls within the day; otherwise its latest mark, or a whole hour near its middle. */
function likelyMoment({ marks, scenario }: LiveDay, span: Span): number {
  const known = [Date.now(), ...standingMarks(marks).map(({ atMs, changedMs }) => atMs ?? changedMs ?? -Infinity)];
  const during = known.filter((ms) => isDuring(span, ms));
  const middleMs = Math.round((span.startMs + span.endMs) / 2 / HOUR_MS) * HOUR_MS;
  const ms = Math.max(during.length > 0 ? Math.max(...during) : middleMs, scenario.progress?.nowMs ?? -Infinity);
  return Math.ceil(ms / MINUTE_MS) * MINUTE_MS;
}

export function useMoment(
  day: LiveDay,
  span: Span,
  label?: string,
): { nowMs: number | null; date: string; fields: ReactNode } {
  const t = useMessages().solve;
  const { clock } = useFormats();
  const { timeZone } = span;
  const [[date, time], setMoment] = useState(() => readingOf(likelyMoment(day, span), timeZone));
  const typedMs = instantAt(date, time, timeZone);
  const earliestMs = day.scenario.progress?.nowMs ?? -Infinity;
  let error: string | undefined;
  if (typedMs === null) error = t.replanNoTime;
  else if (typedMs < earliestMs) error = t.replanTooEarly({ time: clock(earliestMs, timeZone) });
  const hasDays = [span.startMs, span.endMs].some((ms) => readingOf(ms, timeZone)[0] !== date);
  const fields = (
    <>
      {hasDays && (
        <TextField type="date" label={t.replanDate} value={date} onChange={(text) => setMoment([text, time])} />
      )}
      <TextField
        type="time"
        label={label ?? t.replanTime}
        value={time}
        error={error}
        onChange={(text) => setMoment([date, text])}
      />
    </>
  );
  return { nowMs: error ? null : typedMs, date, fields };
}
