// The messages as one table, for a tool that sends many.
import { coreMessages, type Language } from '../../i18n/index.ts';
import { csvText } from '../export/csv.ts';
import type { Addressee } from './compose.ts';
import { fillTemplate, type Template } from './template.ts';

/** What the dispatcher should know before this message goes, or why it cannot go. */
export function warningsOf(addressee: Addressee, template: Template, language: Language): string[] {
  const t = coreMessages.in(language).customerMessages;
  const { mobile, mail, unusable, isOverdue, silentSince, range, values } = addressee;
  if (isOverdue) return [t.overdue];
  const { empty } = fillTemplate(template, values);
  return [
    !mobile && !mail && unusable.length === 0 && t.noContact,
    ...unusable.map((value) => t.unusable({ value })),
    silentSince !== null && t.unconfirmed({ time: silentSince }),
    range.mayMissWindow && t.mayMissWindow,
    empty.length > 0 && t.empty({ placeholders: empty.join(', ') }),
  ].filter((warning) => warning !== false);
}

/** Everyone is listed. One whose time has passed has no number, address or text, so that no tool sends to them. */
export function writeMailingFile(addressees: Addressee[], template: Template, language: Language): string {
  const { columns } = coreMessages.in(language).customerMessages;
  const names = ['name', 'mobile', 'mail', 'subject', 'message', 'date', 'from', 'to', 'route', 'warning'] as const;
  const rows = addressees.map((addressee) => {
    const { mobile, mail, words, values, isOverdue } = addressee;
    const { subject, body } = fillTemplate(template, values);
    const message = [mobile, mail, subject, body, words.date, words.from, words.to];
    const warning = warningsOf(addressee, template, language).join(' ');
    return [words.name, ...message.map((cell) => (isOverdue ? null : cell)), words.route, warning];
  });
  return csvText([names.map((name) => columns[name]), ...rows], { keepsPhones: true });
}
