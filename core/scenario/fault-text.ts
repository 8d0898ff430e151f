// Faults in the words of the screen. One whose code is not known here gives its English message.
import { coreMessages, type Language } from '../i18n/index.ts';
import { causeOf, isKnownCode, placed } from './faults/causes.ts';
import { capitalised, shown } from './faults/wording.ts';
import { fieldOf, SETTINGS, TABLES } from './fields/index.ts';
import { modeFaultCause } from './modes/faults.ts';
import type { Fault } from './types.ts';

function knownCause(fault: Fault, language: Language): string | null {
  return isKnownCode(fault.code) ? causeOf(fault.code, fault.values ?? {}, language) : modeFaultCause(fault, language);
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
