import { type ReactNode, useState } from 'react';
import type { Geometry } from '../../core/geo/types.ts';
import { newRow } from '../../core/scenario/edit.ts';
import { nameKey } from '../../core/scenario/names.ts';
import { useMessages } from '../i18n/react.ts';
import { edit, nameOf, removeRows, select, useScenario, useSelection } from '../store/index.ts';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { Notice } from '../ui/Notice.tsx';
import { Select } from '../ui/Select.tsx';
import { RadioGroup } from '../ui/Toggles.tsx';

/** Asks whose zone a shape that has just been drawn is. */
export function ZoneDialog({ geometry, onClose }: { geometry: Geometry; onClose(): void }): ReactNode {
  const t = useMessages().map;
  const tables = useScenario((scenario) => scenario.tables);
  const routes = tables.routes.filter(nameOf);
  const zonesOf = (name: string): string[] =>
    tables.route_zones.filter((zone) => nameKey(zone.attributes.RouteName) === nameKey(name)).map(({ id }) => id);
  const [routeName, setRouteName] = useState(() => {
    const selected = routes.find(({ id }) => useSelection.getState().ids.has(id));
    return nameOf(selected ?? routes.find((route) => zonesOf(nameOf(route)).length === 0) ?? routes[0]);
  });
  const [kind, setKind] = useState<'hard' | 'soft'>('hard');

  const add = (): void => {
    const zone = newRow('route_zones', { RouteName: routeName, IsHardZone: Number(kind === 'hard') }, geometry);
    edit(t.tools.zone, (draft) => {
      removeRows(draft, 'route_zones', zonesOf(routeName));
      draft.tables.route_zones.push(zone);
    });
    select('route_zones', [zone.id], 'map');
    onClose();
  };
  const footer = (
    <>
      <Button onPress={onClose}>{t.cancel}</Button>
      <Button variant="primary" isDisabled={routes.length === 0} onPress={add}>
        {t.addZone}
      </Button>
    </>
  );
  return (
    <Dialog title={t.zoneTitle} size="small" isDismissable={false} onClose={onClose} footer={footer}>
      {routes.length === 0 ? (
        <Notice tone="warning">{t.zoneNeedsRoute}</Notice>
      ) : (
        <div className="stack">
          <Select
            label={t.zoneRoute}
            value={routeName}
            options={[...new Set(routes.map(nameOf))].map((name) => ({ value: name, label: name }))}
            warning={zonesOf(routeName).length > 0 ? t.zoneReplaces : undefined}
            onChange={setRouteName}
          />
          <RadioGroup<typeof kind>
            label={t.zoneKind}
            value={kind}
            options={[
              { value: 'hard', label: t.zoneHard },
              { value: 'soft', label: t.zoneSoft },
            ]}
            onChange={setKind}
          />
        </div>
      )}
    </Dialog>
  );
}
