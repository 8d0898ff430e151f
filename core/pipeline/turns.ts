/** Runs work one piece after another, whether or not the pieces before it failed. */
export type InTurn = <Result>(work: () => Promise<Result>, signal?: AbortSignal) => Promise<Result>;

/** Work that is aborted while it waits rejects at once and never runs. */
export function takeTurns(): InTurn {
  let last: Promise<unknown> = Promise.resolve();
  return (work, signal) =>
    new Promise((resolve, reject) => {
      signal?.throwIfAborted();
      const giveUp = (): void => reject(signal?.reason);
      signal?.addEventListener('abort', giveUp);
      last = last
        .then(() => {
          signal?.removeEventListener('abort', giveUp);
          signal?.throwIfAborted();
          return work();
        })
        .then(resolve, reject);
    });
}
