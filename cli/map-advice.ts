import { isOffMap } from '../core/scenario/faults/index.ts';
import type { Fault } from '../core/scenario/types.ts';
import { printLine } from './terminal.ts';

export function printMapAdvice(faults: Fault[]): void {
  if (faults.some(isOffMap))
    printLine('To use another map, give --roads a region file or an OpenStreetMap extract of the area.');
}
