import { useEffect, useRef, useState } from 'react';
import type { Learning, LearningProgress } from '../../core/learning/types.ts';
import { learnInWorker } from '../../workers/learning/client.ts';
import type { LearningOrder } from '../../workers/learning/learning.worker.ts';
import { appMessages } from '../i18n/messages.ts';
import { settledRegion } from '../regions/store.ts';
import { useSpeeds } from '../store/speeds.ts';
import { loadSpeeds } from './shelf.ts';

/** How the files are to be read. */
export type Answers = Omit<LearningOrder, 'earlier'>;

export type LearningState =
  | { step: 'idle'; failure?: string }
  | { step: 'working'; progress: LearningProgress }
  | { step: 'done'; learning: Learning; files: File[]; answers: Answers };

interface Learner {
  state: LearningState;
  start(files: File[], answers?: Answers): Promise<void>;
  /** Cancels the work, or drops its result. */
  reset(): void;
}

/** One job at a time, which ends with the dialog. It stores nothing. */
export function useLearning(): Learner {
  const [state, setState] = useState<LearningState>({ step: 'idle' });
  const job = useRef<AbortController | null>(null);
  useEffect(() => () => job.current?.abort(), []);

  const start = async (files: File[], answers: Answers = {}): Promise<void> => {
    job.current?.abort();
    job.current = new AbortController();
    const { signal } = job.current;
    const show = (next: LearningState): unknown => signal.aborted || setState(next);
    const onProgress = (progress: LearningProgress): void =>
      setState((now) => (now.step === 'working' && !signal.aborted ? { step: 'working', progress } : now));
    show({ step: 'working', progress: { stage: 'reading', done: 0 } });
    try {
      const [opened] = await Promise.all([settledRegion(), loadSpeeds()]);
      if (!opened) return void show({ step: 'idle', failure: appMessages().speeds.noRegion });
      const earlier = useSpeeds.getState()[opened.region.info.id];
      const learning = await learnInWorker(opened.file, files, { ...answers, earlier }, onProgress, signal);
      show({ step: 'done', learning, files, answers });
    } catch {
      show({ step: 'idle', failure: appMessages().speeds.failed });
    }
  };
  const reset = (): void => {
    job.current?.abort();
    setState({ step: 'idle' });
  };
  return { state, start, reset };
}
