// Which of Geofabrik's extracts holds a place. The paths are those of its index, download.geofabrik.de/index-v1.json.
// A country's extract is named after it in English, unless "=" gives the name. Codes below a country are GeoNames'.

const COUNTRIES: Record<string, string> = {
  europe:
    'AL AD AT BY BE BA=bosnia-herzegovina BG HR CY CZ=czech-republic DK EE FO FI FR GE DE GB=great-britain GR HU IS ' +
    'GG,JE=guernsey-jersey IE=ireland-and-northern-ireland IM IT,SM,VA=italy XK LV LI LT LU MK=macedonia MT MD MC ME ' +
    'NL NO PL PT RO RS SK SI ES SE CH TR=turkey UA',
  asia:
    'AF AM AZ BD BT KH CN,HK,MO=china TL=east-timor QA,AE,OM,BH,KW,SA=gcc-states IN ID IR IQ JP JO KZ KG LA LB MV MN ' +
    'IL,PS=israel-and-palestine MY,SG,BN=malaysia-singapore-brunei MM=myanmar NP KP PK PH KR LK SY TW TJ TH TM UZ VN YE',
  africa:
    'DZ AO BJ BW BF BI CM CV=cape-verde CF TD KM=comores CG=congo-brazzaville CD=congo-democratic-republic DJ EG GQ ' +
    'ER ET GA GH GN GW CI=ivory-coast KE LS LR LY MG MW ML MR MU MA MZ NA NE NG RW ST=sao-tome-and-principe ' +
    'SN,GM=senegal-and-gambia SC SL SO ZA SS SD SZ=swaziland TZ TG TN UG ZM ZW',
  'north-america': 'CA GL MX US=us PR=us/puerto-rico VI=us/us-virgin-islands',
  'central-america': 'BS BZ CR CU SV GT HT,DO=haiti-and-domrep HN JM NI PA',
  'south-america': 'AR BO BR CL CO EC PY PE SR UY VE',
  'australia-oceania': 'AU CK FJ KI MH FM NR NC NZ NU PW PG PF=polynesie-francaise WS SB TO TV VU',
  'europe/france': 'GP GF=guyane MQ YT RE=reunion',
  '': 'RU GY=south-america TT,BB,LC,VC,GD,AG,DM,KN,AW,CW,KY=central-america',
};

/** By state, or in France by department. */
const PARTS: Record<string, string> = {
  DE:
    '01=baden-wuerttemberg 02=bayern 03=bremen 04=hamburg 05=hessen 06=niedersachsen 07=nordrhein-westfalen ' +
    '08=rheinland-pfalz 09=saarland 10=schleswig-holstein 11,16=brandenburg 12=mecklenburg-vorpommern 13=sachsen ' +
    '14=sachsen-anhalt 15=thueringen',
  ES:
    '51=andalucia 52=aragon 34=asturias 39=cantabria 54=castilla-la-mancha 55=castilla-y-leon 56=cataluna CE=ceuta ' +
    '57=extremadura 58=galicia 07=islas-baleares 27=la-rioja 29=madrid ML=melilla 31=murcia 32=navarra ' +
    '59=pais-vasco 60=valencia 53=/africa/canary-islands',
  FR:
    '67,68=alsace 24,33,40,47,64=aquitaine 03,15,43,63=auvergne 14,50,61=basse-normandie 21,58,71,89=bourgogne ' +
    '22,29,35,56=bretagne 18,28,36,37,41,45=centre 08,10,51,52=champagne-ardenne 2A,2B=corse ' +
    '25,39,70,90=franche-comte 27,76=haute-normandie 75,77,78,91,92,93,94,95=ile-de-france ' +
    '11,30,34,48,66=languedoc-roussillon 19,23,87=limousin 54,55,57,88=lorraine 59,62=nord-pas-de-calais ' +
    '09,12,31,32,46,65,81,82=midi-pyrenees 44,49,53,72,85=pays-de-la-loire 02,60,80=picardie ' +
    '16,17,79,86=poitou-charentes 04,05,06,13,83,84=provence-alpes-cote-d-azur 01,07,26,38,42,69,73,74=rhone-alpes',
  GB: 'ENG=england SCT=scotland WLS=wales NIR=/europe/ireland-and-northern-ireland',
  IT: '12,19,09,08=nord-ovest 20,17,06,05=nord-est 16,18,10,07=centro 01,11,04,13,02,03=sud 15,14=isole',
  NL:
    '01=drenthe 16=flevoland 02=friesland 03=gelderland 04=groningen 05=limburg 06=noord-brabant 07=noord-holland ' +
    '15=overijssel 09=utrecht 10=zeeland 11=zuid-holland',
  PL:
    '72=dolnoslaskie 73=kujawsko-pomorskie 74=lodzkie 75=lubelskie 76=lubuskie 77=malopolskie 78=mazowieckie ' +
    '79=opolskie 80=podkarpackie 81=podlaskie 82=pomorskie 83=slaskie 84=swietokrzyskie 85=warminsko-mazurskie ' +
    '86=wielkopolskie 87=zachodniopomorskie',
};
const NAMED_AFTER_STATES = ['US', 'CA'];

const slug = (name: string): string => name.toLowerCase().replaceAll(' ', '-');
const inEnglish = new Intl.DisplayNames('en', { type: 'region' });

function entriesOf(list: string): [code: string, name: string][] {
  return list.split(' ').flatMap((entry) => {
    const [codes, name] = entry.split('=');
    return codes.split(',').map((code): [string, string] => [code, name ?? slug(inEnglish.of(code) ?? '')]);
  });
}

const countries = new Map(
  Object.entries(COUNTRIES).flatMap(([parent, list]) =>
    entriesOf(list).map(([code, name]) => [code, parent ? `${parent}/${name}` : name]),
  ),
);
const parts = new Map(Object.entries(PARTS).map(([country, list]) => [country, new Map(entriesOf(list))]));

/** Empty where none is known. */
export function extractOf(country: string, state: { code: string; name: string }, countyCode: string): string {
  const whole = countries.get(country) ?? '';
  const part = NAMED_AFTER_STATES.includes(country)
    ? slug(state.name)
    : parts.get(country)?.get(country === 'FR' ? countyCode : state.code);
  if (!part) return whole;
  return part.startsWith('/') ? part.slice(1) : `${whole}/${part}`;
}
