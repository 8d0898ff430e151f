// Faults in the words of the screen. One whose code is not known here gives its English message.
import { coreMessages, type Language } from '../i18n/index.ts';
import { causeOf, isKnownCode, placed } from './faults/causes.ts';
import { capitalised, shown } from './faults/wording.ts';
import { fieldOf, SETTINGS, TABLES } from './fields/index.ts';
import { modeFaultCause } from './modes/faults.ts';
import type { Fault } from './types.ts';

const FIELD_NAME = /\b(?:[A-Z][a-z]+(?:[A-Z][a-z]+)+\d?|[a-z]+(?:_[a-z]+)+)\b/g;

/** A cause names fields as a request spells them. What the user wrote, and a header that is suggested, stay as they are. */
function withLabels(cause: string, { table, values = {} }: Fault, language: Language): string {
  const { otherField: _, ...others } = values;
  const written = Object.values(others).join('\n');
  const tables = Object.values(TABLES);
  const named = [
    ...(table ? TABLES[table].fields : []),
    ...tables.flatMap(({ fields }) => fields),
    ...tables,
    ...SETTINGS,
  ];
  return cause.replace(FIELD_NAME, (name) => {
    const label = !written.includes(name) && named.find((known) => known.name === name)?.label[language];
    return label ? coreMessages.in(language).faultParts.label({ label }) : name;
  });
}

function knownCause(fault: Fault, language: Language): string | null {
  const { code, values = {} } = fault;
  const cause = isKnownCode(code) ? causeOf(code, values, language) : modeFaultCause(fault, language);
  return cause && withLabels(cause, fault, language);
}

function rowText({ table, rowNumber, rowName }: Fault, language: Language): string | undefined {
  if (!table) return undefined;
  const { namedRow, numberedRow } = coreMessages.in(language).faultParts;
  const row = TABLES[table].rowLabel[language];
  if (rowName) return namedRow({ row, name: shown(rowName) });
  return rowNumber ? numberedRow({ row, number: rowNumber }) : TABLES[table].label[language];
}

/** What is wrong, without where: for beside a cell. */
export function faultCause(fault: Fault, language: Language): string {
  return capitalised(knownCause(fault, language) ?? fault.message);
}

/** The whole fault, with the plain labels of its table and field. */
export function faultText(fault: Fault, language: Language): string {
  const cause = knownCause(fault, language);
  if (cause === null) return fault.message;
  const { table, field, values } = fault;
  const described = table ? fieldOf(table, field ?? '') : SETTINGS.find((setting) => setting.name === field);
  const column = described?.label[language] ?? (field === 'geometry' ? undefined : field);
  return placed([values?.file?.toString(), rowText(fault, language), column], cause, language);
}
