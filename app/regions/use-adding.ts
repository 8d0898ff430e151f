import { useEffect, useRef, useState } from 'react';
import { RegionError } from '../../core/roads/region/errors.ts';
import { appMessages } from '../i18n/messages.ts';
import { toast } from '../ui/toast.ts';
import { addRegion, type MapSource, type Step } from './add-region.ts';
import { awaitFileFor } from './area/use-area.ts';
import { failureText } from './failures.ts';
import { switchToRegion } from './switch-region.ts';

interface Failure {
  /** One for each way that was tried. */
  texts: string[];
  /** An extract that was cut, and that the page could not fetch. */
  readyFile?: string;
  /** The user's file, if it only needs an area to be cut to. */
  uncut?: File;
}

interface Adding {
  step: Step | null;
  failure: Failure | null;
  /** Tries each way until one works. */
  start(...ways: MapSource[]): Promise<void>;
  cancel(): void;
}

const hasCode = (error: unknown, ...codes: RegionError['code'][]): boolean =>
  error instanceof RegionError && codes.includes(error.code);

/** One job at a time, which ends with the dialog. */
export function useAdding(onAdded: () => void): Adding {
  const [step, setStep] = useState<Step | null>(null);
  const [failure, setFailure] = useState<Failure | null>(null);
  const job = useRef<AbortController | null>(null);
  useEffect(() => () => job.current?.abort(), []);

  const start = async (...ways: MapSource[]): Promise<void> => {
    job.current?.abort();
    job.current = new AbortController();
    const { signal } = job.current;
    const failed: Failure = { texts: [] };
    let fetched: string | undefined;
    const onStep = (next: Step): void => {
      if (next.stage === 'downloading') fetched = next.url;
      if (!signal.aborted) setStep(next);
    };
    setFailure(null);
    for (const way of ways) {
      try {
        const { id, name, problem } = await addRegion(way, onStep, signal);
        await switchToRegion(id, name);
        if (problem) toast(appMessages().regions.notKept[problem]({ name }), { tone: 'warning', persistent: true });
        awaitFileFor(null);
        return onAdded();
      } catch (error) {
        if (signal.aborted) return;
        failed.texts.push(failureText(error));
        if (way.kind === 'slice' && hasCode(error, 'unreachable', 'cut-off', 'answer-too-large'))
          failed.readyFile = fetched;
        if (way.kind === 'file' && hasCode(error, 'too-large', 'no-streets-in-box')) failed.uncut = way.file;
      }
    }
    setFailure(failed);
    setStep(null);
  };
  const cancel = (): void => {
    job.current?.abort();
    setStep(null);
  };
  return { step, failure, start, cancel };
}
