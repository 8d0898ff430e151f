// The names of loads. The usual ones are known in seven languages; any other is the user's own.
import { looseKey } from '../names.ts';

/** In the order that a list of numbers is taken to have. */
const SPELLINGS = {
  weight: 'weight wt wgt mass payload poids peso pesos gewicht masse nutzlast portata laadvermogen',
  volume: 'volume vol volumen cube cubes cubage cubagem cubicaje inhoud',
  pallets:
    'pallet plt plts pal skid palette paletten pale palet palete europallet europaletten bancale bancali pedane tarima stellplatze',
  parcels:
    'parcel package pkg colis bulto paquete paket pakete packstucke pacote volumes collo colli pacchi pakket pakketten',
  boxes: 'box boxes carton ctn case caja karton caixa cx scatola cxs scatole cartoni doos dozen',
  crates: 'crate caisse cajon cajones kiste kisten engradado cassa casse cassette krat kratten',
  bags: 'bag sack sac bolsa saco sacke sacchi sacco zak zakken',
  seats:
    'seat passenger pax people persons rider place passager personnes plaza asiento pasajero personas sitze sitzplatz sitzplatze fahrgaste personen lugares assento passageiro posti passeggeri zitplaatsen passagiers',
  pieces: 'piece pcs item units unites pieza unidades stuck stk pecas pezzi stuks',
  floor: 'floor loadingmetres loadingmeters lademeter laadmeter metresdeplancher metrosdecarga',
};

export type KnownLoad = keyof typeof SPELLINGS;

export const KNOWN_LOADS = Object.keys(SPELLINGS) as KnownLoad[];

const BY_SPELLING = new Map(
  KNOWN_LOADS.flatMap((name) => SPELLINGS[name].split(' ').map((spelling) => [spelling, name] as const)),
);

export function knownLoad(text: string): KnownLoad | undefined {
  const key = looseKey(text);
  return BY_SPELLING.get(key) ?? BY_SPELLING.get(key.replace(/s$/, ''));
}

/** Equal for two names of one load: "Poids" and "weight", "Keg" and "kegs". */
export function loadKey(name: string): string {
  return knownLoad(name) ?? looseKey(name).replace(/(?<=...)(ies|y|es|e|s)$/, '');
}
