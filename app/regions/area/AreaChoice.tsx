import { Minus, Plus } from 'lucide-react';
import { type ReactNode, useEffect, useRef } from 'react';
import { kilometresAcross } from '../../../core/areas/box.ts';
import { type Gazetteer, whereIs } from '../../../core/areas/gazetteer.ts';
import type { Survey } from '../../../core/areas/survey.ts';
import { DEMO_REGION_ID } from '../../../core/demo/files.ts';
import type { Bounds } from '../../../core/geo/types.ts';
import { localUnits } from '../../../core/scenario/new-day.ts';
import { formatsFor } from '../../i18n/formats.ts';
import { useFormats, useLanguage, useMessages } from '../../i18n/react.ts';
import { useScenario } from '../../store/index.ts';
import { IconButton } from '../../ui/Button.tsx';
import { AreaMap } from './AreaMap.tsx';
import type { Area } from './use-area.ts';
import { scaled } from './view.ts';

interface AreaChoiceProps {
  area: Area;
  survey: Survey;
  gazetteer: Gazetteer | null;
  onChange(box: Bounds): void;
}

const STEP = 1.25;

export function AreaChoice({ area, survey: { town, megabytes }, gazetteer, onChange }: AreaChoiceProps): ReactNode {
  const [t, language] = [useMessages().regions, useLanguage()];
  const ofDay = useFormats();
  // Whoever leaves the demo gets a day in the town's own units.
  const isDemo = useScenario(({ region }) => (region ?? DEMO_REGION_ID) === DEMO_REGION_ID);
  const { extent } = isDemo && town ? formatsFor(ofDay.locale, localUnits(town.country).distance) : ofDay;
  const [least, most] = megabytes;
  // Refresh is pressed far down the dialog.
  const { replaces } = area;
  const summary = useRef<HTMLDivElement>(null);
  useEffect(() => void (replaces && summary.current?.scrollIntoView({ block: 'center' })), [replaces]);
  return (
    <>
      <AreaMap box={area.box} gazetteer={gazetteer} town={town} stops={area.stops ?? []} onChange={onChange} />
      <div ref={summary} className="regions-size">
        <p role="status">
          {town && (
            <span>
              <strong>{town.name}</strong>, {whereIs(town, language)}
            </span>
          )}
          <span className="muted small">
            {area.stops && `${t.fromOrders} `}
            {t.expectSize({ size: extent(kilometresAcross(area.box), 0), least, most })}
          </span>
        </p>
        <IconButton
          variant="secondary"
          icon={Minus}
          label={t.smaller}
          onPress={() => onChange(scaled(area.box, 1 / STEP))}
        />
        <IconButton variant="secondary" icon={Plus} label={t.larger} onPress={() => onChange(scaled(area.box, STEP))} />
      </div>
    </>
  );
}
