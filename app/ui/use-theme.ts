import { useSyncExternalStore } from 'react';
import { currentTheme, subscribeToTheme, type Theme, type ThemeChoice, themeChoice } from './theme.ts';

export function useTheme(): Theme {
  return useSyncExternalStore(subscribeToTheme, currentTheme);
}

export function useThemeChoice(): ThemeChoice {
  return useSyncExternalStore(themeChoice.subscribe, themeChoice.get);
}
