export type RoadStage = 'tiles' | 'turn graph' | 'hierarchy' | 'weights' | 'snapping' | 'table';

/** Adds up the time of each stage of one computation. */
export class Stopwatch {
  readonly seconds: Partial<Record<RoadStage, number>> = {};

  constructor(private readonly onStage: (stage: RoadStage) => void) {}

  async time<Result>(stage: RoadStage, work: () => Promise<Result>): Promise<Result> {
    this.onStage(stage);
    const start = performance.now();
    try {
      return await work();
    } finally {
      this.seconds[stage] = (this.seconds[stage] ?? 0) + (performance.now() - start) / 1000;
    }
  }
}
