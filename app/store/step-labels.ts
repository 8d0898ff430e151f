// The labels of the steps of history.
import type { Row, TableName } from '../../core/scenario/types.ts';
import { type AppMessages, appMessages } from '../i18n/messages.ts';
import { nameOf } from './rows.ts';

type History = AppMessages['history'];

function describeRows(table: TableName, rows: Row[]): string {
  const t = appMessages().history;
  const name = rows.length === 1 ? nameOf(rows[0]) : '';
  return name ? t.quoted({ name }) : t.rows[table]({ count: rows.length });
}

export function label(step: keyof History['steps']): string {
  return appMessages().history.steps[step];
}

export function rowsLabel(action: keyof History['actions'], table: TableName, rows: Row[]): string {
  return appMessages().history.actions[action]({ what: describeRows(table, rows) });
}

export function moveLabel(orders: Row[], route: string): string {
  return appMessages().history.moveTo({ what: describeRows('orders', orders), route });
}
