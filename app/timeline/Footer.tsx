import { CircleCheck, ListX, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Route, Solution } from '../../core/plan/model/solution.ts';
import { useMessages } from '../i18n/react.ts';
import { select, useSelection } from '../store/index.ts';
import { Button } from '../ui/Button.tsx';
import { dropOnUnassigned } from './move/index.ts';
import { useMove } from './move/state.ts';
import { KEY_HELP_ID } from './Track.tsx';

function selectNext(routes: Route[]): void {
  const at = routes.findIndex(({ routeId }) => useSelection.getState().ids.has(routeId));
  select('routes', [routes[(at + 1) % routes.length].routeId]);
}

/** The key to the marks, the way to routes that break a rule, and a place to drop an order that should leave its route. */
export function Footer({ solution }: { solution: Solution }): ReactNode {
  const t = useMessages().timeline;
  const isMoving = useMove(({ move }) => move !== null);
  const isAimed = useMove(({ move }) => move?.aim === 'unassigned');
  const broken = solution.routes.filter((route) => route.breaches.length > 0);
  return (
    <div className="timeline-foot muted">
      <ul>
        {Object.entries(t.legend).map(([part, label]) => (
          <li key={part} data-part={part}>
            {label}
          </li>
        ))}
      </ul>
      {broken.length > 0 && (
        <Button variant="quiet" size="small" icon={TriangleAlert} onPress={() => selectNext(broken)}>
          {t.brokenRoutes({ count: broken.length })}
        </Button>
      )}
      {solution.unassigned.length === 0 && (
        <span>
          <CircleCheck aria-hidden />
          {t.allAssigned}
        </span>
      )}
      {isMoving && (
        <span {...dropOnUnassigned} data-armed data-aimed={isAimed || undefined}>
          <ListX aria-hidden />
          {t.dropToUnassign}
        </span>
      )}
      <p id={KEY_HELP_ID} hidden>
        {t.keys}
      </p>
    </div>
  );
}
