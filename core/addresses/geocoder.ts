import { metresBetween } from '../geo/distance.ts';
import type { LonLat } from '../geo/types.ts';
import type { Region } from '../roads/region/types.ts';
import { Corners } from './corners.ts';
import { putsNumberFirst } from './countries.ts';
import type { Finding } from './finding.ts';
import { type Gazetteer, readGazetteer } from './gazetteer.ts';
import { withCentre } from './postcode-centres.ts';
import { cornerReadingsOf, tokensOf } from './readings.ts';
import { Search } from './search.ts';
import { type AddressMatch, type AddressQuery, type Candidate, type Geocoder, NO_MATCH } from './types.ts';
import { doubtAbout, isOnRightStreet, isRival, likeliestFirst } from './verdict.ts';

const MAX_ALTERNATIVES = 4;
const MAX_SUGGESTIONS = 8;
const SURE_CONFIDENCE = 0.8;
/** In a search box, ten kilometres from the middle of the map weigh about as much as a slip. */
const METRES_PER_COST = 16_000;

function distinct(findings: Finding[], count: number): Finding[] {
  const kept: Finding[] = [];
  for (const finding of findings) {
    const isNew = (other: Finding): boolean => other.name !== finding.name || isRival(other, finding);
    if (kept.length < count && kept.every(isNew)) kept.push(finding);
  }
  return kept;
}

class RegionGeocoder implements Geocoder {
  private readonly isNumberFirst: boolean;
  private corners: Promise<Corners> | undefined;

  constructor(
    private readonly region: Region,
    private readonly gazetteer: Gazetteer,
  ) {
    this.isNumberFirst = putsNumberFirst(region.info.country);
  }

  async locate(query: AddressQuery): Promise<AddressMatch> {
    const match = await this.locateByName(query);
    const centre = match.status === 'sure' ? undefined : this.gazetteer.postcodes.centres.namedIn(query);
    return centre ? withCentre(match, centre, this.gazetteer.towns.nearest(centre.point)) : match;
  }

  private async locateByName(query: AddressQuery): Promise<AddressMatch> {
    const findings = await this.find(query, false);
    if (findings.length === 0) return NO_MATCH;
    const doubt = doubtAbout(findings);
    if (!doubt) return { status: 'sure', best: this.candidate(findings[0], true), doubt, alternatives: [] };
    const [best, ...alternatives] = distinct(likeliestFirst(findings), 1 + MAX_ALTERNATIVES).map(
      (finding): Candidate => ({
        ...this.candidate(finding, false),
        postcode: finding.postcode,
        near: this.gazetteer.towns.nearest(finding.point),
      }),
    );
    const isOnStreet = isOnRightStreet(findings, doubt);
    return { status: 'doubtful', best, doubt, alternatives, isAway: findings[0].fit.isAway, isOnStreet };
  }

  async suggest(text: string, near?: LonLat): Promise<Candidate[]> {
    const rank = ({ cost, point }: Finding): number =>
      cost + (near ? Math.min(1, metresBetween(near, point) / METRES_PER_COST) : 0);
    const findings = (await this.find(text, true)).sort((first, second) => rank(first) - rank(second));
    return distinct(findings, MAX_SUGGESTIONS).map((finding) => this.candidate(finding, false));
  }

  private async find(query: AddressQuery, isTyping: boolean): Promise<Finding[]> {
    const tokens = tokensOf(query, this.isNumberFirst);
    const search = new Search(this.gazetteer, tokens, isTyping);
    search.addStreets();
    const onStreets = search.ranked;
    const [best] = onStreets;
    if (!isTyping && best?.houseNumber && best.context.strays.length === 0 && !best.context.hasOtherWords)
      return onStreets;
    for (const reading of cornerReadingsOf(tokens)) {
      this.corners ??= Corners.read(this.region, this.gazetteer);
      search.addCorner(await this.corners, reading);
    }
    if (isTyping || !['house', 'interpolated', 'range', 'corner'].includes(search.ranked[0]?.kind)) search.addSites();
    return search.ranked;
  }

  private candidate({ name, street, houseNumber, city, point, kind, cost }: Finding, isSure: boolean): Candidate {
    const address = street && (this.isNumberFirst ? `${houseNumber} ${street}` : `${street} ${houseNumber}`).trim();
    const fit = Math.exp(-cost / 4);
    const confidence = isSure ? SURE_CONFIDENCE + (1 - SURE_CONFIDENCE) * fit : (SURE_CONFIDENCE - 0.1) * fit;
    return {
      label: [name, kind === 'corner' ? '' : address, city === name ? '' : city].filter(Boolean).join(', '),
      point: [Number(point[0].toFixed(6)), Number(point[1].toFixed(6))],
      kind,
      street,
      confidence: Number(confidence.toFixed(2)),
    };
  }
}

/** Reads all of the region's addresses. Nothing leaves the device. */
export async function createGeocoder(region: Region): Promise<Geocoder> {
  return new RegionGeocoder(region, await readGazetteer(region));
}
