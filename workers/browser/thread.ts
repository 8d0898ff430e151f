// A Web Worker raises no event when it is ended from outside. So each holds a lock for life, and its owner learns of
// its death by being granted that lock.
import type { Endpoint } from 'comlink';
import type { StartThread } from '../threads/thread.ts';

interface LifeMessage {
  lifeLock?: string;
}

export function browserThread(create: () => Worker): StartThread {
  return (onDeath) => {
    const worker = create();
    worker.addEventListener('error', (event) => {
      event.preventDefault();
      onDeath(event.message || 'its script could not be loaded.');
    });
    worker.addEventListener('messageerror', () => onDeath('its reply could not be read, perhaps for lack of memory.'));
    worker.addEventListener('message', ({ data: { lifeLock } }: MessageEvent<LifeMessage>) => {
      if (lifeLock) void navigator.locks.request(lifeLock, () => onDeath('the browser ended it.'));
    });
    return { endpoint: worker, setBusy: () => {}, terminate: () => worker.terminate() };
  };
}

/** Called once, in the worker. Pages that are not served securely have no locks, and hear only of errors. */
export function ownerEndpoint(): Endpoint {
  const lifeLock = `tournee-worker-${Math.random()}`;
  const hold = (): Promise<never> => {
    self.postMessage({ lifeLock } satisfies LifeMessage);
    return new Promise(() => {});
  };
  navigator.locks?.request(lifeLock, hold).catch(() => {});
  return self as unknown as Endpoint;
}
