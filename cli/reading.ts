// The flags that say how files are to be read.
import type { InputOptions } from '../core/formats/import/index.ts';
import type { Flags } from './flags.ts';

export const READING_FLAGS = ['dates', 'coordinates', 'decimal'] as const;

export function readingOptions(flags: Flags<(typeof READING_FLAGS)[number]>): InputOptions {
  const decimal = flags.choice('decimal', ['point', 'comma']);
  return {
    dateOrder: flags.choice('dates', ['day-first', 'month-first']),
    coordinates: flags.choice('coordinates', ['as-written', 'swapped']),
    decimal: decimal && (decimal === 'point' ? '.' : ','),
  };
}
