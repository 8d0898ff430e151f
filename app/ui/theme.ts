import { createPreference } from '../i18n/preference.ts';

export const THEME_CHOICES = ['system', 'light', 'dark'] as const;
export type ThemeChoice = (typeof THEME_CHOICES)[number];
export type Theme = 'light' | 'dark';

export const themeChoice = createPreference<ThemeChoice>('theme', THEME_CHOICES, 'system');

const systemIsDark = globalThis.matchMedia?.('(prefers-color-scheme: dark)');

export function currentTheme(): Theme {
  const choice = themeChoice.get();
  if (choice !== 'system') return choice;
  return systemIsDark?.matches ? 'dark' : 'light';
}

export function subscribeToTheme(listener: () => void): () => void {
  const unsubscribe = themeChoice.subscribe(listener);
  systemIsDark?.addEventListener('change', listener);
  return () => {
    unsubscribe();
    systemIsDark?.removeEventListener('change', listener);
  };
}

/** Keeps `<html data-theme>`, which the tokens follow, true. */
export function followTheme(): void {
  const apply = (): void => document.documentElement.setAttribute('data-theme', currentTheme());
  apply();
  subscribeToTheme(apply);
}
