import { useSyncExternalStore } from 'react';
import { createPreference } from '../i18n/preference.ts';

/** Whether forms explain each field. */
export const fieldHelp = createPreference('help', ['hidden', 'shown'], 'hidden');

export function useIsHelpShown(): boolean {
  return useSyncExternalStore(fieldHelp.subscribe, fieldHelp.get) === 'shown';
}
