import { useMediaQuery } from '../ui/use-media-query.ts';

/** The `--control` token as a number, which virtual lists need. */
export function useRowHeight(): number {
  return useMediaQuery('(pointer: coarse)') ? 44 : 32;
}
