import { useMemo } from 'react';
import type { wordBreach } from '../../core/plan/reasons/text.ts';
import { useFormats, useLanguage } from '../i18n/react.ts';
import { useScenario, useSolution } from '../store/index.ts';

/** What it takes to put a broken rule into words. */
export function useWordingContext(): Parameters<typeof wordBreach>[1] {
  const language = useLanguage();
  const { locale } = useFormats();
  const scenario = useScenario((current) => current);
  const timeZone = useSolution(
    ({ solution }) => solution?.routes.find(({ stops }) => stops.length > 0)?.stops[0].timeZone,
  );
  return useMemo(() => ({ language, locale, scenario, timeZone }), [language, locale, scenario, timeZone]);
}
