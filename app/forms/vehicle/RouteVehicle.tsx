import type { ReactNode } from 'react';
import { type Field, fieldOf } from '../../../core/scenario/fields/index.ts';
import { resolveTravelMode } from '../../../core/scenario/modes/resolve.ts';
import type { Row } from '../../../core/scenario/types.ts';
import { useLanguage, useMessages } from '../../i18n/react.ts';
import { useScenario } from '../../store/index.ts';
import { Disclosure } from '../../ui/Disclosure.tsx';
import { setField } from '../edits.ts';
import { useFaultsByRow } from '../faults.ts';
import { ModeEditor } from './ModeEditor.tsx';
import { ModeSelect } from './ModeSelect.tsx';
import { modeLabel } from './mode-names.ts';
import { modeAsJson } from './write-mode.ts';

const FIELD = fieldOf('routes', 'TravelMode') as Field;

/** A change to any part gives the route a travel mode of its own, which starts from the one it had. */
export function RouteVehicle({ route }: { route: Row }): ReactNode {
  const t = useMessages().vehicle;
  const language = useLanguage();
  const settings = useScenario((scenario) => scenario.settings);
  const faults = useFaultsByRow().get(route.id);
  const given = route.attributes.TravelMode;
  const set = (value: string | null): void => void setField('routes', [route], FIELD, value);
  return (
    <Disclosure
      title={t.vehicle}
      summary={modeLabel(given ?? settings.travel_mode, language) || t.sameAsScenario}
      defaultOpen={faults?.some(({ field }) => field === FIELD.name)}
    >
      <ModeSelect field={FIELD} value={given} faults={faults} onChange={set} />
      <ModeEditor mode={resolveTravelMode({ settings }, given).mode} onChange={(mode) => set(modeAsJson(mode))} />
    </Disclosure>
  );
}
