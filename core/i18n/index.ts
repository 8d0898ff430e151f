import { type Messages, sources } from '#messages/core';
import { createPart, type MessageValues, type Part } from './part.ts';

export { isLanguage, LANGUAGES, type Language } from './languages.ts';
export type { MessageValues } from './part.ts';

export type CoreMessages = Messages;

/** Faults, reasons, labels and headers: whatever the command and the workers say too. */
export const coreMessages: Part<CoreMessages> = createPart(sources);

/** For a message chosen by a code, whose values the compiler cannot match to it. A missing value throws. */
export function say(message: string | ((values: never) => string), values: MessageValues = {}): string {
  return typeof message === 'string' ? message : message(values as never);
}
