import { type Messages, sources } from '#messages/modeFaults';
import { type Language, say } from '../../i18n/index.ts';
import { createPart } from '../../i18n/part.ts';
import type { Fault } from '../types.ts';
import { asText } from '../values/json.ts';

/** Carried in every language, because a route's `route-mode` fault holds its cause in each. */
const causes = createPart<Messages>(sources);

export type ModeFaultCode = keyof Messages;

const ERRORS: ModeFaultCode[] = ['mode-unknown', 'mode-unreadable', 'mode-unknown-restriction'];
const LONGEST_QUOTE = 160;

/** The `name` of a fault in the table of attribute values as a whole. */
export const VALUE_TABLE = 'attribute values';

/** Notes a fault in one part of a travel mode. */
export type Report = (code: ModeFaultCode, values: Record<string, unknown>) => void;

/** The cause of a travel mode's fault, without the setting or row that holds it. `null` for any other fault. */
export function modeFaultCause({ code, values }: Pick<Fault, 'code' | 'values'>, language: Language): string | null {
  const messages = causes.in(language);
  if (!Object.hasOwn(messages, code)) return null;
  return say(messages[code as ModeFaultCode], { ...values, isValueTable: values?.name === VALUE_TABLE });
}

function quote(value: unknown): string {
  const text = asText(value).replace(/\p{Cc}/gu, ' ');
  return text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
}

export function reporter(faults: Fault[], field: string): Report {
  return (code, given) => {
    const values = Object.fromEntries(Object.entries(given).map(([key, value]) => [key, quote(value)]));
    const message = `Setting ${field}: ${modeFaultCause({ code, values }, 'en')}`;
    faults.push({ severity: ERRORS.includes(code) ? 'error' : 'warning', code, field, values, message });
  };
}
