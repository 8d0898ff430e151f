// Common words of addresses and trades, given to deflate in advance. It is part of version 3 of the driver link: any
// change breaks every link that was sent.
const WORDS = [
  'Africa/|Australia/|Pacific/|Asia/|America/|Europe/|ulica |straat |laan |plein |gatan |vägen |Via |Viale |Piazza |Corso ',
  'Rua |Travessa |Praça |Estrada |Rodovia |São |Padaria |Mercado |Bäckerei |Metzgerei |Apotheke |Gasthaus |Getränke',
  'markt |Bahnhof|Haupt|Kirch|Schul|straße |strasse | Straße |str. |weg |platz |allee |gasse |damm |ring | GmbH|Paletten',
  'Boulangerie |Boucherie |Pharmacie |Épicerie |Brasserie |École |Maison |Impasse |Allée |Chemin |Route de |Place |Quai ',
  'Saint-|Général |Rue de la |Rue des |Rue du |rue |colis|palettes|Panadería |Carnicería |Farmacia |Supermercado |Tienda ',
  'Almacén |Restaurante |Carretera |Carrera |Camino |Paseo |Pasaje |Plaza |Bulevar |Doctor |General |San |Santa | de la ',
  ' de los | del |Calle |Avenida |cajas|palés|Bakery|Pharmacy|Market|Store|School|Church |Station |Park |High |Mill |North ',
  'South |East |West | Close| Court| Drive| Lane| Way| Road| Street|Suite |Unit |Flat | Ltd|Boulevard |Avenue |Hotel ',
  'Restaurant |Café |The |Depot|Dépôt|Customer |Client |Kunde |Order |Break |Van | pallets| boxes| parcels| kg',
];

export const DRIVER_DICTIONARY: Uint8Array = new TextEncoder().encode(WORDS.join('|').replaceAll('|', '\x1f'));
