import type { ReactNode } from 'react';
import { routeRowId } from '../../core/scenario/route-ids.ts';
import type { RowId } from '../../core/scenario/types.ts';
import { useFormats, useMessages } from '../i18n/react.ts';
import { offerUndo } from '../store/history.ts';
import { deleteRows, nameOf, openDialog, useScenario, useShownSolution } from '../store/index.ts';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';

interface DeleteDrivenProps {
  /** The rows to delete, and those of their routes that have served stops. */
  ids: RowId[];
  routeIds: RowId[];
  onClose(): void;
}

/** A van that is taken out at midday has most likely broken down. */
export function DeleteDrivenDialog({ ids, routeIds, onClose }: DeleteDrivenProps): ReactNode {
  const [{ progress: t, shell, ui }, { list }] = [useMessages(), useFormats()];
  const { tables, progress } = useScenario((whole) => whole);
  const driven = tables.routes.filter(({ id }) => routeIds.some((routeId) => routeRowId(routeId) === id));
  const running = useShownSolution()?.routes.find(
    ({ routeId, stops }) =>
      stops.length > 0 &&
      driven.some(({ id }) => id === routeRowId(routeId)) &&
      !progress?.breakdowns?.some((broken) => broken.routeId === routeId),
  );
  const remove = (): void => {
    deleteRows('routes', ids);
    offerUndo(shell.deleted({ count: ids.length }));
    onClose();
  };
  const footer = (
    <>
      <Button variant="quiet" onPress={onClose}>
        {ui.cancel}
      </Button>
      <Button onPress={remove}>{t.remove.anyway}</Button>
      {running && (
        <Button variant="primary" onPress={() => openDialog('breakdown', { routeId: running.routeId })}>
          {t.breakdown.title({ name: running.name })}
        </Button>
      )}
    </>
  );
  return (
    <Dialog title={t.remove.title} onClose={onClose} footer={footer}>
      <p>{t.remove.text({ names: list(driven.map(nameOf)) })}</p>
    </Dialog>
  );
}
