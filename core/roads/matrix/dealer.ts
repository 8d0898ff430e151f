import type { MatrixHelper } from '../helper.ts';
import type { Rows } from './sweeper.ts';

export type Accept = (first: number, count: number, rows: Rows) => void;

/** So that a helper has work while this thread is too busy to hear from it. */
const MESSAGES_IN_FLIGHT = 3;

/** Hands out runs of origins, and knows when the helpers have answered for theirs. */
export class Dealer {
  private next = 0;
  private isClosed = false;
  private readonly awaited: Promise<void>[] = [];
  private failure: { error: unknown } | null = null;

  constructor(
    private readonly total: number,
    private readonly accept: Accept,
  ) {}

  /** `null` when nothing is left. Throws what went wrong with a helper. */
  deal(most: number): [first: number, count: number] | null {
    if (this.failure) throw this.failure.error;
    const [first, count] = [this.next, Math.min(most, this.total - this.next)];
    this.next += count;
    return count > 0 ? [first, count] : null;
  }

  employ(helper: MatrixHelper, loaded: Promise<void>, rowsPerMessage: number): void {
    const work = async (): Promise<void> => {
      await loaded;
      for (let run = this.deal(rowsPerMessage); run; run = this.deal(rowsPerMessage)) {
        const [first, count] = run;
        const answered = helper.rows(first, count).then((rows) => {
          if (!this.isClosed) this.accept(first, count, rows);
        });
        this.awaited.push(answered);
        await answered;
      }
    };
    for (let message = 0; message < MESSAGES_IN_FLIGHT; message++) {
      work().catch((error) => {
        this.failure ??= { error };
      });
    }
  }

  async collect(): Promise<void> {
    await Promise.all(this.awaited);
  }

  /** Deals no more, and drops the answers that are still to come. */
  close(): void {
    this.isClosed = true;
    this.next = this.total;
  }
}
