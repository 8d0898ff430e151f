// How many orders have their usual driver, and what that costs.
import { type ReactNode, useMemo } from 'react';
import { keptOrders } from '../../core/customers/usual-route.ts';
import type { Solution } from '../../core/plan/model/solution.ts';
import { useFormats, useMessages } from '../i18n/react.ts';
import { useScenario, useSettledSolution, useSolve } from '../store/index.ts';
import { plansAlike } from '../store/scenario.ts';
import { Button } from '../ui/Button.tsx';
import { type Measure, measureCost, useMeasure } from './usual-cost.ts';
import './customers.css';

const LEAST_COST = 0.005;

interface CostProps {
  totals: Solution['totals'];
  keptNow: number;
  without: NonNullable<Measure['without']>;
}

function Cost({ totals, keptNow, without }: CostProps): ReactNode {
  const t = useMessages().customers.usual;
  const { cost, percent, distance, duration } = useFormats();
  const { kept, totals: other } = without;
  const more = totals.cost - other.cost;
  if (other.orderCount !== totals.orderCount) return t.notAlike({ count: other.orderCount });
  if (more < LEAST_COST) return t.free;
  if (kept >= keptNow) return t.notTheSetting({ cost: cost(more) });
  const signed = (key: 'metres' | 'totalSeconds', format: (size: number) => string): string =>
    (totals[key] < other[key] ? '−' : '+') + format(Math.abs(totals[key] - other[key]));
  const share = other.cost > 0 ? [`+${percent(more / other.cost)}`] : [];
  const figures = [...share, signed('metres', distance), signed('totalSeconds', duration)].join(', ');
  return t.cost({ cost: cost(more), figures, kept });
}

export default function UsualDrivers(): ReactNode {
  const t = useMessages().customers.usual;
  const scenario = useScenario((whole) => whole);
  const solution = useSettledSolution();
  const isSolving = useSolve(({ running }) => running);
  const measure = useMeasure((state) =>
    state.measure && plansAlike(state.measure.scenario, scenario) ? state.measure : null,
  );
  const { known, kept, absent } = useMemo(() => keptOrders(scenario), [scenario]);
  const isKnown = scenario.tables.orders.some(({ attributes }) => attributes.UsualRoute);
  if (isKnown && known === 0) return null;
  return (
    <section className="usual-drivers small" aria-label={t.title}>
      <p>
        <strong>{isKnown ? t.kept({ kept, known }) : t.none}</strong> {absent > 0 && t.absent({ count: absent })}{' '}
        {solution &&
          measure &&
          (measure.without ? <Cost totals={solution.totals} keptNow={kept} without={measure.without} /> : t.measuring)}
      </p>
      {isKnown && solution && !measure && !isSolving && (
        <Button size="small" onPress={() => void measureCost()}>
          {t.measure}
        </Button>
      )}
    </section>
  );
}
