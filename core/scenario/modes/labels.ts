import { coreMessages, type Language } from '../../i18n/index.ts';
import type { RestrictionName, Usage } from './restrictions.ts';
import type { StockMode } from './stock.ts';

export function restrictionLabel(name: RestrictionName, language: Language): string {
  return coreMessages.in(language).restrictions[name];
}

export function usageLabel(usage: Usage, language: Language): string {
  return coreMessages.in(language).usages[usage];
}

export function stockModeLabel({ json }: StockMode, language: Language): string {
  const labels: Record<string, string> = coreMessages.in(language).travelModes;
  return labels[json.name];
}
