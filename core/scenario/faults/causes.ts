// From a fault's code and values to its sentence, which is `core.faults.CODE` in the catalogues.

import { type CoreMessages, coreMessages, type Language, type MessageValues, say } from '../../i18n/index.ts';
import { doubtText } from '../doubt-text.ts';
import { knownLoad } from '../loads/names.ts';
import type { PlaceDoubt } from '../place-check.ts';
import { signIn, signText } from '../sign-wording.ts';
import { capitalised, type FaultValues, shown } from './wording.ts';

/** A `route-mode` fault passes on a travel mode's fault, and its values are that one's cause in each language. */
export type FaultCode = keyof CoreMessages['faults'] | 'route-mode';

/** These are Tournee's own text, which is never cut short. */
const WHOLE_VALUES = ['choices', 'reason'];

export function isKnownCode(code: string): code is FaultCode {
  return code === 'route-mode' || Object.hasOwn(coreMessages.in('en').faults, code);
}

function distanceText(metres: number, { faultParts }: CoreMessages): string {
  return metres < 1000 ? faultParts.metres({ metres }) : faultParts.kilometres({ kilometres: metres / 1000 });
}

/** A known load has a name in each language, and one without a name only its place in the list. */
function loadOf({ load, dimension = 1, unit }: FaultValues, { loads }: CoreMessages): string {
  const known = knownLoad(String(load));
  const name = known ? loads.names[known] : shown(load) || loads.unnamed({ number: dimension });
  return unit ? `${name} (${unit})` : name;
}

function messageValues(values: FaultValues, messages: CoreMessages, language: Language): MessageValues {
  const texts = Object.entries(values).map(([name, value]) => [
    name,
    typeof value === 'number' || WHOLE_VALUES.includes(name) ? value : shown(value),
  ]);
  return {
    kind: '',
    ...Object.fromEntries(texts),
    ...('metres' in values && { distance: distanceText(Number(values.metres), messages) }),
    ...('load' in values && { load: loadOf(values, messages) }),
    ...('doubt' in values && { doubt: doubtText(values.doubt as PlaceDoubt, language) }),
    hasValue: Boolean(values.value),
    hasMatch: Boolean(values.match),
    hasKind: Boolean(values.kind),
    hasMode: Boolean(values.mode),
    hasBearing: (values.bearing ?? '') !== '',
  };
}

/** What is wrong, as a sentence that can follow the name of its row and field. */
export function causeOf(code: FaultCode, values: FaultValues, language: Language): string {
  if (code === 'route-mode') return String(values[language]);
  const messages = coreMessages.in(language);
  const sign = signIn(values);
  const named = { ...messageValues(values, messages, language), ...(sign && { sign: signText(sign, language) }) };
  const cause = say(messages.faults[code], named);
  const { suggestion } = values;
  return suggestion ? messages.faultParts.withSuggestion({ cause, suggestion: shown(suggestion) }) : cause;
}

/** A cause after the file, row and field that it is in, as far as they are known. */
export function placed(parts: (string | undefined)[], cause: string, language: Language): string {
  const place = parts.filter(Boolean).join(', ');
  return place ? coreMessages.in(language).faultParts.placed({ place, cause }) : capitalised(cause);
}
