// A scenario does not know its country, but a time zone mostly tells it. Only those whose holidays are known are here.

const CITIES: Record<string, string> = {
  AT: 'Vienna',
  AU: 'Sydney Melbourne Brisbane Adelaide Perth Darwin Hobart',
  BE: 'Brussels',
  BR: 'Sao_Paulo Bahia Fortaleza Recife Belem Manaus Maceio Cuiaba Campo_Grande',
  CA: 'Toronto Vancouver Edmonton Winnipeg Halifax Regina Moncton St_Johns',
  CH: 'Zurich',
  CZ: 'Prague',
  DE: 'Berlin Busingen',
  DK: 'Copenhagen',
  ES: 'Madrid Canary Ceuta',
  FI: 'Helsinki',
  FR: 'Paris',
  GB: 'London',
  IE: 'Dublin',
  IT: 'Rome',
  LI: 'Vaduz',
  LU: 'Luxembourg',
  MX: 'Mexico_City Monterrey Merida Cancun Tijuana Chihuahua Hermosillo Mazatlan',
  NL: 'Amsterdam',
  NO: 'Oslo',
  PL: 'Warsaw',
  PT: 'Lisbon Madeira Azores',
  SE: 'Stockholm',
  US: 'New_York Chicago Denver Los_Angeles Phoenix Detroit Indianapolis Louisville Boise Anchorage Honolulu',
  UY: 'Montevideo',
};

export function countryOfZone(timeZone: string): string | null {
  const city = timeZone.slice(timeZone.lastIndexOf('/') + 1);
  return Object.keys(CITIES).find((country) => CITIES[country].split(' ').includes(city)) ?? null;
}
