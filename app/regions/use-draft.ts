import { useState } from 'react';
import { withStorage } from '../i18n/preference.ts';

/** The servers' addresses stay on the device. */
const SERVERS = ['overpass', 'slice'] as const;

/** What has been typed into the dialog. It is held above the fields, which leave the page while a box is drawn. */
export interface Draft extends Record<(typeof SERVERS)[number], string> {
  town: string;
  /** `null` where the area was not typed. */
  area: string | null;
  name: string;
  url: string;
  /** The form that the user has tried to send with something amiss. */
  checked: 'url' | 'overpass' | null;
  isMoreOpen: boolean;
}

export function useDraft(): [Draft, (changes: Partial<Draft>) => void] {
  const [draft, setDraft] = useState<Draft>(() => {
    const [overpass, slice] = SERVERS.map((name) => withStorage((storage) => storage.getItem(`tournee.${name}`)) ?? '');
    return { town: '', area: null, name: '', url: '', overpass, slice, checked: null, isMoreOpen: false };
  });
  const change = (changes: Partial<Draft>): void => {
    for (const name of SERVERS) {
      const address = changes[name];
      if (address !== undefined) withStorage((storage) => storage.setItem(`tournee.${name}`, address));
    }
    setDraft((before) => ({ ...before, checked: null, ...changes }));
  };
  return [draft, change];
}
