// The labels of the steps of history.
import type { Row, TableName } from '../../core/scenario/types.ts';
import { countEn, countFr, defineMessages, messagesOf } from '../i18n/messages.ts';
import { nameOf } from './rows.ts';

type Noun = [one: string, many?: string];

const messages = defineMessages({
  en: {
    count: countEn,
    quote: (name: string) => `“${name}”`,
    moveTo: (what: string, route: string) => `Move ${what} to ${route}`,
    steps: { afresh: 'Solve', improve: 'Improve the plan', insert: 'Fit in new orders', setting: 'Change a setting' },
    verbs: {
      add: 'Add',
      change: 'Edit',
      move: 'Move',
      delete: 'Delete',
      unassign: 'Unassign',
      lock: 'Lock',
      unlock: 'Unlock',
    },
    nouns: {
      orders: ['order'],
      depots: ['depot'],
      routes: ['route'],
      breaks: ['break'],
      route_renewals: ['reload'],
      order_pairs: ['pair'],
      route_zones: ['zone'],
      point_barriers: ['barrier'],
      line_barriers: ['barrier'],
      polygon_barriers: ['barrier'],
    } as Record<TableName, Noun>,
  },
  fr: {
    count: countFr,
    quote: (name) => `« ${name} »`,
    moveTo: (what, route) => `Déplacer ${what} vers ${route}`,
    steps: {
      afresh: 'Optimiser',
      improve: 'Améliorer le plan',
      insert: 'Insérer les nouvelles commandes',
      setting: 'Modifier un réglage',
    },
    verbs: {
      add: 'Ajouter',
      change: 'Modifier',
      move: 'Déplacer',
      delete: 'Supprimer',
      unassign: 'Désaffecter',
      lock: 'Verrouiller',
      unlock: 'Déverrouiller',
    },
    nouns: {
      orders: ['commande'],
      depots: ['dépôt'],
      routes: ['tournée'],
      breaks: ['pause'],
      route_renewals: ['rechargement'],
      order_pairs: ['paire'],
      route_zones: ['zone'],
      point_barriers: ['obstacle'],
      line_barriers: ['obstacle'],
      polygon_barriers: ['obstacle'],
    },
  },
});

function describeRows(table: TableName, rows: Row[]): string {
  const { count, quote, nouns } = messagesOf(messages);
  const name = rows.length === 1 ? nameOf(rows[0]) : '';
  return name ? quote(name) : count(rows.length, ...nouns[table]);
}

export function label(step: keyof typeof messages.en.steps): string {
  return messagesOf(messages).steps[step];
}

export function rowsLabel(verb: keyof typeof messages.en.verbs, table: TableName, rows: Row[]): string {
  return `${messagesOf(messages).verbs[verb]} ${describeRows(table, rows)}`;
}

export function moveLabel(orders: Row[], routeName: string): string {
  return messagesOf(messages).moveTo(describeRows('orders', orders), routeName);
}
