import { type Messages, sources } from '#messages/driver';
import { createPart } from '../../core/i18n/part.ts';
import { language } from '../i18n/language.ts';

const driver = createPart<Messages>(sources);

export function driverMessages(): Messages {
  return driver.in(language.get());
}
