import { type Language, language } from './language.ts';

export type Catalog<Messages> = Record<Language, Messages>;

/** A message is a string, or a function of its values. French must have the shape of English, or the build fails. */
export function defineMessages<Messages>(catalog: { en: Messages; fr: NoInfer<Messages> }): Catalog<Messages> {
  return catalog;
}

/** For code outside components. Components use `useMessages`, which follows a change of language. */
export function messagesOf<Messages>(catalog: Catalog<Messages>): Messages {
  return catalog[language.get()];
}

type Counter = (count: number, one: string, many?: string) => string;

function counter(code: Language): Counter {
  const rules = new Intl.PluralRules(code);
  const digits = new Intl.NumberFormat(code);
  return (count, one, many = `${one}s`) => `${digits.format(count)} ${rules.select(count) === 'one' ? one : many}`;
}

/** `countEn(1200, 'order')` is "1,200 orders". */
export const countEn: Counter = counter('en');
/** `countFr(0, 'commande')` is "0 commande". */
export const countFr: Counter = counter('fr');
