// After a solve without the setting: how many orders changed driver, and the way to have that count.
import { type ReactNode, useMemo } from 'react';
import { keptOrders } from '../../core/customers/usual-route.ts';
import { useMessages } from '../i18n/react.ts';
import { setSetting, useScenario } from '../store/index.ts';
import { Button } from '../ui/Button.tsx';

export default function UsualOffer({ onKeep }: { onKeep(): void }): ReactNode {
  const t = useMessages().customers.usual;
  const scenario = useScenario((whole) => whole);
  const { known, kept, absent } = useMemo(() => keptOrders(scenario), [scenario]);
  if (kept + absent >= known) return null;
  const keep = (): void => {
    setSetting('keep_usual_routes', 'firm', t.keep);
    onKeep();
  };
  return (
    <div className="cluster">
      <span className="muted">{t.kept({ kept, known })}</span>
      <Button size="small" onPress={keep}>
        {t.keep}
      </Button>
    </div>
  );
}
