// Turns the catalogues into `#messages/PART`: parsed, so that no page needs the ICU parser, and typed from the English.
import { mkdirSync, writeFileSync } from 'node:fs';
import { TYPE } from '@formatjs/icu-messageformat-parser';
import { LANGUAGES } from '../core/i18n/languages.ts';
import type { ParsedMessages } from '../core/i18n/part.ts';
import { type ArgumentKind, argumentsOf, type Catalogue, parseMessage, readCatalogue } from './messages/catalogue.ts';
import { firstWords } from './messages/first-words.ts';

const OUT = 'build/messages';
/** These groups of `core` are parts of their own, since they are needed in every language at once. */
const CORE_GROUPS = ['labels', 'modeFaults'];
/** These carry their few words in every language, so that a driver needs no signal to change it. */
const WHOLE_PARTS = ['driver', 'shared', ...CORE_GROUPS];
const TYPES: Record<ArgumentKind, string> = {
  text: 'string | number',
  choice: 'string | number | boolean',
  number: 'number',
};

/** A message that is not translated yet stays English here, and fails the catalogues' test. */
function parsed(english: Catalogue, translated: Catalogue | string | undefined): ParsedMessages {
  return Object.fromEntries(
    Object.entries(english).map(([key, original]) => {
      const entry = typeof translated === 'object' ? translated[key] : undefined;
      if (typeof original !== 'string') return [key, parsed(original, entry)];
      const elements = parseMessage(typeof entry === 'string' ? entry : original);
      if (argumentsOf(parseMessage(original)).size > 0) return [key, elements];
      return [key, elements.map((element) => (element.type === TYPE.literal ? element.value : '')).join('')];
    }),
  );
}

function typeOf(entry: Catalogue | string): string {
  if (typeof entry !== 'string') {
    const members = Object.entries(entry).map(([key, inner]) => `readonly ${JSON.stringify(key)}: ${typeOf(inner)};\n`);
    return `{\n${members.join('')}}`;
  }
  const values = [...argumentsOf(parseMessage(entry))].map(([name, kind]) => `${name}: ${TYPES[kind]}`);
  return values.length > 0 ? `(values: { ${values.join('; ')} }) => string` : 'string';
}

function partsOf(language: string): Catalogue {
  const { core = {}, ...others } = readCatalogue(language);
  const groups = Object.entries(core);
  return {
    ...others,
    first: firstWords(others.app as Catalogue),
    ...Object.fromEntries(groups.filter(([name]) => CORE_GROUPS.includes(name))),
    core: Object.fromEntries(groups.filter(([name]) => !CORE_GROUPS.includes(name))),
  };
}

function writePart(part: string, english: Catalogue): void {
  const sources = LANGUAGES.map((language) => {
    const messages = JSON.stringify(parsed(english, partsOf(language)[part]));
    if (language === 'en' || WHOLE_PARTS.includes(part)) return `"${language}": ${messages}`;
    writeFileSync(`${OUT}/${part}.${language}.js`, `export default ${messages};\n`);
    return `"${language}": () => import('./${part}.${language}.js')`;
  });
  writeFileSync(`${OUT}/${part}.js`, `export const sources = {\n${sources.join(',\n')},\n};\n`);
  const declarations = [
    `export interface Messages ${typeOf(english)}`,
    `export declare const sources: Record<${LANGUAGES.map((language) => `'${language}'`).join(' | ')}, {}>;`,
  ];
  writeFileSync(`${OUT}/${part}.d.ts`, `${declarations.join('\n')}\n`);
}

/** In a page even the English of `app` waits until the first map is drawn. See `imports` in package.json. */
function writeAppOnDemand(): void {
  const english = "import('./app.js').then(({ sources }) => ({ default: sources.en }))";
  const sources = LANGUAGES.map(
    (language) => `"${language}": () => ${language === 'en' ? english : `import('./app.${language}.js')`}`,
  );
  writeFileSync(`${OUT}/app.on-demand.js`, `export const sources = {\n${sources.join(',\n')},\n};\n`);
}

mkdirSync(OUT, { recursive: true });
for (const [part, english] of Object.entries(partsOf('en'))) writePart(part, english as Catalogue);
writeAppOnDemand();
