import { Check } from 'lucide-react';
import type { ReactNode } from 'react';
import { FileTrigger } from 'react-aria-components';
import { DEMO_REGION_ID } from '../../../core/demo/files.ts';
import { boundsContain } from '../../../core/geo/bounds.ts';
import type { Row } from '../../../core/scenario/types.ts';
import { useMessages } from '../../i18n/react.ts';
import { useRegion } from '../../regions/store.ts';
import { openDialog, pointOf, setMapTool, useScenario } from '../../store/index.ts';
import { Button } from '../../ui/Button.tsx';
import { openFiles } from '../input/incoming.ts';

interface Step {
  title: string;
  /** What there is so far; absent while the step is open. */
  done: string | false | undefined;
  hint: string;
  actions: [label: string, act: (() => void) | 'choose-files'][];
}

function useSteps(): Step[] {
  const t = useMessages().start;
  const { orders, depots, routes } = useScenario((scenario) => scenario.tables);
  const info = useRegion((region) => region.current?.region.info);
  const isOnMap = (row: Row): boolean => {
    const point = pointOf(row);
    return Boolean(info && point && boundsContain(info.bounds, point));
  };
  // The demo's streets are there before anybody has chosen them.
  const isChosen = info?.id !== DEMO_REGION_ID || [...orders, ...depots].filter(isOnMap).length > orders.length / 2;
  const city = isChosen && info?.name;
  return [
    {
      title: t.city,
      done: city,
      hint: t.noCity,
      actions: [[city ? t.changeCity : t.chooseTown, () => openDialog('regions')]],
    },
    {
      title: t.orders,
      done: orders.length > 0 && t.orderCount({ count: orders.length }),
      hint: t.noOrders,
      actions: [
        [t.importOrders, 'choose-files'],
        [t.onMap, () => setMapTool('order')],
      ],
    },
    {
      title: t.routes,
      done: routes.length > 0 && t.routeCount({ count: routes.length }),
      hint: t.noRoutes,
      actions: [[t.addRoute, () => openDialog('fleet')]],
    },
    // Last, because the vehicles' form asks for its address.
    {
      title: t.depot,
      done: depots.length > 0 && t.depotCount({ count: depots.length }),
      hint: t.noDepot,
      actions: [[t.placeDepot, () => setMapTool('depot')]],
    },
  ];
}

/** Stands in for the timeline until there is a plan. */
export function FirstSteps(): ReactNode {
  const t = useMessages().start;
  const steps = useSteps();
  const next = steps.find((step) => !step.done);
  return (
    <section className="desk-steps" aria-label={t.steps}>
      <h2>{next ? t.notReady : t.ready}</h2>
      <ol>
        {steps.map((step, index) => (
          <li key={step.title} data-done={Boolean(step.done)}>
            <h3>
              <span>{step.done ? <Check role="img" aria-label={t.done} /> : index + 1}</span>
              {step.title}
            </h3>
            <p className="muted">{step.done || step.hint}</p>
            <div className="cluster">
              {step.actions.map(([label, act], at) => {
                const look = { size: 'small', variant: step === next && at === 0 ? 'primary' : 'secondary' } as const;
                return act === 'choose-files' ? (
                  <FileTrigger key={label} allowsMultiple onSelect={(files) => openFiles([...(files ?? [])])}>
                    <Button {...look}>{label}</Button>
                  </FileTrigger>
                ) : (
                  <Button key={label} {...look} onPress={act}>
                    {label}
                  </Button>
                );
              })}
            </div>
          </li>
        ))}
      </ol>
    </section>
  );
}
