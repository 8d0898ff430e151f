import { say } from '../../core/i18n/index.ts';
import { RegionError } from '../../core/roads/region/errors.ts';
import { MAX_NODES, MAX_PACKED_EXTRACT_MB, MAX_XML_EXTRACT_MB } from '../../core/roads/region/limits.ts';
import { appMessages } from '../i18n/messages.ts';

const LIMITS = { packed: MAX_PACKED_EXTRACT_MB, xml: MAX_XML_EXTRACT_MB, millionNodes: MAX_NODES / 1e6 };

export function failureText(error: unknown): string {
  const t = appMessages().regions;
  if (error instanceof RegionError) {
    return say(t.failures[error.code], { ...LIMITS, file: error.fileName || t.someFile, detail: error.detail });
  }
  return t.otherFailure({ detail: error instanceof Error ? error.message : String(error) });
}
