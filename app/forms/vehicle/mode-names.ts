import { stockModeLabel } from '../../../core/scenario/modes/labels.ts';
import { isObject, member, parsed } from '../../../core/scenario/modes/read.ts';
import { stockMode } from '../../../core/scenario/modes/stock.ts';
import { kindOfMode } from '../../../core/scenario/modes/vehicle-kinds.ts';
import type { Json } from '../../../core/scenario/types.ts';
import type { Language } from '../../i18n/language.ts';
import { appMessages } from '../../i18n/messages.ts';

export const CUSTOM = 'Custom';

/** A travel mode in a few words, whether it is given by name or as JSON. */
export function modeLabel(given: Json | undefined, language: Language): string {
  const kind = kindOfMode(given);
  if (kind) return appMessages(language).vehicle.kinds[kind];
  const mode = parsed(given);
  const name = String((isObject(mode) ? (member(mode, 'name') ?? CUSTOM) : mode) ?? '');
  if (name === CUSTOM) return appMessages(language).vehicle.custom;
  const stock = !isObject(mode) && stockMode(name);
  return stock ? stockModeLabel(stock, language) : name;
}
