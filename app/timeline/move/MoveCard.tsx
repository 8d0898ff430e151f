import './move.css';
import { type ReactNode, useLayoutEffect, useRef } from 'react';
import { useFormats, useMessages } from '../../i18n/react.ts';
import { getScenario, getShownDate, nameOf, rowsById } from '../../store/index.ts';
import { TONE_ICONS } from '../../ui/Notice.tsx';
import { type Move, positionAt, useMove, useMovePointer } from './state.ts';
import { presentPosition, type Verdict, verdictOn } from './verdict.ts';

/** Above the pointer, where a finger does not hide it. */
const LIFT_PIXELS = 30;
const EDGE_PIXELS = 8;

export function VerdictLine({ verdict }: { verdict: Verdict }): ReactNode {
  const Icon = TONE_ICONS[verdict.tone];
  return (
    <span className="move-verdict" data-tone={verdict.tone}>
      <Icon aria-hidden />
      <span>{verdict.text}</span> <strong className="numeric">{verdict.cost}</strong>
    </span>
  );
}

function Feedback({ move }: { move: Move }): ReactNode {
  const t = useMessages().move;
  const formats = useFormats();
  if (move.aim === 'unassigned' && move.origin) {
    const present = presentPosition(move);
    const saved = present && present.addedCost + (present.companionCost ?? 0);
    const cost = saved === undefined ? '' : t.cost({ change: formats.costChange(-saved) });
    return <VerdictLine verdict={{ where: '', tone: 'warning', text: t.unassign, cost }} />;
  }
  if (!move.aim || move.aim === 'unassigned') return <span className="muted">{t.noTarget}</span>;
  if (!move.positions) return <span className="muted">{t.reckoning}</span>;
  const position = positionAt(move.positions, move.aim);
  if (!position) return <span className="muted">{t.noPlace}</span>;
  const verdict = verdictOn(position, move, formats);
  return (
    <>
      <span className="muted truncate">{verdict.where}</span>
      <VerdictLine verdict={verdict} />
    </>
  );
}

function Card({ move }: { move: Move }): ReactNode {
  const t = useMessages().move;
  const card = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const place = ({ x, y }: { x: number; y: number }): void => {
      if (!card.current) return;
      const { offsetWidth, offsetHeight, style } = card.current;
      const left = Math.max(EDGE_PIXELS, Math.min(x - LIFT_PIXELS, innerWidth - offsetWidth - EDGE_PIXELS));
      // The top bar lies over the desk.
      const top = card.current.closest('main')?.getBoundingClientRect().top ?? 0;
      const above = y - offsetHeight - LIFT_PIXELS;
      style.translate = `${left}px ${above > top + EDGE_PIXELS ? above : y + LIFT_PIXELS}px`;
    };
    place(useMovePointer.getState());
    return useMovePointer.subscribe(place);
  });
  return (
    <div ref={card} className="move-card" data-by={move.by}>
      <strong className="truncate">{nameOf(rowsById(getScenario().tables.orders).get(move.orderId))}</strong>
      <Feedback move={move} />
      {move.by !== 'pointer' && (
        <span className="muted small">
          {t.keys[move.by]}
          <br />
          {getShownDate() && (
            <>
              {t.dayKeys}
              <br />
            </>
          )}
          {t.lastKeys}
        </span>
      )}
    </div>
  );
}

/** Follows the order in hand, and says what dropping it would cost or break. */
export function MoveCard(): ReactNode {
  const move = useMove((state) => state.move);
  return (
    <div aria-live="polite" aria-atomic>
      {move && <Card move={move} />}
    </div>
  );
}
