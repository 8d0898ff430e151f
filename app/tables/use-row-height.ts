import { useSyncExternalStore } from 'react';

const touch = matchMedia('(pointer: coarse)');

function subscribe(listener: () => void): () => void {
  touch.addEventListener('change', listener);
  return () => touch.removeEventListener('change', listener);
}

/** The `--control` token as a number, which virtual lists need. */
export function useRowHeight(): number {
  return useSyncExternalStore(subscribe, () => (touch.matches ? 44 : 32));
}
