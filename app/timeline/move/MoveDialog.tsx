import { type ReactNode, useEffect, useState } from 'react';
import type { Position } from '../../../core/plan/model/solution.ts';
import { datesOf } from '../../../core/plan/solution/days.ts';
import type { RowId } from '../../../core/scenario/types.ts';
import { useFormats, useMessages } from '../../i18n/react.ts';
import {
  comparePositions,
  getScenario,
  interruptSolve,
  moveOrders,
  moveOrderTo,
  nameOf,
  ordersOver,
  rowsById,
  unassignOrders,
  useScenario,
  useSolution,
  withPartners,
} from '../../store/index.ts';
import { routeLabel, vehicleName } from '../../store/route-label.ts';
import { useStopCount } from '../../store/stop-count.ts';
import { Button } from '../../ui/Button.tsx';
import { Dialog } from '../../ui/Dialog.tsx';
import { Notice } from '../../ui/Notice.tsx';
import { Progress } from '../../ui/Progress.tsx';
import { Select } from '../../ui/Select.tsx';
import { VerdictLine } from './MoveCard.tsx';
import { originOf, positionAt, positionsOf } from './state.ts';
import { type Choices, routeOf, verdictOn } from './verdict.ts';

interface FrameProps {
  title: string;
  orderIds: RowId[];
  /** Absent while there is nowhere to go. */
  onMove?: (() => void) | null;
  onClose(): void;
  children: ReactNode;
}

function Frame({ title, orderIds, onMove, onClose, children }: FrameProps): ReactNode {
  const t = useMessages().move;
  const then = (act: () => void) => (): void => {
    onClose();
    act();
  };
  const footer = (
    <>
      <Button onPress={then(() => unassignOrders(orderIds))}>{t.unassignButton}</Button>
      <Button onPress={onClose}>{t.cancel}</Button>
      <Button variant="primary" isDisabled={!onMove} onPress={onMove ? then(onMove) : undefined}>
        {t.move}
      </Button>
    </>
  );
  return (
    <Dialog title={title} onClose={onClose} footer={footer}>
      <div className="stack">{children}</div>
    </Dialog>
  );
}

function useChoices(orderId: RowId): Choices | null {
  const [choices, setChoices] = useState<Choices | null>(null);
  useEffect(() => {
    interruptSolve();
    const carried = withPartners(getScenario(), [orderId]);
    void positionsOf(orderId).then((positions) =>
      setChoices({ carried, positions, origin: originOf(orderId, carried) }),
    );
  }, [orderId]);
  return choices;
}

/** Each route's best position, the best route first. */
function bestByRoute({ positions }: Choices): Position[] {
  const routeIds = [...(positions?.keys() ?? [])];
  return routeIds.flatMap((routeId) => positionAt(positions, { routeId, index: 'best' }) ?? []).sort(comparePositions);
}

function MoveOne({ orderId, onClose }: { orderId: RowId; onClose(): void }): ReactNode {
  const { move: t, week } = useMessages();
  const formats = useFormats();
  const choices = useChoices(orderId);
  const [picked, setPicked] = useState<Position>();
  const name = useScenario(({ tables }) => nameOf(rowsById(tables.orders).get(orderId)));
  const frame = { title: t.titleOne({ name }), orderIds: [orderId], onClose };
  if (!choices) {
    return (
      <Frame {...frame}>
        <Progress label={t.reckoning} />
      </Frame>
    );
  }
  const bests = bestByRoute(choices);
  const position = picked ?? bests.find(({ routeId }) => routeId !== choices.origin?.routeId) ?? bests[0];
  if (!position) {
    return (
      <Frame {...frame}>
        <Notice tone="warning">{ordersOver().has(orderId) ? t.served : t.noPlace}</Notice>
      </Frame>
    );
  }
  const places = choices.positions?.get(position.routeId) ?? [];
  const dates = datesOf(useSolution.getState().solution);
  const date = routeOf(position.routeId)?.date;
  const bestsOn = (day?: string): Position[] => bests.filter(({ routeId }) => routeOf(routeId)?.date === day);
  const nameOfRoute = ({ routeId }: Position): string => vehicleName({ routeId, name: routeOf(routeId)?.name ?? '' });
  const word = (choice: Position, start?: string): string => {
    const { where, cost, text } = verdictOn(choice, choices, formats);
    return [start ?? where, cost, text].filter(Boolean).join(' · ');
  };
  return (
    <Frame {...frame} onMove={() => moveOrderTo(orderId, position)}>
      {date && dates.length > 0 && (
        <Select
          label={week.day}
          value={date}
          options={dates.flatMap((value) =>
            bestsOn(value)
              .slice(0, 1)
              .map((best) => ({ value, label: `${formats.day(value)} · ${verdictOn(best, choices, formats).text}` })),
          )}
          onChange={(value) => setPicked(bestsOn(value)[0])}
        />
      )}
      <Select
        label={t.route}
        value={position.routeId}
        options={bestsOn(date).map((best) => ({ value: best.routeId, label: word(best, nameOfRoute(best)) }))}
        onChange={(routeId) => setPicked(bests.find((best) => best.routeId === routeId))}
      />
      <Select
        label={t.place}
        value={String(places.indexOf(position))}
        options={places.map((place, at) => ({ value: String(at), label: word(place) }))}
        onChange={(at) => setPicked(places[Number(at)])}
      />
      <VerdictLine verdict={verdictOn(position, choices, formats)} />
    </Frame>
  );
}

function MoveMany({ orderIds, onClose }: { orderIds: RowId[]; onClose(): void }): ReactNode {
  const t = useMessages().move;
  const formats = useFormats();
  const locked = useScenario((scenario) => scenario.locks.routes);
  const routes =
    useSolution((state) => state.solution)?.routes.filter(({ routeId }) => !locked.includes(routeId)) ?? [];
  const [routeId, setRouteId] = useState<RowId | undefined>(routes[0]?.routeId);
  const stopCount = useStopCount();
  const options = routes.map((route) => ({
    value: route.routeId,
    label: `${routeLabel(route, formats)} · ${t.orders({ count: stopCount(route) })}`,
  }));
  const onMove = routeId === undefined ? null : (): void => void moveOrders(orderIds, routeId);
  return (
    <Frame title={t.titleMany({ count: orderIds.length })} {...{ orderIds, onMove, onClose }}>
      {routeId === undefined ? (
        <Notice tone="warning">{t.noPlace}</Notice>
      ) : (
        <Select label={t.route} description={t.eachToBest} value={routeId} options={options} onChange={setRouteId} />
      )}
    </Frame>
  );
}

/** Moving without dragging. */
export function MoveDialog({ orderIds, onClose }: { orderIds: RowId[]; onClose(): void }): ReactNode {
  if (orderIds.length === 1) return <MoveOne orderId={orderIds[0]} onClose={onClose} />;
  return <MoveMany orderIds={orderIds} onClose={onClose} />;
}
