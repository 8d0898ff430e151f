import { type ReactNode, useEffect, useState } from 'react';
import { boundsContain } from '../../core/geo/bounds.ts';
import { useMessages } from '../i18n/react.ts';
import { openDialog, pointOf, useScenario } from '../store/index.ts';
import { Button } from '../ui/Button.tsx';
import { Notice } from '../ui/Notice.tsx';
import { useRegion } from './store.ts';

/** Edits come in bursts, and looking for towns takes a moment. */
const DELAY_MS = 300;

/** Offers more streets when stops, or the towns of those not placed, lie outside the map. */
export function OutsideMap(): ReactNode {
  const t = useMessages().regions.outside;
  const info = useRegion((state) => state.current?.region.info);
  const suspects = useScenario(({ tables, travelMatrix }) => {
    if (!info || travelMatrix) return 0;
    const points = [...tables.orders, ...tables.depots].map(pointOf);
    return points.filter((point) => !point || !boundsContain(info.bounds, point)).length;
  });
  const [outside, setOutside] = useState(0);
  const [declined, setDeclined] = useState(0);
  useEffect(() => {
    setOutside(0);
    if (!info || suspects === 0) return;
    let isStale = false;
    const look = async (): Promise<void> => {
      const day = await (await import('./area/day-area.ts')).areaForDay();
      if (!isStale) setOutside(day?.offMap ?? 0);
    };
    // Each such stop has its own fault as well, so an offer that cannot load hides nothing.
    const timer = setTimeout(() => look().catch(() => null), DELAY_MS);
    return () => {
      isStale = true;
      clearTimeout(timer);
    };
  }, [info, suspects]);
  if (!info || outside === 0 || outside === declined) return null;
  const actions = (
    <>
      <Button size="small" onPress={() => openDialog('regions')}>
        {t.widen}
      </Button>
      <Button size="small" variant="quiet" onPress={() => setDeclined(outside)}>
        {t.notNow}
      </Button>
    </>
  );
  return <Notice tone="warning" title={t.count({ count: outside, name: info.name })} actions={actions} />;
}
