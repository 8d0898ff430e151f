// In the package, scripts/request-types.ts spells this type out from the field tables, with every field and its help.
import type { SettingName } from '../core/scenario/fields/index.ts';
import type { TableName } from '../core/scenario/types.ts';

export type TypedRequest = Partial<Record<TableName | SettingName | 'travel_matrix', unknown>>;
