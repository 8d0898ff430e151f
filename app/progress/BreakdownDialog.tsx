import { type ReactNode, useState } from 'react';
import type { LonLat } from '../../core/geo/types.ts';
import type { Route } from '../../core/plan/model/solution.ts';
import { type Rescue, withBreakdown } from '../../core/plan/tracking/breakdown.ts';
import { type Cargo, cargoOf } from '../../core/plan/tracking/cargo.ts';
import { forReplan } from '../../core/plan/tracking/replan.ts';
import type { RowId } from '../../core/scenario/types.ts';
import { AddressSearch } from '../forms/AddressSearch.tsx';
import { useFormats, useMessages } from '../i18n/react.ts';
import { Notice } from '../ui/Notice.tsx';
import { RadioGroup } from '../ui/Toggles.tsx';
import { ProposalDialog } from './ProposalDialog.tsx';
import { useChoices } from './use-choices.tsx';
import { useMinutes } from './use-minutes.tsx';
import { useMoment } from './use-moment.tsx';
import type { Candidate } from './use-proposal.ts';
import { useReached } from './use-reached.tsx';
import { type DayProps, WithPlan } from './WithPlan.tsx';

const USUAL_HANDOVER_MINUTES = 10;

/** Where the choice does not hold for all that is aboard. */
function Exceptions({ cargo, goods }: { cargo: Cargo; goods: Rescue['goods'] }): ReactNode {
  const t = useMessages().progress.breakdown;
  const { list } = useFormats();
  const unloaded = cargo.deliveries.filter(({ amounts }) => !amounts.some(Boolean)).length;
  const isReplaced = goods === 'replace';
  const notes = [
    isReplaced && cargo.rides.length > 0 && t.ridesFetched({ count: cargo.rides.length }),
    isReplaced && cargo.collected && t.collectedStays,
    isReplaced && unloaded > 0 && t.noLoad({ count: unloaded }),
    !isReplaced && cargo.shares.length > 0 && t.sharesReplaced({ names: list(cargo.shares) }),
  ].filter(Boolean);
  return notes.length > 0 && <Notice tone="warning">{notes.join(' ')}</Notice>;
}

function Breakdown({ day, span, route, onClose }: DayProps & { route: Route }): ReactNode {
  const t = useMessages().progress.breakdown;
  const { routeId, name, stops } = route;
  const { nowMs, date, fields: momentFields } = useMoment(day, span);
  const { reached, field: reachedField } = useReached(route, day.marks, nowMs ?? span.startMs);
  const { choices, fields } = useChoices(day, { date, except: routeId });
  const { minutes, field: minutesField } = useMinutes(t.handover, USUAL_HANDOVER_MINUTES, 0);
  const [goods, setGoods] = useState<Rescue['goods']>('fetch');
  const [picked, setPicked] = useState<LonLat | null>(null);

  const routeIds = new Set([...choices.routeIds, routeId]);
  const underway =
    nowMs === null ? null : forReplan(day, { ...choices, routeIds, nowMs, halted: { routeId, reached } });
  const cargo = underway && cargoOf(underway, route);
  const past = underway?.progress.routes.find((each) => each.routeId === routeId);
  const last = past?.stops.findLast(({ kind }) => kind !== 'break') ?? stops[0];
  const aboard = cargo ? cargo.deliveries.length + cargo.rides.length + cargo.shares.length : 0;
  const hasCargo = aboard > 0 || !!cargo?.collected;
  const isVisited = hasCargo && (goods === 'fetch' || !!cargo?.rides.length);
  const nameFor: Rescue['nameFor'] = (order) =>
    order === null ? t.fetchCollected({ name }) : t.fetchFor({ name, order });
  const at = { id: last.id, point: picked ?? last.point };
  const propose =
    underway && cargo && (minutes !== null || !isVisited)
      ? (): Candidate => ({
          scenario: withBreakdown(underway, cargo, { routeId, goods, at, handoverMinutes: minutes ?? 0, nameFor }),
          start: 'improve',
          label: t.title({ name }),
        })
      : null;
  const ways = (['fetch', 'replace'] as const).map((value) => ({
    value,
    label: t[value],
    description: t[`${value}Help`],
  }));
  return (
    <ProposalDialog title={t.title({ name })} {...{ day, propose, onClose }}>
      <div className="progress-fields">{momentFields}</div>
      {reachedField}
      {cargo && <p>{[t.aboard({ count: aboard }), cargo.collected && t.alsoCollected].filter(Boolean).join(' ')}</p>}
      {hasCargo && <RadioGroup<Rescue['goods']> label={t.goods} value={goods} options={ways} onChange={setGoods} />}
      {cargo && <Exceptions cargo={cargo} goods={goods} />}
      {isVisited && (
        <>
          <p>{picked ? t.standsElsewhere : t.standsAt({ name: last.name })}</p>
          {!day.scenario.travelMatrix && <AddressSearch near={last.point} onPick={setPicked} />}
          <div className="progress-fields">{minutesField}</div>
        </>
      )}
      {fields(underway?.progress ?? null)}
    </ProposalDialog>
  );
}

export function BreakdownDialog({ routeId, onClose }: { routeId: RowId; onClose(): void }): ReactNode {
  const t = useMessages().progress;
  return (
    <WithPlan title={t.breakdown.action} onClose={onClose}>
      {(props) => {
        const route = props.day.solution.routes.find((each) => each.routeId === routeId);
        return route && <Breakdown {...props} route={route} />;
      }}
    </WithPlan>
  );
}
