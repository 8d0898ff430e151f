import { ArrowRightLeft, Crosshair, ListX, Lock, LockOpen, PenLine, Trash2, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { beginMs } from '../../../core/plan/solution/stop-times.ts';
import type { RowId, TableName } from '../../../core/scenario/types.ts';
import { useFormats, useMessages } from '../../i18n/react.ts';
import { deleteSelection } from '../../store/history.ts';
import {
  clearSelection,
  nameOf,
  openDialog,
  placementsOf,
  requestPoint,
  requestShape,
  routeIdOn,
  rowsById,
  setGeometry,
  setLocked,
  unassignOrders,
  useScenario,
  useSelection,
  useShownSolution,
  useSolution,
  visitsOf,
} from '../../store/index.ts';
import { routeLabel } from '../../store/route-label.ts';
import { useStopCount } from '../../store/stop-count.ts';
import { Button, IconButton } from '../../ui/Button.tsx';
import { isShapeTable } from '../tools/use-tools.ts';

const POINT_TABLES: TableName[] = ['orders', 'depots', 'point_barriers'];

function useDetail(table: TableName, id: RowId): string {
  const t = useMessages().map;
  const formats = useFormats();
  const { clock, duration, distance } = formats;
  const solution = useSolution((state) => state.solution);
  const shown = useShownSolution();
  const stopCount = useStopCount();
  if (isShapeTable(table)) return t.reshapeHint;
  const own = shown?.routes.find((route) => route.routeId === routeIdOn(shown, id));
  if (own)
    return [t.orders({ count: stopCount(own) }), duration(own.totals.totalSeconds), distance(own.totals.metres)].join(
      ' · ',
    );
  if (table !== 'orders') return '';
  const visits = visitsOf(solution, id).map(({ route, stop, number }) => {
    const late = stop.lateSeconds > 0 ? [t.late({ duration: duration(stop.lateSeconds) })] : [];
    return [`${routeLabel(route, formats)} #${number}`, clock(beginMs(stop), stop.timeZone), ...late].join(' · ');
  });
  return visits.join(' + ') || t.unassigned;
}

function Detail({ table, id }: { table: TableName; id: RowId }): ReactNode {
  const detail = useDetail(table, id);
  return detail && <span className="muted small numeric">{detail}</span>;
}

function OneRow({ table, id }: { table: TableName; id: RowId }): ReactNode {
  const t = useMessages().map;
  const kind = (t.kinds as Partial<Record<TableName, string>>)[table] ?? '';
  const name = useScenario(({ tables }) => {
    const row = rowsById(tables[table]).get(id);
    return nameOf(row) || [kind, row?.attributes.RouteName].filter(Boolean).join(' · ');
  });
  const relocate = async (): Promise<void> => {
    const point = await requestPoint(t.relocatePrompt({ name }));
    if (point) setGeometry(table, id, { x: point[0], y: point[1] });
  };
  const redraw = async (): Promise<void> => {
    const geometry = await requestShape(table === 'line_barriers' ? 'line' : 'polygon', t.redrawPrompt);
    if (geometry) setGeometry(table, id, geometry, t.reshape);
  };
  return (
    <>
      <div className="map-bar-text">
        <strong className="truncate">{name}</strong>
        <Detail table={table} id={id} />
      </div>
      {POINT_TABLES.includes(table) && (
        <IconButton className="map-extra" icon={Crosshair} label={t.relocate} onPress={relocate} />
      )}
      {isShapeTable(table) && <IconButton icon={PenLine} label={t.redraw} onPress={redraw} />}
    </>
  );
}

function PlanActions({ table, ids }: { table: 'orders' | 'routes'; ids: RowId[] }): ReactNode {
  const t = useMessages().map;
  const hasSolution = useSolution(({ solution }) => solution !== null);
  const locks = new Set(useScenario((scenario) => scenario.locks[table]));
  const planned = useSolution(
    useShallow(({ solution }) => ids.filter((id) => table === 'routes' || placementsOf(solution).has(id))),
  );
  const shown = useShownSolution();
  const isLocked =
    planned.length > 0 && planned.every((id) => locks.has(table === 'routes' ? routeIdOn(shown, id) : id));
  if (!hasSolution) return null;
  return (
    <>
      {table === 'orders' && (
        <Button icon={ArrowRightLeft} onPress={() => openDialog('move', { orderIds: ids })}>
          {t.changeRoute}
        </Button>
      )}
      {table === 'orders' && planned.length > 0 && (
        <IconButton className="map-extra" icon={ListX} label={t.unassign} onPress={() => unassignOrders(planned)} />
      )}
      {planned.length > 0 && (
        <IconButton
          className="map-extra"
          icon={isLocked ? Lock : LockOpen}
          label={isLocked ? t.unlock : t.lock}
          onPress={() => setLocked(table, planned, !isLocked)}
        />
      )}
    </>
  );
}

/** What is selected, and what can be done with it without leaving the map. */
export function SelectionBar(): ReactNode {
  const t = useMessages().map;
  const selection = useSelection();
  const { table } = selection;
  const ids = [...selection.ids];
  const exists = useScenario(({ tables }) => table && rowsById(tables[table]).has(ids[0]));
  if (!table || !exists || !(table === 'routes' || POINT_TABLES.includes(table) || isShapeTable(table))) return null;
  return (
    <section className="map-bar map-card" aria-label={t.selection}>
      {ids.length === 1 ? (
        <OneRow table={table} id={ids[0]} />
      ) : (
        <strong className="map-bar-text">
          {table === 'orders' ? t.orders({ count: ids.length }) : t.selected({ count: ids.length })}
        </strong>
      )}
      {(table === 'orders' || table === 'routes') && <PlanActions table={table} ids={ids} />}
      <IconButton className="map-extra" icon={Trash2} label={t.remove} onPress={deleteSelection} />
      <IconButton icon={X} label={t.deselect} onPress={clearSelection} />
    </section>
  );
}
