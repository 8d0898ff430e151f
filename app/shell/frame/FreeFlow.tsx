import type { ReactNode } from 'react';
import { useMessages } from '../../i18n/react.ts';
import { setSetting, useSolution } from '../../store/index.ts';
import { Button } from '../../ui/Button.tsx';
import { Notice } from '../../ui/Notice.tsx';

/** A day from before typical traffic, or from a request, keeps its times until the user chooses. */
export function FreeFlow(): ReactNode {
  const t = useMessages().shell;
  const isShown = useSolution(
    ({ faults, solution }) => Boolean(solution?.totals.orderCount) && faults.some(({ code }) => code === 'free-flow'),
  );
  if (!isShown) return null;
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
