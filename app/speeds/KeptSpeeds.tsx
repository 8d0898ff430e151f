import { Download, Trash2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { idOf, type LearnedSpeeds } from '../../core/scenario/speeds/format.ts';
import { readTraffic } from '../../core/scenario/traffic.ts';
import { useMessages } from '../i18n/react.ts';
import { useScenario } from '../store/index.ts';
import { Button } from '../ui/Button.tsx';
import { Notice } from '../ui/Notice.tsx';
import { adoptSpeeds, forgetSpeeds, saveSpeedsFile } from './actions.ts';
import { SpeedsMap } from './SpeedsMap.tsx';

/** What this device has learned for the day's region. */
export function KeptSpeeds({ speeds }: { speeds: LearnedSpeeds }): ReactNode {
  const { speeds: t, ui } = useMessages();
  const isInUse = useScenario(({ settings }) => readTraffic(settings.traffic)?.key === idOf(speeds));
  const [isAsking, setAsking] = useState(false);
  const answers = (
    <>
      <Button autoFocus onPress={() => setAsking(false)}>
        {ui.cancel}
      </Button>
      <Button variant="danger" onPress={() => void forgetSpeeds(speeds)}>
        {t.forget}
      </Button>
    </>
  );
  return (
    <>
      <p>
        <strong>{t.summary({ legs: speeds.legs, region: speeds.region.name })}</strong> {isInUse ? t.inUse : t.notInUse}
      </p>
      {isAsking ? (
        <Notice tone="warning" actions={answers}>
          {t.askForget}
        </Notice>
      ) : (
        <div className="cluster">
          {!isInUse && (
            <Button variant="primary" onPress={() => void adoptSpeeds(speeds)}>
              {t.useToday}
            </Button>
          )}
          <Button icon={Download} onPress={() => saveSpeedsFile(speeds)}>
            {t.save}
          </Button>
          <Button icon={Trash2} onPress={() => setAsking(true)}>
            {t.forget}
          </Button>
        </div>
      )}
      <SpeedsMap speeds={speeds} />
    </>
  );
}
