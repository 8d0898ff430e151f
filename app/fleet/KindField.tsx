import type { ReactNode } from 'react';
import { KIND_NAMES, VEHICLE_KINDS, type VehicleKind } from '../../core/scenario/modes/vehicle-kinds.ts';
import { METRES_PER_UNIT } from '../../core/scenario/units.ts';
import { useFormats, useMessages } from '../i18n/react.ts';
import { useScenario } from '../store/index.ts';
import { Select } from '../ui/Select.tsx';

const KILOGRAMS_PER_POUND = 0.45359237;

/** With the size by which it is kept out of streets. */
export function KindField(props: { value: VehicleKind; onChange(kind: VehicleKind): void }): ReactNode {
  const { fleet: t, vehicle } = useMessages();
  const { number, distanceSymbol } = useFormats();
  const inMiles = distanceSymbol === 'mi';
  const inFeet = useScenario(({ settings }) => settings.currency === 'USD') && inMiles;
  const { size, topKph = 0 } = VEHICLE_KINDS[props.value];
  const length = (metres: number): string =>
    inFeet ? `${number(metres / METRES_PER_UNIT.Feet, 1)}\u00a0ft` : `${number(metres)}\u00a0m`;
  const weight = (kg: number): string =>
    inFeet ? `${number(Math.round(kg / KILOGRAMS_PER_POUND / 100) * 100)}\u00a0lb` : `${number(kg / 1000, 1)}\u00a0t`;
  const speed = inMiles ? `${number((topKph * 1000) / METRES_PER_UNIT.Miles, 0)}\u00a0mph` : `${topKph}\u00a0km/h`;
  const description = size
    ? t.size({
        height: length(size.height),
        width: length(size.width),
        length: length(size.length),
        weight: weight(size.weight),
      })
    : t.bikeWays({ speed });
  const options = KIND_NAMES.map((kind) => ({ value: kind, label: vehicle.kinds[kind] }));
  return <Select {...props} label={t.kind} description={description} options={options} />;
}
