import { type ReactNode, useMemo } from 'react';
import { isFreeFlow } from '../../../core/scenario/traffic.ts';
import { useMessages } from '../../i18n/react.ts';
import { setSetting, useScenario, useSolution } from '../../store/index.ts';
import { Button } from '../../ui/Button.tsx';
import { Notice } from '../../ui/Notice.tsx';

/** A day from before typical traffic, or from a request, keeps its times until the user chooses. */
export function FreeFlow(): ReactNode {
  const t = useMessages().shell;
  const showsTimes = useSolution(({ solution }) => Boolean(solution?.totals.orderCount));
  const settings = useScenario((scenario) => scenario.settings);
  const routes = useScenario(({ tables }) => tables.routes);
  const travelMatrix = useScenario((scenario) => scenario.travelMatrix);
  const isOnEmptyStreets = useMemo(
    () => isFreeFlow({ settings, travelMatrix }, routes),
    [settings, travelMatrix, routes],
  );
  if (!showsTimes || !isOnEmptyStreets) return null;
  const actions = (
    <>
      <Button size="small" onPress={() => setSetting('traffic', 'typical', t.useTraffic)}>
        {t.useTraffic}
      </Button>
      <Button size="small" variant="quiet" onPress={() => setSetting('traffic', 'none', t.keepFreeFlow)}>
        {t.keepFreeFlow}
      </Button>
    </>
  );
  return (
    <Notice tone="warning" title={t.freeFlow} actions={actions}>
      {t.freeFlowHelp}
    </Notice>
  );
}
