import { type ReactNode, useState } from 'react';
import { lookUpOnline, type OnlineChoice } from '../../../core/addresses/online/look-up.ts';
import { SERVICES } from '../../../core/addresses/online/services.ts';
import type { AddressMatch } from '../../../core/addresses/types.ts';
import type { RegionInfo } from '../../../core/roads/region/types.ts';
import { useMessages } from '../../i18n/react.ts';
import { Button } from '../../ui/Button.tsx';
import { Dialog } from '../../ui/Dialog.tsx';
import { Disclosure } from '../../ui/Disclosure.tsx';
import { Notice } from '../../ui/Notice.tsx';
import { Progress } from '../../ui/Progress.tsx';
import { Checkbox } from '../../ui/Toggles.tsx';
import { toast } from '../../ui/toast.ts';
import { OnlineFields } from './OnlineFields.tsx';
import { lastChoice, rememberChoice, usualChoice } from './online-choice.ts';
import { useJob } from './use-job.ts';
import './numbers.css';

interface OnlineDialogProps {
  region: RegionInfo;
  /** Addresses as lines of text. */
  unplaced: string[];
  doubtful: string[];
  onFound(line: string, match: AddressMatch): void;
  onClose(): void;
}

export function OnlineDialog({ region, onFound, onClose, ...given }: OnlineDialogProps): ReactNode {
  const { online: t, ui } = useMessages();
  // What is found changes the lists, and must not change what the user has agreed to send.
  const [{ unplaced, doubtful }] = useState(given);
  const [choice, setChoice] = useState(
    () => lastChoice() ?? usualChoice(region.country === 'FR' ? 'geoplateforme' : 'photon'),
  );
  const [withDoubtful, setWithDoubtful] = useState(unplaced.length === 0);
  const [answers, setAnswers] = useState<ReadonlyMap<string, boolean>>(new Map());
  const [rest, setRest] = useState(0);
  const job = useJob();
  const all = [...new Set(withDoubtful ? [...unplaced, ...doubtful] : unplaced)];
  const lines = all.filter((line) => !answers.has(line));
  const host = URL.canParse(choice.url) ? new URL(choice.url).host : '';

  const send = async (signal: AbortSignal): Promise<void> => {
    const answered = new Map(answers);
    const onMatch = (line: string, match: AddressMatch): void => {
      setRest(0);
      setAnswers(new Map(answered.set(line, match.best !== null)));
      if (match.best) onFound(line, match);
    };
    rememberChoice(choice);
    setRest(0);
    await lookUpOnline(lines, choice, region, { onMatch, onRest: setRest, signal });
    const count = [...answered.values()].filter(Boolean).length;
    toast(t.found({ host, count, total: answered.size, credit: SERVICES[choice.service].credit }), {
      tone: count > 0 ? 'success' : 'warning',
    });
    onClose();
  };
  const change = (next: OnlineChoice): void => {
    setChoice(next);
    setAnswers(new Map([...answers].filter(([, isFound]) => isFound)));
  };
  const footer = job.isRunning ? (
    <Button autoFocus onPress={job.cancel}>
      {t.stop}
    </Button>
  ) : (
    <>
      <Button onPress={onClose}>{answers.size > 0 ? t.back : ui.cancel}</Button>
      <Button variant="primary" isDisabled={lines.length === 0 || choice.url === ''} onPress={() => void job.run(send)}>
        {t.send({ count: lines.length })}
      </Button>
    </>
  );
  return (
    <Dialog title={t.title} onClose={onClose} isDismissable={false} footer={footer}>
      {job.isRunning ? (
        <Progress
          label={rest > 0 ? t.resting({ host, seconds: rest }) : t.asking({ host })}
          value={1 - lines.length / all.length}
        />
      ) : (
        <div className="numbers">
          {job.error && (
            <Notice tone="danger">
              {job.error} {answers.size > 0 && t.kept({ count: answers.size })}
            </Notice>
          )}
          <OnlineFields choice={choice} onChange={change} />
          {doubtful.length > 0 && (
            <Checkbox
              label={t.withDoubtful({ count: doubtful.length })}
              isSelected={withDoubtful}
              onChange={setWithDoubtful}
            />
          )}
          <Notice tone="warning">{t.leaves({ count: lines.length, host: host || t.thatServer })}</Notice>
          <Disclosure title={t.whatIsSent}>
            {lines.map((line) => (
              <p key={line}>{line}</p>
            ))}
          </Disclosure>
          <p className="muted small">{SERVICES[choice.service].credit}</p>
        </div>
      )}
    </Dialog>
  );
}
