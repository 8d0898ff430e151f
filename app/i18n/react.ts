import { createContext, useContext, useSyncExternalStore } from 'react';
import { type Formats, formatsFor, remembered } from './formats.ts';
import { type Language, language, localeFor } from './language.ts';
import { type AppMessages, appMessages } from './messages.ts';

/** The open scenario's `distance_units`. */
export const DistanceUnitsContext = createContext<unknown>(undefined);

/** What the open scenario's costs are in, if they are money. */
export const CurrencyContext = createContext<unknown>(undefined);

export function useLanguage(): Language {
  return useSyncExternalStore(language.subscribe, language.get);
}

export function useMessages(): AppMessages {
  return appMessages(useLanguage());
}

/** Every stop of a plan asks, and Intl is slow to answer. */
const localeOf = remembered((shown: Language) => localeFor(shown));

export function useFormats(): Formats {
  return formatsFor(localeOf(useLanguage()), useContext(DistanceUnitsContext), useContext(CurrencyContext));
}
