import { ArrowRightLeft, MessageSquareText } from 'lucide-react';
import type { ReactNode } from 'react';
import { beginMs } from '../../core/plan/solution/stop-times.ts';
import { amountText } from '../../core/scenario/loads/text.ts';
import { listedNames, nameKey } from '../../core/scenario/names.ts';
import { routeRowId } from '../../core/scenario/route-ids.ts';
import type { RowId, Scenario } from '../../core/scenario/types.ts';
import { rowIdOf } from '../../core/scenario/visit-id.ts';
import { useFormats, useLanguage, useMessages } from '../i18n/react.ts';
import { openDialog, type Placement, useScenario, useSolution, visitsOf } from '../store/index.ts';
import { useLoadWording } from '../store/loads.ts';
import { routeLabel } from '../store/route-label.ts';
import { describeShare } from '../timeline/describe-stop.ts';
import { Button, IconButton } from '../ui/Button.tsx';
import { Badge, Notice } from '../ui/Notice.tsx';
import { RouteChip } from '../ui/RouteChip.tsx';
import { StopOutlook } from './Outlook.tsx';
import { Reason } from './Reason.tsx';

function isAlternative({ tables }: Scenario, orderId: RowId): boolean {
  const choices = tables.order_relations.filter(({ attributes }) => attributes.Rule === 'OneOf');
  const order = choices.length > 0 && tables.orders.find(({ id }) => id === orderId);
  if (!order || order.attributes.AssignmentRule === 0) return false;
  const names = choices.flatMap(({ attributes }) => listedNames(attributes.OrderNames));
  return names.map(nameKey).includes(nameKey(order.attributes.Name));
}

function Visit({ route, stop, number }: Placement): ReactNode {
  const t = useMessages().panels;
  const formats = useFormats();
  const language = useLanguage();
  const loads = useLoadWording();
  const routes = useScenario((scenario) => scenario.tables.routes);
  return (
    <div className="order-status">
      <RouteChip index={routes.findIndex(({ id }) => id === routeRowId(route.routeId))}>{number}</RouteChip>
      <span className="stop-text">
        <span className="truncate">
          <strong>{routeLabel(route, formats)}</strong> · {formats.clock(beginMs(stop), stop.timeZone)}
        </span>
        {stop.share && (
          <span className="small muted">
            {describeShare(stop, language)} · {amountText(stop.share.amount, 0, loads)}
          </span>
        )}
        <StopOutlook route={route} stop={stop} />
      </span>
      {stop.lateSeconds > 0 && <Badge tone="warning">{t.late({ duration: formats.duration(stop.lateSeconds) })}</Badge>}
      {!stop.finished && (
        <IconButton
          size="small"
          icon={MessageSquareText}
          label={t.tellCustomer}
          onPress={() => openDialog('messages', { orderId: stop.id })}
        />
      )}
      <Button
        size="small"
        icon={ArrowRightLeft}
        isDisabled={stop.finished}
        onPress={() => openDialog('move', { orderIds: [stop.id] })}
      >
        {t.moveTo}
      </Button>
    </div>
  );
}

/** Where the plan puts an order, or why it does not. Once the day is under way, a split order may have both. */
export function OrderStatus({ orderId }: { orderId: RowId }): ReactNode {
  const t = useMessages().panels;
  const solution = useSolution((state) => state.solution);
  const visits = visitsOf(solution, orderId);
  const unassigned = solution?.unassigned.find((order) => rowIdOf(order.orderId) === orderId);
  const isNotNeeded = useScenario((scenario) => Boolean(solution && scenario.plan) && isAlternative(scenario, orderId));

  if (visits.length === 0 && !unassigned) return isNotNeeded ? <Notice title={t.notNeeded} /> : null;
  return (
    <>
      {visits.map((visit) => (
        <Visit key={visit.stop.id} {...visit} />
      ))}
      {unassigned && (
        <Notice tone="warning" title={t.notOnRoute}>
          <Reason unassigned={unassigned} />
        </Notice>
      )}
    </>
  );
}
