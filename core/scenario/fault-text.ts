// Faults in the words of the screen. One whose code is not known here gives its English message.

import { CAUSES } from './faults/index.ts';
import { capitalised, en, fr, sentence, type Wording } from './faults/wording.ts';
import { fieldOf, type Language, SETTINGS, TABLES } from './fields/index.ts';
import { modeFaultCause } from './modes/faults.ts';
import type { Fault } from './types.ts';

const WORDINGS = new Map<string, Wording>(Object.entries(CAUSES));

function causeOf(fault: Fault, language: Language): string | null {
  return WORDINGS.get(fault.code)?.[language](fault.values ?? {}) ?? modeFaultCause(fault, language);
}

/** What is wrong, without where: for beside a cell. */
export function faultCause(fault: Fault, language: Language): string {
  return capitalised(causeOf(fault, language) ?? fault.message);
}

/** The whole fault, with the plain labels of its table and field. */
export function faultText(fault: Fault, language: Language): string {
  const cause = causeOf(fault, language);
  if (cause === null) return fault.message;
  const { table, rowNumber, rowName, field, values } = fault;
  const described = table ? fieldOf(table, field ?? '') : SETTINGS.find((setting) => setting.name === field);
  const which = rowName ? { en, fr }[language](rowName) : rowNumber;
  const row = table && (which ? `${TABLES[table].rowLabel[language]} ${which}` : TABLES[table].label[language]);
  const column = described?.label[language] ?? (field === 'geometry' ? undefined : field);
  return sentence([values?.file?.toString(), row, column], language === 'fr' ? '\u00a0: ' : ': ', cause);
}
