// What drivers were given of the open day, and have reported. It is no part of the history: Undo must lose neither.

import { create } from 'zustand';
import type { DriverMark } from '../../core/plan/replanning/mark.ts';
import type { FirstPlan } from '../../core/scenario/plan.ts';

/** The library fills it when a day is opened, and saves every change. */
export const useMarks = create<{ marks: DriverMark[]; handedOut?: FirstPlan }>(() => ({ marks: [] }));
