// Where a customer can be reached.
import { findPhoneNumbersInText, isSupportedCountry, parsePhoneNumberFromString } from 'libphonenumber-js/mobile';
import { contactCells } from '../../scenario/contact.ts';
import type { Row } from '../../scenario/types.ts';

export interface Recipient {
  /** With a plus and its country code, unless the country is not known. */
  mobile: string | null;
  mail: string | null;
  /** What the row has for a phone or for mail that is neither. */
  unusable: string[];
}

const MAIL = /^[\p{L}\p{N}._%+'-]+@[\p{L}\p{N}-]+(\.[\p{L}\p{N}-]+)*\.\p{L}{2,}$/u;
const NATIONAL = /^\(?\d[\d ().-]{6,16}\d$/;

function mobileIn(cell: string, country: string): string | undefined {
  const home = isSupportedCountry(country) ? country : undefined;
  const text = cell.normalize('NFKC').replace(/(?!^)\(0\)/, '');
  const whole = [text, ...text.split(/[/;,\n]/)].map((part) =>
    parsePhoneNumberFromString(part.trim().replace(/^00/, '+'), home),
  );
  const found = whole.find((number) => number?.isValid()) ?? findPhoneNumbersInText(text, home)[0]?.number;
  return found?.number ?? (!home && NATIONAL.test(text) ? text.replace(/\D/g, '') : undefined);
}

function mailIn(cell: string): string | undefined {
  // A space inside an address would leave a part of it that is somebody else's.
  const candidates = cell.split(/[;,/\n]/).map((part) => (/<(.*)>/.exec(part)?.[1] ?? part).trim());
  return candidates.map((part) => part.replace(/^mailto:/i, '')).find((part) => MAIL.test(part));
}

/** A landline takes no text message, so the first mobile number counts. */
export function recipientOf(row: Row | undefined, country: string): Recipient {
  const [phones, mails] = [contactCells(row, 'phone'), contactCells(row, 'mail')];
  const mobile = phones.map((cell) => mobileIn(cell, country)).find(Boolean) ?? null;
  const mail = mails.map(mailIn).find(Boolean) ?? null;
  return { mobile, mail, unusable: [...(mobile ? [] : phones), ...(mail ? [] : mails)] };
}
