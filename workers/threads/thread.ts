// What the browser's workers and Node's have in common, and calls that fail when their thread dies.
import { type Endpoint, type Remote, wrap } from 'comlink';
import { keepErrorClasses, WorkerDiedError } from './errors.ts';

export interface Thread {
  endpoint: Endpoint;
  /** A busy thread keeps a Node process alive; an idle one does not. */
  setBusy(busy: boolean): void;
  terminate(): void;
}

export type StartThread = (onDeath: (cause: string) => void) => Thread;

export interface Connection<Api> {
  endpoint: Endpoint;
  isAlive(): boolean;
  /** Rejects if the thread dies first, where comlink alone would wait for ever. */
  call<Result>(request: (remote: Remote<Api>) => Promise<Result>): Promise<Result>;
  /** A call that nobody waits for. Messages keep their order, and a death shows in the calls that follow. */
  tell(request: (remote: Remote<Api>) => Promise<unknown>): void;
  close(): void;
}

export function connect<Api>(start: StartThread): Connection<Api> {
  keepErrorClasses();
  const waiting = new Set<(error: Error) => void>();
  let death: Error | null = null;
  const end = (error: Error): void => {
    if (death) return;
    death = error;
    thread.terminate();
    for (const reject of waiting) reject(error);
  };
  const thread = start((cause) => end(new WorkerDiedError(cause)));
  const remote = wrap<Api>(thread.endpoint);

  async function call<Result>(request: (remote: Remote<Api>) => Promise<Result>): Promise<Result> {
    if (death) throw death;
    let fail: (error: Error) => void = () => {};
    try {
      return await new Promise<Result>((resolve, reject) => {
        fail = reject;
        waiting.add(fail);
        thread.setBusy(true);
        request(remote).then(resolve, reject);
      });
    } finally {
      waiting.delete(fail);
      thread.setBusy(waiting.size > 0);
    }
  }

  return {
    endpoint: thread.endpoint,
    isAlive: () => death === null,
    call,
    tell: (request) => void call(request).catch(() => {}),
    close: () => end(new DOMException('The worker was closed.', 'AbortError')),
  };
}
