import { Clock, type LucideIcon, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { useFormats, useMessages } from '../../i18n/react.ts';
import { useScenario, useSolution, useSolve } from '../../store/index.ts';

const CURVE = { width: 84, height: 28, margin: 3 };

function CostCurve(): ReactNode {
  const t = useMessages().solve;
  const { cost } = useFormats();
  const curve = useSolve((state) => state.curve);
  const isOfThisPlan = useSolve(({ running, report }) => running || report !== null);
  const last = curve.at(-1);
  if (!last || !isOfThisPlan) return <div className="desk-curve" />;
  const { width, height, margin } = CURVE;
  const costs = curve.map((point) => point.cost);
  const [low, high] = [Math.min(...costs), Math.max(...costs)];
  const x = (seconds: number): number =>
    margin + (width - 2 * margin) * (last.seconds > 0 ? seconds / last.seconds : 1);
  const y = (value: number): number =>
    margin + (height - 2 * margin) * (high > low ? (high - value) / (high - low) : 0.5);
  const line = `M${margin} ${y(costs[0])}${curve.map((point) => `L${x(point.seconds)} ${y(point.cost)}`).join('')}`;
  return (
    <svg className="desk-curve" viewBox={`0 0 ${width} ${height}`} role="img">
      <title>{t.curve({ plans: curve.length, first: cost(costs[0]), last: cost(last.cost) })}</title>
      <path d={`${line}V${height}H${margin}z`} />
      <path d={line} />
      <circle cx={x(last.seconds)} cy={y(last.cost)} r={2.5} />
    </svg>
  );
}

function Figure({ label, value, alarm: Alarm }: { label: string; value?: string; alarm?: LucideIcon }): ReactNode {
  return (
    <div data-alarm={Alarm ? '' : undefined}>
      <dt>{label}</dt>
      <dd>
        {Alarm && <Alarm aria-hidden />}
        {value ?? '–'}
      </dd>
    </div>
  );
}

export function Totals(): ReactNode {
  const t = useMessages().solve;
  const { cost, distance, duration, number } = useFormats();
  const hasPlan = useScenario((scenario) => scenario.plan !== null);
  const { solution: shown, pending } = useSolution();
  const solution = hasPlan ? shown : null;
  const totals = solution?.totals;
  const unassigned = solution?.unassigned.length;
  return (
    <section className="desk-totals numeric" aria-label={t.totals} aria-busy={pending}>
      <CostCurve />
      <dl>
        <Figure label={t.cost} value={totals && cost(totals.cost)} />
        <Figure label={t.distance} value={totals && distance(totals.metres)} />
        <Figure label={t.time} value={totals && duration(totals.totalSeconds)} />
        <Figure label={t.routes} value={totals && `${number(totals.routesUsed)} / ${number(solution.routes.length)}`} />
        <Figure
          label={t.late}
          value={totals && number(totals.lateCount)}
          alarm={totals?.lateCount ? Clock : undefined}
        />
        <Figure
          label={t.unassigned}
          value={totals && number(unassigned ?? 0)}
          alarm={unassigned ? TriangleAlert : undefined}
        />
      </dl>
    </section>
  );
}
