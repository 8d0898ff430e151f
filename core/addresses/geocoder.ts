import { metresBetween } from '../geo/distance.ts';
import type { LonLat } from '../geo/types.ts';
import type { Region } from '../roads/region/types.ts';
import { type Gazetteer, readGazetteer } from './gazetteer.ts';
import { type Finding, Search } from './search.ts';
import type { AddressMatch, AddressQuery, Candidate, Doubt, Geocoder } from './types.ts';

const NUMBER_FIRST_COUNTRIES = new Set('US CA GB IE FR LU MC AU NZ ZA IN SG PH MY TH VN MA DZ TN'.split(' '));
/** Findings closer together than this are one stop to a driver. */
const SAME_SPOT_METRES = 50;
const MAX_SURE_SPELLING = 1.95;
/** Where no house confirms the street, its name must do so alone. */
const MAX_UNCONFIRMED_SPELLING = 0.7;
const MIN_LEAD = 0.2;
const BETTER_WORDING = 0.58;
const MAX_ALTERNATIVES = 4;
const MAX_SUGGESTIONS = 8;
const SURE_CONFIDENCE = 0.8;
/** In a search box, ten kilometres from the middle of the map weigh about as much as a slip. */
const METRES_PER_COST = 16_000;

function textOf(query: AddressQuery): string {
  if (typeof query === 'string') return query;
  const { street, houseNumber = '', postcode = '', city = '' } = query;
  return `${street} ${houseNumber}, ${postcode} ${city}`;
}

function isRival(best: Finding, other: Finding): boolean {
  const isSameStreet = other.kind === 'street' && best.kind !== 'street' && other.street === best.street && !best.name;
  return !isSameStreet && metresBetween(best.point, other.point) > SAME_SPOT_METRES;
}

function doubtAbout([best, ...others]: Finding[]): Doubt | null {
  const rivals = others.filter((other) => isRival(best, other));
  const spellingLimit = best.kind === 'house' ? MAX_SURE_SPELLING : MAX_UNCONFIRMED_SPELLING;
  if (best.doubt === null && best.spelling > spellingLimit) return 'street-spelling';
  if (best.spelling > MAX_SURE_SPELLING || best.context.hasStrayWords) return 'street-spelling';
  if (best.doubt) return best.doubt;
  // The street that is spelt as typed may be the one meant, with a house that nobody has mapped.
  if (rivals.some((rival) => rival.wording <= best.wording - BETTER_WORDING)) return 'ambiguous';
  if (rivals.some((rival) => rival.cost < best.cost + MIN_LEAD + best.spelling / 4)) return 'ambiguous';
  return best.isElsewhere || best.context.hasUnknownWords ? 'other-town' : null;
}

function distinct(findings: Finding[], count: number): Finding[] {
  const kept: Finding[] = [];
  for (const finding of findings) {
    const isNew = (other: Finding): boolean => other.name !== finding.name || isRival(other, finding);
    if (kept.length < count && kept.every(isNew)) kept.push(finding);
  }
  return kept;
}

class RegionGeocoder implements Geocoder {
  private readonly gazetteer: Gazetteer;
  private readonly isNumberFirst: boolean;

  constructor(gazetteer: Gazetteer, country: string | null) {
    this.gazetteer = gazetteer;
    this.isNumberFirst = NUMBER_FIRST_COUNTRIES.has(country ?? '');
  }

  locate(query: AddressQuery): AddressMatch {
    const search = new Search(this.gazetteer, textOf(query), false);
    search.addStreets();
    if (!['house', 'interpolated'].includes(search.ranked[0]?.kind)) search.addSites();
    const findings = search.ranked;
    if (findings.length === 0) return { status: 'none', best: null, doubt: null, alternatives: [] };
    const doubt = doubtAbout(findings);
    if (!doubt) return { status: 'sure', best: this.candidate(findings[0], true), doubt, alternatives: [] };
    const [best, ...alternatives] = distinct(findings, 1 + MAX_ALTERNATIVES).map((finding) =>
      this.candidate(finding, false),
    );
    return { status: 'doubtful', best, doubt, alternatives };
  }

  suggest(text: string, near?: LonLat): Candidate[] {
    const search = new Search(this.gazetteer, text, true);
    search.addStreets();
    search.addSites();
    const rank = ({ cost, point }: Finding): number =>
      cost + (near ? Math.min(1, metresBetween(near, point) / METRES_PER_COST) : 0);
    const findings = search.ranked;
    findings.sort((first, second) => rank(first) - rank(second));
    return distinct(findings, MAX_SUGGESTIONS).map((finding) => this.candidate(finding, false));
  }

  private candidate({ name, street, houseNumber, city, point, kind, cost }: Finding, isSure: boolean): Candidate {
    const address = street && (this.isNumberFirst ? `${houseNumber} ${street}` : `${street} ${houseNumber}`).trim();
    const fit = Math.exp(-cost / 4);
    const confidence = isSure ? SURE_CONFIDENCE + (1 - SURE_CONFIDENCE) * fit : (SURE_CONFIDENCE - 0.1) * fit;
    return {
      label: [name, address, city === name ? '' : city].filter(Boolean).join(', '),
      point: [Number(point[0].toFixed(6)), Number(point[1].toFixed(6))],
      kind,
      confidence: Number(confidence.toFixed(2)),
    };
  }
}

/** Reads all of the region's addresses. Nothing leaves the device. */
export async function createGeocoder(region: Region): Promise<Geocoder> {
  return new RegionGeocoder(await readGazetteer(region), region.info.country);
}
