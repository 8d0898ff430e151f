// The queue of jobs, from submission to the expiry of their results.
import { randomBytes } from 'node:crypto';
import { message } from '../../core/formats/result/message.ts';
import type { Message } from '../../core/formats/result/types.ts';
import { messageOf } from '../errors.ts';
import type { Input } from './intake.ts';
import type { JobOutput } from './job-thread.ts';
import type { Runner } from './runner.ts';

export type JobStatus = 'Waiting' | 'Executing' | 'Succeeded' | 'Failed' | 'TimedOut' | 'Cancelling' | 'Cancelled';

export interface Job {
  readonly id: string;
  readonly inputs: Input[];
  status: JobStatus;
  messages: Message[];
  output: JobOutput | null;
  readonly ended: Promise<void>;
}

export interface JobLimits {
  mostWaiting: number;
  timeoutSeconds: number;
  keepMinutes: number;
  /** For the jobs that wait, and as much again for those that have ended, of which the oldest then go early. */
  mostBytes: number;
}

interface Entry extends Job {
  readonly stop: AbortController;
  readonly announceEnd: () => void;
  expiry?: NodeJS.Timeout;
}

const BOOKKEEPING_BYTES = 4000;

function bytesOf({ inputs, output, messages }: Job): number {
  const parts = [
    ...inputs.map(({ json }) => json),
    ...Object.values(output?.tables ?? {}),
    ...(output?.files ?? []).map(({ bytes }) => bytes),
    ...messages.map(({ description }) => description),
  ];
  return parts.reduce((sum, part) => sum + part.length, BOOKKEEPING_BYTES);
}

export class JobQueue {
  private readonly jobs = new Map<string, Entry>();
  private readonly waiting: Entry[] = [];
  /** Oldest first, with their sizes. */
  private readonly kept = new Map<Entry, number>();
  private keptBytes = 0;
  private readonly idle: Runner[];

  constructor(
    private readonly runners: Runner[],
    private readonly limits: JobLimits,
  ) {
    this.idle = [...runners].reverse();
  }

  get isFull(): boolean {
    const { mostWaiting, mostBytes } = this.limits;
    if (this.idle.length > 0) return false;
    return this.waiting.length >= mostWaiting || this.waiting.reduce((sum, job) => sum + bytesOf(job), 0) > mostBytes;
  }

  get(id: string): Job | undefined {
    return this.jobs.get(id);
  }

  /** `null` when the queue is full. The id cannot be guessed, so it is also the key to the job's results. */
  submit(inputs: Input[]): Job | null {
    if (this.isFull) return null;
    let announceEnd = (): void => {};
    const ended = new Promise<void>((resolve) => {
      announceEnd = resolve;
    });
    const [id, stop] = [`j${randomBytes(16).toString('hex')}`, new AbortController()];
    const job: Entry = { id, inputs, status: 'Waiting', messages: [], output: null, ended, stop, announceEnd };
    this.jobs.set(id, job);
    this.waiting.push(job);
    this.startNext();
    return job;
  }

  cancel(id: string): void {
    const job = this.jobs.get(id);
    if (job?.status === 'Waiting') {
      this.waiting.splice(this.waiting.indexOf(job), 1);
      this.end(job, 'Cancelled', []);
    } else if (job?.status === 'Executing') {
      job.status = 'Cancelling';
      job.stop.abort();
    }
  }

  /** Drops a job that has ended. */
  forget(id: string): void {
    const job = this.jobs.get(id);
    if (!job || !this.kept.has(job)) return;
    clearTimeout(job.expiry);
    this.keptBytes -= this.kept.get(job) ?? 0;
    this.kept.delete(job);
    this.jobs.delete(id);
  }

  close(): void {
    for (const id of this.jobs.keys()) this.cancel(id);
    for (const runner of this.runners) runner.close();
  }

  private startNext(): void {
    if (this.waiting.length === 0 || this.idle.length === 0) return;
    // The runner that was used last has its streets loaded, and the others need not start until they are needed.
    const [job, runner] = [this.waiting.shift() as Entry, this.idle.pop() as Runner];
    void this.execute(job, runner).then(() => {
      this.idle.push(runner);
      this.startNext();
    });
  }

  private async execute(job: Entry, runner: Runner): Promise<void> {
    const { timeoutSeconds } = this.limits;
    job.status = 'Executing';
    const timeout = setTimeout(() => job.stop.abort(), timeoutSeconds * 1000);
    const output = await runner.run(job.inputs, job.stop.signal).catch(messageOf);
    clearTimeout(timeout);
    if ((job.status as JobStatus) === 'Cancelling') this.end(job, 'Cancelled', []);
    else if (job.stop.signal.aborted) {
      this.end(job, 'TimedOut', [message('Error', `The job ran past this server's limit of ${timeoutSeconds} s.`)]);
    } else if (typeof output === 'string') this.end(job, 'Failed', [message('Error', output)]);
    else {
      job.output = output;
      this.end(job, 'Succeeded', output.messages);
    }
  }

  private end(job: Entry, status: JobStatus, messages: Message[]): void {
    job.status = status;
    job.messages = messages;
    job.expiry = setTimeout(() => this.forget(job.id), this.limits.keepMinutes * 60_000).unref();
    const bytes = bytesOf(job);
    for (const oldest of this.kept.keys()) {
      if (this.keptBytes + bytes <= this.limits.mostBytes) break;
      this.forget(oldest.id);
    }
    this.kept.set(job, bytes);
    this.keptBytes += bytes;
    job.announceEnd();
  }
}
