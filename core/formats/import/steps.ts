// What is done to the sheets once each has become rows, in the dialog and on the command line alike.
import type { Scenario } from '../../scenario/types.ts';
import type { Converted } from './converted.ts';

/** May change rows, add questions and warnings, and append sheets that it derives. It leaves its arguments as they are. */
type Step = (converted: Converted, base: Scenario) => Converted;

export const STEPS: Step[] = [];
