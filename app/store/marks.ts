// What drivers have reported of the open day. It is no part of the history: undoing an edit must not lose a report.
import { create } from 'zustand';
import type { DriverMark } from '../../core/plan/replanning/mark.ts';

/** The library fills it when a day is opened, and saves every change. */
export const useMarks = create<{ marks: DriverMark[] }>(() => ({ marks: [] }));
