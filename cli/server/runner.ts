import { type Connection, connect, type StartThread } from '../../workers/threads/thread.ts';
import type { Input } from './intake.ts';
import type { JobApi, JobOutput, JobSetup } from './job-thread.ts';

/** How long a job has to heed its signal. After that its thread goes, and the streets that it had loaded. */
const GRACE_MS = 3000;

/** One thread for jobs, replaced when it dies. */
export interface Runner {
  /** Starts the thread ahead of its first job. */
  warm(): void;
  run(inputs: Input[], signal: AbortSignal): Promise<JobOutput>;
  close(): void;
}

export function createRunner(start: StartThread, setup: JobSetup): Runner {
  let thread: Connection<JobApi> | undefined;

  function living(): Connection<JobApi> {
    if (thread?.isAlive()) return thread;
    thread = connect<JobApi>(start);
    thread.tell((remote) => remote.open(setup));
    return thread;
  }

  return {
    warm: living,
    async run(inputs, signal): Promise<JobOutput> {
      const own = living();
      let grace: NodeJS.Timeout | undefined;
      const stop = (): void => {
        own.tell((remote) => remote.stop());
        grace = setTimeout(own.close, GRACE_MS).unref();
      };
      signal.addEventListener('abort', stop);
      try {
        return await own.call((remote) => remote.run(inputs));
      } finally {
        signal.removeEventListener('abort', stop);
        clearTimeout(grace);
      }
    },
    close: () => thread?.close(),
  };
}
