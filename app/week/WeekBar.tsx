import './week.css';
import { Ban, CalendarRange, TriangleAlert } from 'lucide-react';
import { type ReactNode, useEffect, useRef } from 'react';
import type { Solution } from '../../core/plan/model/solution.ts';
import { datesOf, solutionOn } from '../../core/plan/solution/days.ts';
import { useFormats, useMessages } from '../i18n/react.ts';
import { showDay, useShownDate, useSolution } from '../store/index.ts';
import { aimAtDay } from '../timeline/move/days.ts';
import { registerDropZone } from '../timeline/move/drop-zones.ts';
import { positionAt, useMove } from '../timeline/move/state.ts';
import { verdictOn } from '../timeline/move/verdict.ts';
import { IconButton } from '../ui/Button.tsx';
import { PHONE_QUERY, useMediaQuery } from '../ui/use-media-query.ts';

/** While an order is in hand, what dropping it on the day would do. Otherwise the day's totals. */
function DayLine({ date, day }: { date: string; day: Solution }): ReactNode {
  const t = useMessages().week;
  const formats = useFormats();
  const move = useMove((state) => state.move);
  const position = move && positionAt(move.positions, aimAtDay(date));
  if (move && position) {
    const { tone, text, cost } = verdictOn(position, move, formats);
    return (
      <span className={`week-line tone-${tone}`}>
        {tone === 'danger' && <Ban aria-hidden />}
        <span className="truncate">{tone === 'danger' ? text : cost}</span>
      </span>
    );
  }
  const { orderCount, metres, cost } = day.totals;
  return (
    <span className="week-line muted">
      {day.routes.some(({ breaches }) => breaches.length > 0) && (
        <TriangleAlert className="tone-danger" role="img" aria-label={t.brokenRule} />
      )}
      <span className="truncate">
        {t.orders({ count: orderCount })}
        {orderCount > 0 && (
          <span className="week-more">{` · ${formats.distance(metres)} · ${formats.cost(cost)}`}</span>
        )}
      </span>
    </span>
  );
}

function DayButton({ date, day, isShown }: { date: string; day: Solution; isShown: boolean }): ReactNode {
  const formats = useFormats();
  const isPhone = useMediaQuery(PHONE_QUERY);
  const weekday = new Date(date).toLocaleDateString(formats.locale, { weekday: 'short', timeZone: 'UTC' });
  const name = isPhone ? `${weekday} ${Number(date.slice(-2))}` : formats.day(date);
  const button = useRef<HTMLButtonElement>(null);
  const isAimed = useMove(({ move }) => move?.aim !== 'unassigned' && move?.aim?.date === date);
  useEffect(() => (button.current ? registerDropZone(button.current, () => aimAtDay(date)) : undefined), [date]);
  useEffect(() => void (isShown && button.current?.scrollIntoView({ block: 'nearest', inline: 'nearest' })), [isShown]);
  return (
    <button
      ref={button}
      type="button"
      className="ui-entry week-day numeric"
      aria-pressed={isShown}
      data-aimed={isAimed || undefined}
      onClick={() => showDay(date)}
    >
      <strong className="truncate">{name}</strong> <DayLine date={date} day={day} />
    </button>
  );
}

/** The days of a week's plan. One is shown, and an order can be dropped on any. */
export function WeekBar({ onOpenWeek }: { onOpenWeek(): void }): ReactNode {
  const t = useMessages().week;
  const solution = useSolution((state) => state.solution);
  const shown = useShownDate();
  if (!solution) return null;
  return (
    <nav className="week-bar" aria-label={t.days}>
      <div className="week-days">
        {datesOf(solution).map((date) => (
          <DayButton key={date} date={date} day={solutionOn(solution, date)} isShown={date === shown} />
        ))}
      </div>
      <IconButton icon={CalendarRange} label={t.title} onPress={onOpenWeek} />
    </nav>
  );
}
