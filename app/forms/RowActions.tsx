import { ArrowRightLeft, Copy, Ellipsis, Link2, ListX, Lock, LockOpen, Trash2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useShallow } from 'zustand/react/shallow';
import type { Row, TableName } from '../../core/scenario/types.ts';
import { useMessages } from '../i18n/react.ts';
import {
  openDialog,
  placementsOf,
  routeIdOn,
  setLocked,
  unassignOrders,
  useScenario,
  useShownSolution,
  useSolution,
} from '../store/index.ts';
import { Button, IconButton } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { Menu, MenuItem, MenuSeparator } from '../ui/Menu.tsx';
import { TextField } from '../ui/TextField.tsx';
import { addCopies, deleteWithUndo } from './edits.ts';
import { PairDialog } from './Pairs.tsx';

const MOST_COPIES = 999;

function CopiesDialog({ route, onClose }: { route: Row; onClose(): void }): ReactNode {
  const t = useMessages().panels;
  const kit = useMessages().ui;
  const [text, setText] = useState('5');
  const count = Number(text);
  const isValid = Number.isInteger(count) && count >= 1 && count <= MOST_COPIES;
  const add = (): void => {
    if (!isValid) return;
    addCopies('routes', route, count);
    onClose();
  };
  const footer = (
    <>
      <Button onPress={onClose}>{kit.cancel}</Button>
      <Button variant="primary" isDisabled={!isValid} onPress={add}>
        {t.add}
      </Button>
    </>
  );
  return (
    <Dialog title={t.moreLikeThis} size="small" onClose={onClose} footer={footer}>
      <form action={add}>
        <TextField
          autoFocus
          inputMode="numeric"
          label={t.howMany}
          description={t.copiesHelp}
          error={isValid ? undefined : t.copiesExpected({ most: MOST_COPIES })}
          value={text}
          onChange={setText}
        />
      </form>
    </Dialog>
  );
}

/** Only an order that is on a route has a place to be locked to. */
export function LockButton({
  table,
  rows,
  name,
}: {
  table: 'orders' | 'routes';
  rows: Row[];
  name?: string;
}): ReactNode {
  const t = useMessages().panels;
  const locks = new Set(useScenario((scenario) => scenario.locks[table]));
  const ids = useSolution(
    useShallow(({ solution }) =>
      rows.map(({ id }) => id).filter((id) => table === 'routes' || placementsOf(solution).has(id) || locks.has(id)),
    ),
  );
  const shown = useShownSolution();
  const isLocked = ids.length > 0 && ids.every((id) => locks.has(table === 'routes' ? routeIdOn(shown, id) : id));
  return (
    <IconButton
      size="small"
      icon={isLocked ? Lock : LockOpen}
      label={name ? `${t.lock} ${name}` : t.lock}
      isSelected={isLocked}
      isDisabled={ids.length === 0}
      onPress={() => setLocked(table, ids, !isLocked)}
    />
  );
}

/** The lock and the menu of one row or several. */
export function RowActions({ table, rows }: { table: TableName; rows: Row[] }): ReactNode {
  const t = useMessages().panels;
  const [dialog, setDialog] = useState<'copies' | 'pair' | null>(null);
  const orderIds = rows.map(({ id }) => id);
  const isAnyPlanned = useSolution(({ solution }) => orderIds.some((id) => placementsOf(solution).has(id)));
  const isSingle = rows.length === 1;
  return (
    <>
      {(table === 'orders' || table === 'routes') && <LockButton table={table} rows={rows} />}
      <Menu trigger={<IconButton size="small" icon={Ellipsis} label={t.actions} />}>
        {table === 'orders' && (
          <>
            <MenuItem icon={ArrowRightLeft} label={t.moveTo} onAction={() => openDialog('move', { orderIds })} />
            <MenuItem
              icon={ListX}
              label={t.unassign}
              isDisabled={!isAnyPlanned}
              onAction={() => unassignOrders(orderIds)}
            />
            {rows.length === 2 && <MenuItem icon={Link2} label={t.pair} onAction={() => setDialog('pair')} />}
          </>
        )}
        {isSingle && table === 'routes' && (
          <>
            <MenuItem icon={Copy} label={t.fiveMore} onAction={() => addCopies(table, rows[0], 5)} />
            <MenuItem icon={Copy} label={`${t.moreLikeThis}…`} onAction={() => setDialog('copies')} />
          </>
        )}
        {isSingle && table !== 'routes' && (
          <MenuItem icon={Copy} label={t.duplicate} onAction={() => addCopies(table, rows[0], 1)} />
        )}
        {(isSingle || table === 'orders') && <MenuSeparator />}
        <MenuItem icon={Trash2} label={t.delete} isDanger onAction={() => deleteWithUndo(table, rows)} />
      </Menu>
      {dialog === 'copies' && <CopiesDialog route={rows[0]} onClose={() => setDialog(null)} />}
      {dialog === 'pair' && <PairDialog orders={rows} onClose={() => setDialog(null)} />}
    </>
  );
}
