import { useEffect, useRef, useState } from 'react';
import { useLanguage } from '../../i18n/react.ts';
import { whyFailed } from './failure.ts';

export interface Job {
  isRunning: boolean;
  error: string | null;
  run(work: (signal: AbortSignal) => Promise<void>): Promise<void>;
  cancel(): void;
}

/** One piece of work at a time, which ends when its component goes. */
export function useJob(): Job {
  const language = useLanguage();
  const [isRunning, setIsRunning] = useState(false);
  const [error, setError] = useState<string | null>(null);
  const running = useRef<AbortController | null>(null);
  useEffect(() => () => running.current?.abort(), []);
  return {
    isRunning,
    error,
    async run(work): Promise<void> {
      running.current?.abort();
      const controller = new AbortController();
      running.current = controller;
      setError(null);
      setIsRunning(true);
      await work(controller.signal).catch(
        (failure) => controller.signal.aborted || setError(whyFailed(failure, language)),
      );
      if (running.current === controller) setIsRunning(false);
    },
    cancel(): void {
      running.current?.abort();
      setIsRunning(false);
    },
  };
}
