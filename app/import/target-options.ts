// What a column can be read as, in the user's words.
import { isNoteColumn, isPhoneColumn } from '../../core/customers/details.ts';
import { identityColumn } from '../../core/customers/match/identity.ts';
import { targetField } from '../../core/formats/import/headers.ts';
import { headerLoad } from '../../core/formats/import/loads/header.ts';
import { specialTargets } from '../../core/formats/import/special-columns.ts';
import type { SpecialTarget, Target } from '../../core/formats/import/types.ts';
import { coreMessages, type Language } from '../../core/i18n/index.ts';
import { TABLES } from '../../core/scenario/fields/index.ts';
import { dimensionNamed, UNNAMED } from '../../core/scenario/loads/dimensions.ts';
import { type LoadWording, loadLabel } from '../../core/scenario/loads/text.ts';
import type { TableName } from '../../core/scenario/types.ts';
import { appMessages } from '../i18n/messages.ts';
import type { Option } from '../ui/Select.tsx';

const USUAL_LOADS = ['weight', 'volume', 'pallets', 'parcels'];

export function targetLabel(table: TableName, target: Target, language: Language): string {
  const { field, dimension, load } = targetField(table, target) ?? {};
  if (!field) return appMessages(language).import.targets[target as SpecialTarget];
  if (dimension === undefined && !load) return field.label[language];
  const name = loadLabel(load ? dimensionNamed(load) : UNNAMED, dimension ?? 0, language);
  return coreMessages.in(language).loads.ofField({ field: field.label[language], load: name });
}

/** A field of amounts is offered for each load there is, for the usual ones, and for the one that the header names. */
export function targetOptions(
  table: TableName,
  header: string,
  chosen: Target,
  { dimensions, language }: LoadWording,
): Option[] {
  // "Customer no" does not count customers.
  const isAboutCustomer = identityColumn(header) || isPhoneColumn(header) || isNoteColumn(header);
  const named = isAboutCustomer ? undefined : headerLoad(table, header)?.name;
  const loads = [...dimensions.map(({ name }) => name), ...USUAL_LOADS, named].filter(Boolean);
  const fields = TABLES[table].fields
    .toSorted((a, b) => Number(b.common ?? false) - Number(a.common ?? false))
    .flatMap(({ name, type }) => [name, ...(type === 'amounts' ? loads.map((load) => `${name}:${load}`) : [])]);
  const targets = new Set(['own', 'ignore', ...specialTargets(table), ...fields, chosen]);
  return [...targets].map((value) => ({ value, label: targetLabel(table, value, language) }));
}
