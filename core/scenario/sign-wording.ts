import { coreMessages, type Language } from '../i18n/index.ts';
import { type FaultValues, shown } from './faults/wording.ts';
import { SIGN_KINDS, type Sign } from './sign.ts';

/** What a breach names in place of a field: the street closes before the visit is over, or is never open for it. */
export const DELIVERY_HOURS = 'DeliveryHours';
export const NO_DELIVERY_HOURS = 'NoDeliveryHours';

/** A sign among a fault's values, where `{sign}` then names it. */
export function signValues({ kind, street, tag }: Sign): FaultValues {
  return { signKind: kind, street, tag };
}

export function signIn({ signKind, street, tag }: FaultValues): Sign | undefined {
  const kind = SIGN_KINDS.find((known) => known === signKind);
  return kind && { kind, street: String(street), tag: String(tag) };
}

/** As a noun: "a weight limit on Mill Lane (maxweight=7.5)". */
export function signText({ kind, street, tag }: Sign, language: Language): string {
  const { kinds, placed } = coreMessages.in(language).signs;
  return placed({
    sign: kinds[kind],
    hasStreet: street !== '',
    street: shown(street),
    tag: tag.replace(/\p{Cc}/gu, ' '),
  });
}
