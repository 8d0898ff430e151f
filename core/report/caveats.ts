// What a report's figures leave out, said wherever they are shown.
import { coreMessages, type Language } from '../i18n/index.ts';
import type { Report } from './routes.ts';
import { tallyOf } from './tally.ts';

export function caveatsOf({ routes, offRoute }: Report, language: Language): string[] {
  const t = coreMessages.in(language).report.caveats;
  const tally = tallyOf(routes);
  const counts = { ...tally, offRoute: offRoute.length };
  const kinds = ['unreported', 'failed', 'noTime', 'noWindow', 'offRoute'] as const;
  return kinds.flatMap((kind) => (counts[kind] > 0 ? t[kind]({ count: counts[kind] }) : []));
}

export function methodOf(language: Language): string[] {
  const t = coreMessages.in(language).report;
  return [t.howTimed, t.howCosted];
}
