// The words by which headers tell the two ends of a ride apart.
import { anyOf, exactly, spaced } from '../folded.ts';
import { partBeside } from './header-parts.ts';

const side = (words: string, stems: string): RegExp => new RegExp(`\\b(?:${words}\\b|${stems})`);
export const PICKUP = side(
  anyOf(
    'pick ?up, pu, collection, collect, origin, orig, source, sender, shipper, enlevement, ramassage, collecte, prise en charge',
    'depart, origine, expediteur, recogida, retiro, origen, remitente, abholung, absender, coleta, recolha, origem, embarque',
    'ritiro, partenza, mittente, ophalen, herkomst',
  ),
  'abhol|ophaal|vertrek',
);
export const DROP_OFF = side(
  anyOf(
    'drop ?off, drop, delivery, deliver, destination, dest, receiver, recipient, consignee, livraison, depose, arrivee',
    'destinataire, entrega, destino, destinatario, lieferung, zustellung, empfanger, desembarque, consegna, destinazione, arrivo',
    'levering, aflevering, bestemming',
  ),
  'liefer|zustell|ziel|aflever|bezorg',
);
/** These also bound windows, so they count only beside a place. */
export const FROM = /^(?:from|start|von|de|desde|da|van)\b|\b(?:from|start|von)$|^start/;
export const TO = /^(?:to|end|do|nach|a|vers|hasta|para|naar)\b|\b(?:to|end|nach)$|^(?:end|eind)/;
export const PERSON = exactly(
  'sender, shipper, receiver, recipient, consignee, expediteur, destinataire, remitente, destinatario, absender, empfanger, mittente',
);
export const APPOINTMENT = exactly(
  '(?:appointment|appt)(?: time)?, (?:heure (?:de |du )?)?(?:rdv|rendez vous), (?:hora (?:de )?(?:la )?)?cita, termin, appuntamento, afspraak',
);
export const MAX_RIDE =
  /^(?:max|maximum|maximale?) (?:ride|transit|trip|on board|in vehicle|fahrzeit|fahrtdauer|ritduur|reistijd)|^(?:duree|temps|tiempo|duracion|tempo|durata) (?=.*\b(?:max|mass))(?=.*\b(?:trajet|transit|viaje|transito|viagem|viaggio))/;
/** With no end named, these are the pickup's. */
export const READY = exactly(
  '(?:ready|available)(?: at| from| time)?, (?:requested |booking )?time, earliest, pret a, heure, hora, listo, bereit ab, uhrzeit, ora, tijd',
);
const IN_FULL: Record<string, string | undefined> = {
  pu: 'pickup',
  do: 'drop-off',
  abhol: 'abholung',
  liefer: 'lieferung',
  zustell: 'zustellung',
  ophaal: 'ophalen',
  aflever: 'afleveren',
  bezorg: 'bezorgen',
};

/** The sheet's own word for one end of a ride, so that its stops are named in the user's language. */
export function sideWord(header: string, isPickup: boolean): string {
  const [words, short] = isPickup ? [PICKUP, FROM] : [DROP_OFF, TO];
  const word = (partBeside(header, words) ?? partBeside(header, short))?.word;
  const spelt = header
    .toLowerCase()
    .split(/[^\p{L}-]+/u)
    .find((each) => spaced(each) === word);
  return IN_FULL[word ?? ''] ?? spelt ?? word ?? (isPickup ? 'A' : 'B');
}
