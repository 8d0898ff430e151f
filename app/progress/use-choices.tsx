// What every re-plan asks: which routes take part, and what may be assumed and allowed.

import { type ReactNode, useState } from 'react';
import type { Route } from '../../core/plan/model/solution.ts';
import { customerStops } from '../../core/plan/replanning/fetches.ts';
import { endMs } from '../../core/plan/solution/stop-times.ts';
import type { LiveDay, ReplanChoices } from '../../core/plan/tracking/replan.ts';
import type { Progress } from '../../core/scenario/plan.ts';
import type { RowId } from '../../core/scenario/types.ts';
import { useMessages } from '../i18n/react.ts';
import { Button } from '../ui/Button.tsx';
import { Select } from '../ui/Select.tsx';
import { Checkbox } from '../ui/Toggles.tsx';

type Choices = Omit<ReplanChoices, 'nowMs'>;

interface Options {
  /** YYYY-MM-DD: the routes of earlier days are over. */
  date: string;
  /** The route that the re-plan is about, which is no choice. */
  except?: RowId;
  /** Absent where reloads are no choice. */
  mayReload?: boolean;
}

function RouteChoice(props: {
  route: Route;
  progress: Progress | null;
  isChosen: boolean;
  onChange(isChosen: boolean): void;
}): ReactNode {
  const { route, progress, isChosen, onChange } = props;
  const t = useMessages().progress.choices;
  const past = progress?.routes.find(({ routeId }) => routeId === route.routeId);
  const over = past ? customerStops(past, progress) : [];
  const reported = over.filter(({ id }) => past?.reported?.includes(id)).length;
  const assumed = over.filter(
    (stop) => !past?.reported?.includes(stop.id) && endMs(stop) <= (progress?.nowMs ?? 0),
  ).length;
  let description: string = t.staysAsItIs;
  if (isChosen) description = past ? t.underway({ reported, assumed }) : t.atDepot;
  return (
    <Checkbox label={route.name} description={progress && description} isSelected={isChosen} onChange={onChange} />
  );
}

/** `fields` takes the progress that the choices lead to. */
export function useChoices(
  { scenario, solution }: LiveDay,
  options: Options,
): { choices: Choices; fields(progress: Progress | null): ReactNode } {
  const t = useMessages().progress.choices;
  const broken = new Set([options.except, ...(scenario.progress?.breakdowns ?? []).map(({ routeId }) => routeId)]);
  const current = solution.routes.filter(({ date }) => !date || date >= options.date);
  const routes = current.filter(({ routeId }) => !broken.has(routeId));
  const [leftOut, setLeftOut] = useState<RowId[]>([]);
  const [assumes, setAssumes] = useState(true);
  const [mayReload, setMayReload] = useState(options.mayReload ?? false);
  const [extraLike, setExtraLike] = useState('');
  const ids = routes.map(({ routeId }) => routeId);
  const routeIds = new Set(ids.filter((id) => !leftOut.includes(id)));
  const models = current.filter(({ date }) => !date || date === options.date);
  const fields = (progress: Progress | null): ReactNode => (
    <>
      <fieldset className="progress-routes">
        <legend className="ui-label">{t.routes}</legend>
        {routes.map((route) => (
          <RouteChoice
            key={route.routeId}
            {...{ route, progress }}
            isChosen={routeIds.has(route.routeId)}
            onChange={(isChosen) =>
              setLeftOut(ids.filter((id) => (id === route.routeId ? !isChosen : !routeIds.has(id))))
            }
          />
        ))}
      </fieldset>
      {routes.length > 2 && (
        <div className="cluster">
          <Button size="small" onPress={() => setLeftOut([])}>
            {t.all}
          </Button>
          <Button size="small" onPress={() => setLeftOut(ids)}>
            {t.none}
          </Button>
        </div>
      )}
      <Select
        label={t.extra}
        value={extraLike}
        options={[
          { value: '', label: t.noExtra },
          ...models.map(({ routeId, name }) => ({ value: routeId, label: t.like({ name }) })),
        ]}
        onChange={setExtraLike}
      />
      <Checkbox label={t.assumes} description={t.assumesHelp} isSelected={assumes} onChange={setAssumes} />
      {options.mayReload !== undefined && !scenario.progress?.mayReload && (
        <Checkbox label={t.mayReload} isSelected={mayReload} onChange={setMayReload} />
      )}
    </>
  );
  return { choices: { routeIds, assumes, mayReload, extraLike }, fields };
}
