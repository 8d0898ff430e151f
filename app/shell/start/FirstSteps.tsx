import { Check } from 'lucide-react';
import type { ReactNode } from 'react';
import { useMessages } from '../../i18n/react.ts';
import { useRegion } from '../../regions/store.ts';
import { openDialog, setMapTool, useScenario } from '../../store/index.ts';
import { Button } from '../../ui/Button.tsx';

interface Step {
  title: string;
  /** What there is so far; absent while the step is open. */
  done: string | false | undefined;
  hint: string;
  actions: [label: string, act: () => void][];
}

function useSteps(): Step[] {
  const t = useMessages().start;
  const { orders, depots, routes } = useScenario((scenario) => scenario.tables);
  const city = useRegion((region) => region.current?.region.info.name);
  return [
    { title: t.city, done: city, hint: t.noCity, actions: [[t.changeCity, () => openDialog('regions')]] },
    {
      title: t.orders,
      done: orders.length > 0 && t.orderCount({ count: orders.length }),
      hint: t.noOrders,
      actions: [
        [t.importOrders, () => openDialog('import')],
        [t.onMap, () => setMapTool('order')],
      ],
    },
    {
      title: t.depot,
      done: depots.length > 0 && t.depotCount({ count: depots.length }),
      hint: t.noDepot,
      actions: [[t.placeDepot, () => setMapTool('depot')]],
    },
    {
      title: t.routes,
      done: routes.length > 0 && t.routeCount({ count: routes.length }),
      hint: t.noRoutes,
      actions: [[t.addRoute, () => openDialog('fleet')]],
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
              {step.actions.map(([label, act], at) => (
                <Button
                  key={label}
                  size="small"
                  variant={step === next && at === 0 ? 'primary' : 'secondary'}
                  onPress={act}
                >
                  {label}
                </Button>
              ))}
            </div>
          </li>
        ))}
      </ol>
    </section>
  );
}
