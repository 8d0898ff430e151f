import { Gauge } from 'lucide-react';
import type { ReactNode } from 'react';
import { TRAFFIC_LEVELS, type TrafficLevel, trafficLevelOf } from '../../../core/scenario/traffic.ts';
import { isObject } from '../../../core/scenario/values/json.ts';
import { useMessages } from '../../i18n/react.ts';
import { openDialog, setSetting, useScenario } from '../../store/index.ts';
import { useLearnedSpeeds } from '../../store/speeds.ts';
import { Button } from '../../ui/Button.tsx';
import { Select } from '../../ui/Select.tsx';

type Level = TrafficLevel | 'learned';

export function useTrafficLevel(): Level {
  return useScenario(
    ({ settings: { traffic } }) => trafficLevelOf(traffic) ?? (isObject(traffic) ? 'learned' : 'none'),
  );
}

/** The `traffic` setting, in words. */
export function TrafficLevelSelect(): ReactNode {
  const { settings: t, speeds } = useMessages();
  const learned = useLearnedSpeeds();
  const level = useTrafficLevel();
  const levels: readonly Level[] = level === 'learned' || learned ? [...TRAFFIC_LEVELS, 'learned'] : TRAFFIC_LEVELS;
  return (
    <div className="field-wide" data-field="traffic">
      <Select
        label={t.trafficLevel}
        description={t.trafficLevelHelp}
        value={level}
        options={levels.map((value) => ({ value, label: t.trafficLevels[value] }))}
        onChange={(value) =>
          setSetting('traffic', value === 'learned' ? learned : value, t.change({ setting: t.traffic }))
        }
      />
      <Button variant="quiet" size="small" icon={Gauge} onPress={() => openDialog('speeds')}>
        {speeds.title}
      </Button>
    </div>
  );
}
