import { type Messages, sources } from '#messages/shared';
import { createPart, type Part } from '../../core/i18n/part.ts';

/** The few words that the app and the driver's page have in every language without loading it. */
export const sharedMessages: Part<Messages> = createPart(sources);
