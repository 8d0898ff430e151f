// The column that says what each row is: a depot, a pickup or a delivery.
import type { Cell } from '../../../scenario/types.ts';
import { anyOf, exactly, folded, spaced } from '../folded.ts';
import type { Sheet } from '../types.ts';
import { NO, YES } from './ticks.ts';

export type RowKind = 'depot' | 'start' | 'end' | 'pickup' | 'delivery';

export const DEPOT = anyOf(
  'depot, warehouse, hub, home base, base, entrepot, deposito, almacen, bodega, lager, betriebshof',
  'armazem, magazzino, magazijn, depo',
);
export const DEPOT_WORD = exactly(DEPOT);

const KINDS: [RowKind, RegExp][] = [
  ['depot', exactly(DEPOT, 'start ?[/&+-] ?end, start and end')],
  [
    'start',
    exactly(
      `(?:start|origin)(?: point| location| ${DEPOT})?, ${DEPOT} start, depart, inicio, salida, partida, partenza, vertrek`,
    ),
  ],
  [
    'end',
    exactly(
      `(?:end|finish)(?: point| location| ${DEPOT})?, ${DEPOT} end, arrivee, fin, llegada, ende, ziel, fim, chegada, arrivo, einde`,
    ),
  ],
  [
    'pickup',
    exactly(
      'pick[ -]?up, collection, collect, enlevement, collecte, ramassage, recogida, retiro, abholung, coleta, recolha, ritiro, ophalen, afhalen',
    ),
  ],
  [
    'delivery',
    exactly(
      'delivery, deliver, drop[ -]?off, drop, livraison, entrega, lieferung, zustellung, consegna, levering, bezorging, bezorgen',
    ),
  ],
];
const IS_DEPOT = exactly(`(?:is|est|es|ist|e) ?(?:a |the |un )?(?:${DEPOT}|start)`, `${DEPOT} flag`);
const OF_ROW =
  '(?:stop|row|location|node|point|task|job|order|service|visit|site|record|arret|parada|punto|ponto|fermata|stopp|auftrags|adres)';
const TYPE =
  '(?:type|kind|role|category|activity|action|operation|tipo|categorie|categoria|typ|art|rolle|kategorie|soort)';
const KIND_HEADER = exactly(`(?:${OF_ROW} ?)?${TYPE}`, `${TYPE} (?:(?:of|de|d|di) )?${OF_ROW}`);

export function kindOf(cell: Cell | undefined): RowKind | undefined {
  const text = folded(
    String(cell ?? '')
      .slice(0, 40)
      .replaceAll('_', ' '),
  );
  return YES.test(text) ? 'depot' : KINDS.find(([, words]) => words.test(text))?.[0];
}

export function kindColumn({ headers, rows }: Sheet): number | undefined {
  const column = headers.map(spaced).findIndex((header, at) => {
    const isFlag = IS_DEPOT.test(header) || DEPOT_WORD.test(header);
    if (!isFlag && !KIND_HEADER.test(header)) return false;
    const texts = rows.map(({ cells }) => folded(String(cells[at] ?? '').slice(0, 40)));
    const distinct = [...new Set(texts)];
    // Under "Depot", a 1 in most rows is the number of the depot that serves them.
    const marked = isFlag ? texts.filter((text) => !NO.test(text)) : [];
    if (isFlag)
      return (
        marked.length > 0 &&
        (IS_DEPOT.test(header) || marked.length * 2 <= texts.length) &&
        marked.every((text) => kindOf(text) === 'depot')
      );
    return (
      !distinct.some((text) => YES.test(text)) && distinct.some((text) => (kindOf(text) ?? 'delivery') !== 'delivery')
    );
  });
  return column < 0 ? undefined : column;
}
