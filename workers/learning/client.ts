// Each job has a worker that ends with it, and so gives its memory back.
import { proxy, type Remote } from 'comlink';
import type { SpeedMap } from '../../core/learning/speed-map.ts';
import type { Learning, LearningProgress } from '../../core/learning/types.ts';
import type { LearnedSpeeds } from '../../core/scenario/speeds/format.ts';
import { browserThread } from '../browser/thread.ts';
import { connect } from '../threads/thread.ts';
import type { LearningOrder, LearningWorker } from './learning.worker.ts';

async function inWorker<Result>(
  signal: AbortSignal,
  job: (remote: Remote<LearningWorker>) => Promise<Result>,
): Promise<Result> {
  signal.throwIfAborted();
  const create = (): Worker =>
    new Worker(new URL('./learning.worker.ts', import.meta.url), { type: 'module', name: 'learning' });
  const worker = connect<LearningWorker>(browserThread(create));
  signal.addEventListener('abort', worker.close);
  try {
    return await worker.call(job);
  } finally {
    worker.close();
  }
}

export function learnInWorker(
  region: Blob,
  files: File[],
  order: LearningOrder,
  onProgress: (progress: LearningProgress) => void,
  signal: AbortSignal,
): Promise<Learning> {
  return inWorker(signal, (remote) => remote.learn(region, files, order, proxy(onProgress)));
}

export function drawSpeeds(
  region: Blob,
  speeds: LearnedSpeeds,
  edges: number[],
  signal: AbortSignal,
): Promise<SpeedMap | null> {
  return inWorker(signal, (remote) => remote.draw(region, speeds, edges));
}
