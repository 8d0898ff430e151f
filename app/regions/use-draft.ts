import { useState } from 'react';
import { withStorage } from '../i18n/preference.ts';
import { DEFAULT_OVERPASS_URL } from './overpass.ts';

const SERVER_KEY = 'tournee.overpass';

/** What has been typed into the dialog. It is held above the tabs, which leave the page while a box is drawn. */
export interface Draft {
  tab: 'file' | 'url' | 'overpass';
  url: string;
  /** The part of an extract to keep. */
  part: string;
  area: string;
  name: string;
  server: string;
  isChecked: boolean;
}

export function useDraft(): [Draft, (changes: Partial<Draft>) => void] {
  const [draft, setDraft] = useState<Draft>(() => {
    const server = withStorage((storage) => storage.getItem(SERVER_KEY)) || DEFAULT_OVERPASS_URL;
    return { tab: 'file', url: '', part: '', area: '', name: '', server, isChecked: false };
  });
  const change = (changes: Partial<Draft>): void => {
    const { server } = changes;
    if (server !== undefined) withStorage((storage) => storage.setItem(SERVER_KEY, server));
    setDraft((before) => ({ ...before, isChecked: false, ...changes }));
  };
  return [draft, change];
}
