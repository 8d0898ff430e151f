import { type Messages, sources } from '#messages/core';
import { createPart, type Part } from './part.ts';

export { LANGUAGES, type Language } from './languages.ts';
export { type MessageValues, say } from './part.ts';

export type CoreMessages = Messages;

/** Faults, reasons, labels and headers: whatever the command and the workers say too. */
export const coreMessages: Part<CoreMessages> = createPart(sources);
