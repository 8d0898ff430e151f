import './tokens.css';
import './base.css';
import './controls.css';
import './surfaces.css';
import type { ReactNode } from 'react';
import { I18nProvider } from 'react-aria-components';
import { followLanguage, localeFor } from '../i18n/language.ts';
import { DistanceUnitsContext, useLanguage } from '../i18n/react.ts';
import { Toasts } from './Toasts.tsx';
import { followTheme } from './theme.ts';

followTheme();
followLanguage();

/** Goes around the whole app: styles, theme, language, the scenario's distance unit and toasts. */
export function UiProvider({ distanceUnits, children }: { distanceUnits: unknown; children: ReactNode }): ReactNode {
  return (
    <I18nProvider locale={localeFor(useLanguage())}>
      <DistanceUnitsContext value={distanceUnits}>
        {children}
        <Toasts />
      </DistanceUnitsContext>
    </I18nProvider>
  );
}
