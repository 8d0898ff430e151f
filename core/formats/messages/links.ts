// The links that open a message in the device's own apps.
import type { Recipient } from './recipient.ts';

export const CHANNELS = ['sms', 'whatsApp', 'mail'] as const;

export type Channel = (typeof CHANNELS)[number];

/** Half of a surrogate pair, left by a cell that was cut short, cannot be encoded. */
const encoded = (text: string): string => encodeURIComponent(text.replace(/\p{Cs}/gu, '\uFFFD'));

export function messageLinks(
  { mobile, mail }: Pick<Recipient, 'mobile' | 'mail'>,
  { subject, body }: Record<'subject' | 'body', string>,
): Partial<Record<Channel, string>> {
  const mailText = `subject=${encoded(subject)}&body=${encoded(body.replace(/\r?\n/g, '\r\n'))}`;
  return {
    ...(mobile && { sms: `sms:${mobile}?body=${encoded(body)}` }),
    ...(mobile?.startsWith('+') && { whatsApp: `https://wa.me/${mobile.slice(1)}?text=${encoded(body)}` }),
    ...(mail && { mail: `mailto:${mail.split('@').map(encoded).join('@')}?${mailText}` }),
  };
}
