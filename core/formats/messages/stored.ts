// The user's templates as they are kept on the device and in backups.
import * as v from 'valibot';
import type { Template } from './template.ts';

export const RANGE_MINUTES = [30, 60, 120] as const;

export interface StoredTemplates {
  format: 'tournee-message-templates';
  version: 1;
  /** The narrowest range that a customer is told. */
  rangeMinutes: number;
  /** By language, since dates and placeholders are in the language of the text. Only those that were edited. */
  templates: Record<string, Template>;
}

export const NO_TEMPLATES: StoredTemplates = {
  format: 'tournee-message-templates',
  version: 1,
  rangeMinutes: RANGE_MINUTES[0],
  templates: {},
};

const SCHEMA = v.object({
  format: v.literal(NO_TEMPLATES.format),
  version: v.literal(NO_TEMPLATES.version),
  rangeMinutes: v.picklist(RANGE_MINUTES),
  templates: v.record(v.string(), v.object({ subject: v.string(), body: v.string() })),
});

/** `null` for anything else, a later version included. */
export function readTemplates(stored: unknown): StoredTemplates | null {
  const read = v.safeParse(SCHEMA, stored);
  return read.success ? read.output : null;
}
