import { useCallback, useEffect, useRef, useState } from 'react';
import { appMessages } from '../i18n/messages.ts';
import { toast } from '../ui/toast.ts';
import { addRegion, type MapSource, type Step } from './add-region.ts';
import { failureText } from './failures.ts';
import { switchToRegion } from './switch-region.ts';

interface Adding {
  step: Step | null;
  error: string | null;
  start(source: MapSource): Promise<void>;
  cancel(): void;
}

/** One job at a time, which ends with the dialog. */
export function useAdding(onAdded: () => void): Adding {
  const [step, setStep] = useState<Step | null>(null);
  const [error, setError] = useState<string | null>(null);
  const job = useRef<AbortController | null>(null);
  useEffect(() => () => job.current?.abort(), []);

  const start = useCallback(
    async (source: MapSource): Promise<void> => {
      job.current?.abort();
      job.current = new AbortController();
      const { signal } = job.current;
      setError(null);
      try {
        const { id, name, problem } = await addRegion(source, (next) => signal.aborted || setStep(next), signal);
        await switchToRegion(id, name);
        if (problem) toast(appMessages().regions.notKept[problem]({ name }), { tone: 'warning', persistent: true });
        onAdded();
      } catch (failure) {
        if (signal.aborted) return;
        setError(failureText(failure));
        setStep(null);
      }
    },
    [onAdded],
  );
  const cancel = (): void => {
    job.current?.abort();
    setStep(null);
  };
  return { step, error, start, cancel };
}
