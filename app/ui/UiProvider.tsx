import './tokens.css';
import './base.css';
import './controls.css';
import './surfaces.css';
import type { ReactNode } from 'react';
import { I18nProvider } from 'react-aria-components';
import { followLanguage, localeFor } from '../i18n/language.ts';
import { CurrencyContext, DistanceUnitsContext, useLanguage } from '../i18n/react.ts';
import { Toasts } from './Toasts.tsx';
import { followTheme } from './theme.ts';

followTheme();
followLanguage();

interface UiProviderProps {
  distanceUnits: unknown;
  currency: unknown;
  children: ReactNode;
}

/** Goes around the whole app: styles, theme, language, the scenario's units and toasts. */
export function UiProvider({ distanceUnits, currency, children }: UiProviderProps): ReactNode {
  return (
    <I18nProvider locale={localeFor(useLanguage())}>
      <DistanceUnitsContext value={distanceUnits}>
        <CurrencyContext value={currency}>{children}</CurrencyContext>
        <Toasts />
      </DistanceUnitsContext>
    </I18nProvider>
  );
}
