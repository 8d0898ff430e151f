// The column that says a row is not to be planned: a cancelled or delivered order, a vehicle that is off the road.
import type { Cell } from '../../../scenario/types.ts';
import { anyOf, exactly, spaced } from '../folded.ts';
import type { Sheet } from '../types.ts';
import { NO, YES } from './ticks.ts';

const GONE = anyOf(
  'cancell?ed, void(?:ed)?, deleted, on hold, inactive, disabled, unavailable, not available, not active',
  'annulee?, supprimee?, inactif, indisponible, (?:cancel|anul|elimin)ad[oa], inactiv[oa], no disponible',
  'storniert, abgesagt, geloscht, inaktiv, nicht verfugbar, inativ[oa], indisponivel',
  '(?:annull|cancell)at[oa], inattiv[oa], non disponibile, geannuleerd, vervallen, inactief, niet beschikbaar',
);
const DONE = anyOf(
  'delivered, completed, done, livree?, terminee?, entregad[oa], completad[oa], (?:aus)?geliefert, zugestellt, erledigt',
  'entregue, concluid[oa], consegnat[oa], completat[oa], (?:af)?geleverd, bezorgd, voltooid',
);
const OFF_THE_ROAD = anyOf(
  '(?:in |under )?(?:maintenance|repair), out of service, broken(?: down)?, sold, retired, en panne, hors service, en maintenance',
  '(?:en )?(?:mantenimiento|taller|reparacion), averiad[oa], fuera de servicio, (?:in )?(?:wartung|werkstatt|reparatur), defekt, ausser betrieb',
  '(?:em )?manutencao, (?:in )?manutenzione, guasto, fuori servizio, (?:in )?onderhoud, defect, buiten dienst',
);
const IS = '(?:is |est |es |ist )?';
const OUT = { orders: exactly(`${IS}(?:${GONE}|${DONE})`), routes: exactly(`${IS}(?:${GONE}|${OFF_THE_ROAD})`) };

/** Not the status of a payment or of an address. */
const WHOSE = anyOf(
  'order, delivery, stop, job, shipment, vehicle, truck, driver, commande, livraison, vehicule, pedido, entrega, envio, vehiculo',
  'auftrags?, bestell, liefer, fahrzeug, encomenda, veiculo, ordine, consegna, veicolo, bestel, bezorg, voertuig',
);
const STATUS = '(?:status|state|statut|etat|estado|estatus|situacion|zustand|situacao|stato|toestand)';
const STATUS_HEADER = exactly(
  `(?:${WHOSE} ?)?${STATUS}`,
  `${STATUS} (?:(?:of|de|du|de la|del|do|da|di|della|dell) )?${WHOSE}`,
);
const ACTIVE = anyOf(
  'active, available, availability, enabled, in service, actif, disponible, disponibilite, activ[oa], disponibilidad',
  'aktiv, verfugbar, einsatzbereit, ativ[oa], disponivel, disponibilidade, attiv[oa], disponibile, actief, beschikbaar',
);
const ACTIVE_HEADER = exactly(`(?:${WHOSE} )?${IS}${ACTIVE}`);

type Side = keyof typeof OUT;

/** Tells the cells of a column that take their row out of the plan. */
export function inactiveTest(table: Side, { headers, rows }: Sheet, column: number): (cell: Cell) => boolean {
  const header = spaced(headers[column]);
  const written = [...new Set(rows.map(({ cells }) => String(cells[column] ?? '')))];
  const texts = written.map((text) => spaced(text) || text.trim());
  // Among other numbers, 0 and 1 are codes or counts.
  const areTicks = !STATUS_HEADER.test(header) && texts.every((text) => !/\d/.test(text) || /^[01]$/.test(text));
  const isOut = (text: string): boolean =>
    OUT[table].test(text) ||
    (areTicks && text !== '' && text !== '-' && (OUT[table].test(header) ? YES : NO).test(text));
  const out = new Set(written.filter((_, at) => isOut(texts[at])));
  return (cell) => out.has(String(cell ?? ''));
}

export function statusColumn(table: Side, sheet: Sheet): number | undefined {
  const column = sheet.headers.map(spaced).findIndex((header, at) => {
    if (![STATUS_HEADER, ACTIVE_HEADER, OUT[table]].some((words) => words.test(header))) return false;
    const isInactive = inactiveTest(table, sheet, at);
    return sheet.rows.some(({ cells }) => isInactive(cells[at]));
  });
  return column < 0 ? undefined : column;
}
