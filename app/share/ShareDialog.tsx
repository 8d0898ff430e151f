import './share.css';
import { FileUp } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { FileTrigger } from 'react-aria-components';
import { useMessages } from '../i18n/react.ts';
import { getShownDate, useScenario, useSettledSolution } from '../store/index.ts';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { Tabs } from '../ui/Tabs.tsx';
import { TextField } from '../ui/TextField.tsx';
import { DriverLinks } from './DriverLinks.tsx';
import { receiveLink } from './receive.ts';
import { receiveProofs } from './receive-proofs.ts';
import { ScenarioLink } from './ScenarioLink.tsx';

const TABS = ['drivers', 'colleague'] as const;

interface ShareDialogProps {
  /** YYYY-MM-DD: of a week's plan, the day to hand out. */
  date?: string;
  /** Drivers' proofs that were chosen elsewhere. */
  files?: File[];
  onClose(): void;
}

export function ShareDialog({ date, files, onClose }: ShareDialogProps): ReactNode {
  const t = useMessages().share;
  const scenario = useScenario((whole) => whole);
  const solution = useSettledSolution();
  const [tab, setTab] = useState<string>(scenario.plan ? 'drivers' : 'colleague');
  useEffect(() => void (files && receiveProofs(files)), [files]);
  return (
    <Dialog title={t.title} size="large" onClose={onClose}>
      <div className="stack">
        <Tabs
          className="share-tabs"
          label={t.what}
          tabs={TABS.map((id) => ({ id, label: t.tabs[id] }))}
          selected={tab}
          onChange={setTab}
        >
          <div className="stack">
            {tab === 'drivers' ? (
              <DriverLinks date={date ?? getShownDate() ?? undefined} />
            ) : (
              <ScenarioLink scenario={scenario} solution={solution} />
            )}
          </div>
        </Tabs>
        <div className="share-received">
          <TextField
            label={t.received}
            placeholder={t.receivedHint}
            value=""
            onCommit={(link) => void receiveLink(link)}
          />
          <FileTrigger allowsMultiple onSelect={(chosen) => void receiveProofs([...(chosen ?? [])])}>
            <Button icon={FileUp}>{t.openProofs}</Button>
          </FileTrigger>
        </div>
      </div>
    </Dialog>
  );
}
