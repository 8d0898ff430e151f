import { type ReactNode, useMemo } from 'react';
import { changesBetween } from '../../../core/plan/solution/changes.ts';
import type { RowId } from '../../../core/scenario/types.ts';
import { useFormats, useMessages } from '../../i18n/react.ts';
import { OrderLists, type Plans, TotalsTable } from '../../progress/Changes.tsx';
import { undoAndTell } from '../../store/history.ts';
import { select, useScenarioStore } from '../../store/index.ts';
import { Button } from '../../ui/Button.tsx';
import { Dialog } from '../../ui/Dialog.tsx';

const MOST_NAMED = 12;

export function ChangesDialog({ before, after, onClose }: Plans & { onClose(): void }): ReactNode {
  const t = useMessages().solve;
  const { list } = useFormats();
  const isLatestStep = useScenarioStore(({ cause }) => cause === 'solver');
  const changes = useMemo(() => changesBetween(before, after), [before, after]);
  const names = new Map([...before.routes, ...after.routes].map(({ routeId, name }) => [routeId, name]));
  const changed = changes.routeIds.map((routeId) => names.get(routeId) ?? '');
  const named =
    changed.length > MOST_NAMED
      ? `${changed.slice(0, MOST_NAMED).join(', ')} ${t.andMore({ count: changed.length - MOST_NAMED })}`
      : list(changed);
  const onChoose = (orderId: RowId): void => {
    onClose();
    select('orders', [orderId]);
  };
  const goBack = (): void => {
    onClose();
    undoAndTell();
  };
  const footer = (
    <>
      {isLatestStep && <Button onPress={goBack}>{t.goBack}</Button>}
      <Button variant="primary" onPress={onClose}>
        {t.close}
      </Button>
    </>
  );
  return (
    <Dialog title={t.changesTitle} onClose={onClose} footer={footer}>
      <div className="stack">
        <TotalsTable before={before} after={after} />
        <p>{changed.length > 0 ? t.changedRoutes({ names: named }) : t.noChange}</p>
        <OrderLists changes={changes} before={before} after={after} onChoose={onChoose} />
      </div>
    </Dialog>
  );
}
