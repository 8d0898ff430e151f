import { useMemo } from 'react';
import { dimensionsOf } from '../../core/scenario/loads/dimensions.ts';
import type { LoadWording } from '../../core/scenario/loads/text.ts';
import { useFormats, useLanguage } from '../i18n/react.ts';
import { useScenario } from './index.ts';

/** How the open scenario's loads are said. */
export function useLoadWording(): LoadWording {
  const given = useScenario(({ settings }) => settings.load_dimensions);
  const [language, { number }] = [useLanguage(), useFormats()];
  return useMemo(
    () => ({ dimensions: dimensionsOf({ settings: { load_dimensions: given } }), language, number }),
    [given, language, number],
  );
}
