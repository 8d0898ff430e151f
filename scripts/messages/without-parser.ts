import type { Alias } from 'vite';

/** The build has parsed every message, so bundles leave out the parser, which is most of intl-messageformat. */
export const WITHOUT_ICU_PARSER: Alias[] = [
  { find: /^@formatjs\/icu-messageformat-parser$/, replacement: '@formatjs/icu-messageformat-parser/no-parser.js' },
];
