import { expose } from 'comlink';
import { checkSize } from '../../core/formats/traces/read.ts';
import { type SpeedMap, speedMap } from '../../core/learning/speed-map.ts';
import type { Learning, LearningProgress } from '../../core/learning/types.ts';
import { type FileOptions, learnFromFiles } from '../../core/pipeline/learn-files.ts';
import { openRegion } from '../../core/roads/region/open.ts';
import { blobSource } from '../../core/roads/region/sources.ts';
import type { LearnedSpeeds } from '../../core/scenario/speeds/format.ts';
import { ownerEndpoint } from '../browser/thread.ts';

export type LearningOrder = Omit<FileOptions, 'onProgress' | 'signal'>;

const PROGRESS_STEP = 0.01;

const api = {
  async learn(
    region: Blob,
    files: File[],
    order: LearningOrder,
    report: (progress: LearningProgress) => void,
  ): Promise<Learning> {
    let reported = -1;
    const onProgress = (progress: LearningProgress): void => {
      if (progress.done < reported + PROGRESS_STEP) return;
      reported = progress.done;
      report(progress);
    };
    const loaders = files.map((file) => async () => {
      checkSize(file.name, file.size);
      return { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) };
    });
    return learnFromFiles(await openRegion(blobSource(region)), loaders, { ...order, onProgress });
  },
  async draw(region: Blob, speeds: LearnedSpeeds, edges: number[]): Promise<SpeedMap | null> {
    return speedMap(await openRegion(blobSource(region)), speeds, edges);
  },
};

export type LearningWorker = typeof api;

expose(api, ownerEndpoint());
