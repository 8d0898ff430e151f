import { type CoreMessages, coreMessages, type Language, say } from '../i18n/index.ts';

type Code = keyof CoreMessages['addressSources'];

/** As a plain value, which can leave a worker. */
export interface SourceFailure {
  code: Code;
  /** `source` is the name of the file or the host. */
  values: { source: string } & Record<string, string | number>;
}

export function sourceFailureText({ code, values }: SourceFailure, language: Language): string {
  return say(coreMessages.in(language).addressSources[code], values);
}

/** A file or a service that gave no addresses. The message says what happened and what to do. */
export class SourceError extends Error implements SourceFailure {
  override readonly name = 'SourceError';

  constructor(
    readonly code: Code,
    readonly values: SourceFailure['values'],
  ) {
    super(sourceFailureText({ code, values }, 'en'));
  }
}
