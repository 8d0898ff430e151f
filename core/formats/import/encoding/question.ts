import { makeFault } from '../../../scenario/faults/index.ts';
import { ImportError } from '../types.ts';

export interface Reading {
  encoding: string;
  /** A few cells as this encoding reads them. */
  preview: string;
}

/** Further ones are rarely right, and are shown on request. */
export const LIKELY_READINGS = 4;

/** A text whose encoding the user must choose. The likeliest reading comes first. */
export class EncodingQuestion extends ImportError {
  constructor(
    file: string,
    readonly readings: Reading[],
  ) {
    const choices = readings
      .slice(0, LIKELY_READINGS)
      .map(({ encoding, preview }) => `--encoding ${encoding} ("${preview}")`)
      .join(', ');
    super([makeFault('error', 'ask-encoding', {}, { choices, file })]);
  }
}
