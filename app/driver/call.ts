import {
  findPhoneNumbersInText,
  isSupportedCountry,
  parseDigits,
  parsePhoneNumberFromString,
} from 'libphonenumber-js/min';

/** No area code is this long, so that a slash after as many digits begins a second number. */
const WHOLE_DIGITS = { national: 7, international: 9 };
/** Two numbers of this many digits or more stand in a text that parts them equally. */
const TWIN_DIGITS = 6;
const RUN = /\+?\(?\+?\p{Nd}[\p{Nd}\s().\p{Pd}/]*\p{Nd}/gu;

const dialled = (text: string): string => `${text.includes('+') ? '+' : ''}${parseDigits(text)}`;

/** In 030/1234567 a slash sets off the area code, and in 099 123 456 / 099 654 321 a second number. */
function upToSecondNumber(run: string): string {
  const parts = run.split(/[/\n]| \p{Pd} /u);
  const lengths = parts.map((part) => parseDigits(part).length);
  if (lengths[0] >= TWIN_DIGITS && parts.length === 2 && /\s\/\s/.test(run) && lengths[0] === lengths[1])
    return parts[0];
  const whole = /^\(?(\+|00)/.test(run) ? WHOLE_DIGITS.international : WHOLE_DIGITS.national;
  let number = '';
  for (const part of parts) if (parseDigits(number).length < whole) number += ` ${part}`;
  return number.trim();
}

/**
 * The first number in the text, with nothing but digits: a link must not dial a service code. One that the country's
 * numbering plan does not know, or that comes in a link with no country, is dialled as it is written.
 */
export function callLink(phone: string, country = ''): string | null {
  const runs = [
    ...phone
      .normalize('NFKC')
      .replace(/(?!^)\(0\)/, '')
      .matchAll(RUN),
  ].map(([run]) => run);
  const run = runs.find((each) => parseDigits(each).length >= TWIN_DIGITS) ?? runs[0];
  if (!run) return null;
  const first = upToSecondNumber(run);
  const home = isSupportedCountry(country) ? country : undefined;
  const parsed = parsePhoneNumberFromString(dialled(first), home);
  if (parsed?.isValid()) return `tel:${parsed.number}`;
  // Two numbers with only a space between them.
  const found = findPhoneNumbersInText(first, home).find(({ startsAt }) => startsAt === 0);
  return `tel:${found?.number.number ?? dialled(first)}`;
}
