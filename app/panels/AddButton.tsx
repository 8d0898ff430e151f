import { CopyPlus, FileUp, Keyboard, MapPin, Plus, Truck } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { newRow } from '../../core/scenario/edit.ts';
import { TABLES } from '../../core/scenario/fields/index.ts';
import { ownerField } from '../../core/scenario/fields/owners.ts';
import type { Row, TableName } from '../../core/scenario/types.ts';
import { newBreak } from '../forms/breaks.ts';
import { addRouteLike, newReload } from '../forms/edits.ts';
import { PairDialog } from '../forms/Pairs.tsx';
import { useLanguage, useMessages } from '../i18n/react.ts';
import {
  addRows,
  freshName,
  getScenario,
  type MapTool,
  nameOf,
  openDialog,
  setMapTool,
  useScenario,
} from '../store/index.ts';
import { reveal } from '../store/views.ts';
import { Button } from '../ui/Button.tsx';
import { Menu, MenuItem } from '../ui/Menu.tsx';

const MAP_TOOLS: Partial<Record<TableName, MapTool>> = {
  orders: 'order',
  depots: 'depot',
  route_zones: 'zone',
  point_barriers: 'point-barrier',
  line_barriers: 'line-barrier',
  polygon_barriers: 'polygon-barrier',
};

function addAndReveal(table: TableName, row: Row | null, field?: string): void {
  if (!row) return;
  addRows(table, [row]);
  reveal(table, row.id, field);
}

/** A choice that must be made starts at its first. */
function blankRow(table: TableName): Row {
  const chosen = TABLES[table].fields.flatMap(({ name, required, choices }) =>
    required && choices ? [[name, choices[0].value]] : [],
  );
  return newRow(table, Object.fromEntries(chosen));
}

function RouteChoices({ table }: { table: 'breaks' | 'route_renewals' }): ReactNode {
  const t = useMessages().panels;
  const routes = useScenario((scenario) => scenario.tables.routes);
  const make = table === 'breaks' ? newBreak : newReload;
  return routes
    .filter(nameOf)
    .map((route) => (
      <MenuItem
        key={route.id}
        label={t.forRoute({ name: nameOf(route) })}
        isDisabled={table === 'route_renewals' && !newReload(getScenario(), route)}
        onAction={() => addAndReveal(table, make(getScenario(), route))}
      />
    ));
}

/** Every way to a new row of a table. */
export function AddButton({ table, isProminent }: { table: TableName; isProminent?: boolean }): ReactNode {
  const t = useMessages().panels;
  const { rowLabel, geometry } = TABLES[table];
  const stem = rowLabel[useLanguage()];
  const [isPairing, setPairing] = useState(false);
  const lastRoute = useScenario(({ tables }) => table === 'routes' && tables.routes.at(-1));
  const tool = MAP_TOOLS[table];
  const owner = ownerField(table);
  const isPerRoute = table === 'breaks' || table === 'route_renewals';
  const button = (onPress?: () => void): ReactNode => (
    <Button icon={Plus} variant={isProminent ? 'primary' : 'secondary'} aria-label={t.addTo[table]} onPress={onPress}>
      <span>{isProminent ? t.addTo[table] : t.add}</span>
    </Button>
  );

  if (table === 'routes' && !lastRoute) return button(() => openDialog('fleet'));
  if (table === 'order_pairs') {
    return (
      <>
        {button(() => setPairing(true))}
        {isPairing && <PairDialog onClose={() => setPairing(false)} />}
      </>
    );
  }
  return (
    <Menu trigger={button()}>
      {lastRoute && (
        <>
          <MenuItem
            icon={CopyPlus}
            label={t.likeLast}
            onAction={() => reveal(table, addRouteLike(lastRoute), 'Name')}
          />
          <MenuItem icon={Truck} label={t.otherVehicles} onAction={() => openDialog('fleet')} />
        </>
      )}
      {tool && (
        <MenuItem
          icon={MapPin}
          label={geometry === 'point' ? t.placeOnMap : t.drawOnMap}
          onAction={() => setMapTool(tool)}
        />
      )}
      {geometry === 'point' && (
        <MenuItem
          icon={Keyboard}
          label={t.typeIn}
          onAction={() => addAndReveal(table, newRow(table, { Name: freshName(table, stem) }), 'Name')}
        />
      )}
      {!geometry && owner && !isPerRoute && (
        <MenuItem icon={Keyboard} label={t.typeIn} onAction={() => addAndReveal(table, blankRow(table), owner.name)} />
      )}
      {isPerRoute && <RouteChoices table={table} />}
      <MenuItem icon={FileUp} label={t.fromFile} onAction={() => openDialog('import', { table })} />
    </Menu>
  );
}
