import { extname } from 'node:path';
import { type MessagePort, parentPort, Worker } from 'node:worker_threads';
import type { Endpoint } from 'comlink';
import nodeEndpoint, { type NodeEndpoint } from 'comlink/dist/umd/node-adapter.js';
import type { StartThread } from '../threads/thread.ts';

const endpointOf = (port: Worker | MessagePort): Endpoint => nodeEndpoint(port as unknown as NodeEndpoint);

export function parentEndpoint(): Endpoint {
  if (!parentPort) throw new Error('This script runs in a worker thread.');
  return endpointOf(parentPort);
}

function startWorker(script: URL): Worker {
  // The flags of a host program, such as --input-type or its own loaders, are not meant for these scripts.
  if (script.pathname.endsWith('.js')) return new Worker(script, { execArgv: [] });
  return new Worker(new URL('source-thread.js', import.meta.url), { execArgv: [], workerData: script.href });
}

/** `name` is a script beside the module at `besideUrl`, in the sources as in the build, without its extension. */
export function nodeThread(name: string, besideUrl: string): StartThread {
  return (onDeath) => {
    const worker = startWorker(new URL(name + extname(besideUrl), besideUrl));
    worker.on('error', (error: Error) => onDeath(error.message));
    worker.on('exit', (code) => onDeath(`it exited with code ${code}.`));
    return {
      endpoint: endpointOf(worker),
      setBusy: (busy) => (busy ? worker.ref() : worker.unref()),
      terminate: () => void worker.terminate(),
    };
  };
}
