import { ArrowRightLeft, MessageSquareText } from 'lucide-react';
import type { ReactNode } from 'react';
import { beginMs } from '../../core/plan/solution/stop-times.ts';
import { listedNames, nameKey } from '../../core/scenario/names.ts';
import type { RowId, Scenario } from '../../core/scenario/types.ts';
import { useFormats, useMessages } from '../i18n/react.ts';
import { openDialog, placementsOf, useScenario, useSolution } from '../store/index.ts';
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

/** Where the plan puts an order, or why it does not. */
export function OrderStatus({ orderId }: { orderId: RowId }): ReactNode {
  const t = useMessages().panels;
  const formats = useFormats();
  const solution = useSolution((state) => state.solution);
  const routes = useScenario((scenario) => scenario.tables.routes);
  const placement = placementsOf(solution).get(orderId);
  const unassigned = solution?.unassigned.find((order) => order.orderId === orderId);
  const isNotNeeded = useScenario((scenario) => Boolean(solution && scenario.plan) && isAlternative(scenario, orderId));

  if (unassigned) {
    return (
      <Notice tone="warning" title={t.notOnRoute}>
        <Reason unassigned={unassigned} />
      </Notice>
    );
  }
  if (!placement) return isNotNeeded ? <Notice title={t.notNeeded} /> : null;
  const { route, stop, number } = placement;
  return (
    <div className="order-status">
      <RouteChip index={routes.findIndex(({ id }) => id === route.routeId)}>{number}</RouteChip>
      <span className="stop-text">
        <span className="truncate">
          <strong>{route.name}</strong> · {formats.clock(beginMs(stop), stop.timeZone)}
        </span>
        <StopOutlook route={route} stop={stop} />
      </span>
      {stop.lateSeconds > 0 && <Badge tone="warning">{t.late({ duration: formats.duration(stop.lateSeconds) })}</Badge>}
      {!stop.finished && (
        <IconButton
          size="small"
          icon={MessageSquareText}
          label={t.tellCustomer}
          onPress={() => openDialog('messages', { orderId })}
        />
      )}
      <Button
        size="small"
        icon={ArrowRightLeft}
        isDisabled={stop.finished}
        onPress={() => openDialog('move', { orderIds: [orderId] })}
      >
        {t.moveTo}
      </Button>
    </div>
  );
}
