import { expect, it } from 'vitest';
import { messageLinks } from './links.ts';
import { recipientOf } from './recipient.ts';

const of = (attributes, country) => recipientOf({ attributes }, country);

it.each([
  ['099 123 456', 'UY', '+59899123456'],
  [99123456, 'UY', '+59899123456'],
  ['2901 1234 / 099 123 456', 'UY', '+59899123456'],
  ['Ana: 06.12.34.56.78 (matin)', 'FR', '+33612345678'],
  ['+49 (0)171 2345678', 'FR', '+491712345678'],
  ['0171/2345678', 'DE', '+491712345678'],
  ['0033 6 12 34 56 78', '', '+33612345678'],
  ['(212) 555-0123', 'US', '+12125550123'],
  ['099 123 456', '', '099123456'],
  ['01 42 68 53 00', 'FR', null],
  ['099 000', 'UY', null],
  ['*#06#', '', null],
])('finds the mobile number in %s in "%s"', (Phone, country, mobile) => {
  expect(of({ Phone }, country)).toEqual({ mobile, mail: null, unusable: mobile ? [] : [Phone] });
});

it.each([
  ['ana@example.org', 'ana@example.org'],
  ['Ana <ana@example.org>; bo@example.org', 'ana@example.org'],
  ['ana maria@example.org', null],
  ['ana@example.org?bcc=bo@example.org', null],
  ['none', null],
])('finds the mail address in %s', (Courriel, mail) => {
  expect(of({ Courriel }, 'FR').mail).toBe(mail);
});

it('keeps text as text in links', () => {
  const [subject, body] = ['A&cc=x', '50% #1 + a&body=b?\n<b>é😀'];
  const links = messageLinks({ mobile: '+59899123456', mail: 'a+b@example.org' }, { subject, body: `${body}\ud83d` });
  const [sms, whatsApp, mail] = Object.values(links).map((link) => new URL(link));
  expect([sms.pathname, ...sms.searchParams]).toEqual(['+59899123456', ['body', `${body}\uFFFD`]]);
  expect([whatsApp.pathname, ...whatsApp.searchParams]).toEqual(['/59899123456', ['text', `${body}\uFFFD`]]);
  expect(Object.fromEntries(mail.searchParams)).toEqual({ subject, body: `${body.replace('\n', '\r\n')}\uFFFD` });
  expect(Object.keys(messageLinks({ mobile: '099123456', mail: null }, { subject, body }))).toEqual(['sms']);
});
