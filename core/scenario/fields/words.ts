// Gives fields their words from the catalogues: `core.labels.fields`, `core.labels.choices` and `core.help.fields`.
// Each is looked up under the field's table (or `settings`), and then under `shared`.
import { coreMessages } from '../../i18n/index.ts';
import { labelOf } from '../../i18n/labels.ts';
import type { TableName } from '../types.ts';
import type { Field, FieldDefinition } from './types.ts';

type Owner = TableName | 'settings';
type ByOwner<Entry> = Partial<Record<Owner | 'shared', Partial<Record<string, Entry>>>>;

function found(text: string | undefined, what: string): string {
  if (text === undefined) throw new Error(`The catalogues have no ${what}.`);
  return text;
}

function fieldText(texts: ByOwner<string>, owner: Owner, name: string): string {
  return found(texts[owner]?.[name] ?? texts.shared?.[name], `label or help for ${owner}.${name}`);
}

function choiceText(texts: ByOwner<Record<string, string>>, owner: Owner, name: string, value: string): string {
  return found(texts[owner]?.[name]?.[value] ?? texts.shared?.[name]?.[value], `label for ${owner}.${name}.${value}`);
}

export function withWords(owner: Owner, name: string, { choices, ...definition }: FieldDefinition): Field {
  const field: Field = {
    name,
    ...definition,
    label: labelOf(({ fields }) => fieldText(fields, owner, name)),
    help: (language) => fieldText(coreMessages.in(language).help.fields, owner, name),
  };
  if (!choices) return field;
  const labelled = choices.map((choice) => ({
    ...choice,
    label: labelOf((labels) => choiceText(labels.choices, owner, name, String(choice.value))),
  }));
  return { ...field, choices: labelled };
}
