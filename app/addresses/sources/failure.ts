import { SourceError, sourceFailureText } from '../../../core/addresses/source-error.ts';
import type { Language } from '../../../core/i18n/index.ts';
import { failureText } from '../../regions/failures.ts';

export function whyFailed(error: unknown, language: Language): string {
  return error instanceof SourceError ? sourceFailureText(error, language) : failureText(error);
}
