// The rows of other tables that belong to a route, edited within its form.
import { Plus, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { newRow } from '../../core/scenario/edit.ts';
import { type Field, TABLES } from '../../core/scenario/fields/index.ts';
import type { Row } from '../../core/scenario/types.ts';
import { isEmpty } from '../../core/scenario/values/cells.ts';
import { useLanguage, useMessages } from '../i18n/react.ts';
import { offerUndo } from '../store/history.ts';
import { addRows, deleteRows, edit, getScenario, nameOf, requestShape, useScenario } from '../store/index.ts';
import { Button, IconButton } from '../ui/Button.tsx';
import { Disclosure } from '../ui/Disclosure.tsx';
import { Select } from '../ui/Select.tsx';
import { BREAK_KINDS, type BreakKind, changeBreakKind, kindOfBreaks, newBreak } from './breaks.ts';
import { newReload, rowsOfRoute } from './edits.ts';
import { useFaultsByRow } from './faults.ts';
import { FieldGrid, FoldedFields, RowFaults } from './RowFields.tsx';
import { ShapeFields } from './ShapeFields.tsx';

type PartTable = 'breaks' | 'route_renewals' | 'route_zones';

interface PartsProps {
  table: PartTable;
  route: Row;
  addLabel: string;
  /** Absent when there is nothing to add. */
  onAdd?(): void;
  /** Whether a field is shown at once, folded, or not at all. */
  placeOf?(field: Field, row: Row): 'shown' | 'folded' | null;
  children?: ReactNode;
}

function Parts({ table, route, addLabel, onAdd, placeOf = () => 'shown', children }: PartsProps): ReactNode {
  const t = useMessages().forms;
  const language = useLanguage();
  const rows = rowsOfRoute(
    useScenario((scenario) => scenario.tables[table]),
    route,
  );
  const faults = useFaultsByRow();
  const { label, rowLabel, help, geometry } = TABLES[table];
  const fields = TABLES[table].fields.filter(({ name }) => name !== 'RouteName');
  const isNamed = nameOf(route) !== '';
  return (
    <Disclosure
      title={label[language]}
      summary={rows.length || t.none}
      defaultOpen={rows.some(({ id }) => faults.has(id))}
    >
      {rows.length === 0 ? <p className="ui-help">{isNamed ? help(language) : t.nameRouteFirst}</p> : children}
      {rows.map((row, index) => {
        const title = `${rowLabel[language]} ${index + 1}`;
        const placed = (place: string): Field[] => fields.filter((field) => placeOf(field, row) === place);
        return (
          <fieldset key={row.id} className="form-card" aria-label={title}>
            <div className="form-section-head">
              <strong>{title}</strong>
              <IconButton
                size="small"
                icon={Trash2}
                label={t.deleteNamed({ subject: title })}
                onPress={() => deleteRows(table, [row.id])}
              />
            </div>
            <RowFaults table={table} row={row} />
            <FieldGrid table={table} row={row} fields={placed('shown')} />
            {geometry && <ShapeFields table={table} row={row} />}
            <FoldedFields table={table} row={row} title={t.folds.more} fields={placed('folded')} />
          </fieldset>
        );
      })}
      <div>
        <Button size="small" icon={Plus} isDisabled={!onAdd || !isNamed} onPress={onAdd}>
          {addLabel}
        </Button>
      </div>
    </Disclosure>
  );
}

export function RouteBreaks({ route }: { route: Row }): ReactNode {
  const t = useMessages().forms;
  const kind = useScenario((scenario) => kindOfBreaks(scenario.tables.breaks));
  const placeOf: PartsProps['placeOf'] = ({ name, common }, row) => {
    if (BREAK_KINDS[kind].includes(name)) return 'shown';
    if (!Object.values(BREAK_KINDS).flat().includes(name)) return common ? 'shown' : 'folded';
    return isEmpty(row.attributes[name]) ? null : 'shown';
  };
  const changeKind = (next: BreakKind): void => {
    edit(t.steps.breakKind, (draft) => changeBreakKind(draft, next));
    offerUndo(t.breakKindChanged);
  };
  return (
    <Parts
      table="breaks"
      route={route}
      addLabel={t.addBreak}
      placeOf={placeOf}
      onAdd={() => addRows('breaks', [newBreak(getScenario(), route)])}
    >
      <Select
        label={t.breakKind}
        description={t.breakKindHelp}
        value={kind}
        options={(Object.keys(BREAK_KINDS) as BreakKind[]).map((value) => ({ value, label: t.breakKinds[value] }))}
        onChange={changeKind}
      />
    </Parts>
  );
}

export function RouteReloads({ route }: { route: Row }): ReactNode {
  const t = useMessages().forms;
  useScenario((scenario) => scenario.tables);
  const next = newReload(getScenario(), route);
  return (
    <Parts
      table="route_renewals"
      route={route}
      addLabel={t.addReload}
      onAdd={next ? () => addRows('route_renewals', [next]) : undefined}
    />
  );
}

export function RouteZone({ route }: { route: Row }): ReactNode {
  const t = useMessages().forms;
  const hasZone = useScenario((scenario) => rowsOfRoute(scenario.tables.route_zones, route).length > 0);
  const draw = async (): Promise<void> => {
    const shape = await requestShape('polygon', t.drawZonePrompt({ route: nameOf(route) }));
    if (shape) addRows('route_zones', [newRow('route_zones', { RouteName: nameOf(route) }, shape)]);
  };
  return <Parts table="route_zones" route={route} addLabel={t.drawZone} onAdd={hasZone ? undefined : draw} />;
}
