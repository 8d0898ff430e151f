/** browser-worker.ts, bundled into one script by scripts/build-package.ts. */
declare module 'virtual:worker-source' {
  const source: string;
  export default source;
}
