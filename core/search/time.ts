/** Seconds, from any origin. */
export function now(): number {
  return performance.now() / 1000;
}

/** Lets messages and timers through. A timeout would idle for milliseconds each time. */
export function yieldToEvents(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}
