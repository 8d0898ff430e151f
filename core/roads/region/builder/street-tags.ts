// Which OSM tags a region keeps. Stored regions cannot be given more later, so the lists err on the generous side.
import type { Tags } from '../types.ts';

const ACCESS_KEYS = `access vehicle motor_vehicle motorcar motorcycle moped mofa motorhome goods hgv hgv_articulated
  bdouble lhv nhv truck trailer caravan agricultural psv bus coach minibus tourist_bus taxi share_taxi emergency delivery
  hov carpool foot bicycle wheelchair hazmat hazmat_road`;

const LIMIT_KEYS = `maxheight maxwidth maxlength maxweight maxweightrating maxgcweight maxgcweightrating maxgvw
  maxaxleload maxbogieweight maxaxles maxtrailers maxkingpin kingpin maxkpra`;

const WAY_KEYS = `${ACCESS_KEYS} ${LIMIT_KEYS} highway route ferry duration service junction oneway area motorroad
  expressway express_lane express_lanes managed_lane dual_carriageway priority_road living_street side_road bicycle_road
  cyclestreet driving_side maxspeed minspeed zone traffic_calming lanes lane_markings turn busway width est_width narrow
  height surface smoothness tracktype 4wd_only ford impassable seasonal winter_road ice_road status toll fee
  construction proposed disused abandoned opening_date opening_hours bridge tunnel covered layer indoor incline footway
  sidewalk conveying sac_scale barrier ownership noexit low_emission_zone name ref int_ref nat_ref destination`;

const NODE_KEYS = `${ACCESS_KEYS} ${LIMIT_KEYS} barrier bollard kerb locked ford toll fee highway railway traffic_signals
  stop direction traffic_calming opening_hours name ref noexit`;

/** Matches each key alone and with any suffix, such as `:forward`, `:hgv` or `:conditional`. */
function keyMatcher(list: string): (key: string) => boolean {
  const stems = new Set(list.split(/\s+/));
  return (key) => {
    const colon = key.indexOf(':');
    return stems.has(colon < 0 ? key : key.slice(0, colon));
  };
}

const isWayStem = keyMatcher(WAY_KEYS);
const isNodeStem = keyMatcher(NODE_KEYS);
const isObstacleKey = keyMatcher(`${ACCESS_KEYS} ${LIMIT_KEYS} barrier ford toll`);
const NOTE_SUFFIX = /:(source|note|wikidata|wikipedia|etymology|check_date)\b/;
const NOT_STREETS = new Set(['proposed', 'planned', 'abandoned', 'razed', 'dismantled', 'demolished', 'removed', 'no']);
const JUNCTION_CONTROLS = new Set([
  'traffic_signals',
  'stop',
  'give_way',
  'mini_roundabout',
  'motorway_junction',
  'turning_circle',
  'turning_loop',
]);

function pick(tags: Tags, isKept: (key: string) => boolean): Tags {
  const kept: Record<string, string> = {};
  for (const key of Object.keys(tags).filter(isKept).sort()) kept[key] = tags[key];
  return kept;
}

export function isFerry(tags: Tags): boolean {
  return tags.route === 'ferry';
}

export function isStreet(tags: Tags): boolean {
  if (isFerry(tags) || tags.route === 'shuttle_train') return true;
  return tags.highway !== undefined && !NOT_STREETS.has(tags.highway);
}

export function keptWayTags(tags: Tags): Tags {
  return pick(tags, (key) => (isWayStem(key) && !NOTE_SUFFIX.test(key)) || key === 'source:maxspeed');
}

/** Whether a node may stop or charge some traveller, so that its way must be cut there. */
export function isObstacle(tags: Tags): boolean {
  if (tags.highway === 'toll_gantry' || tags.highway === 'ford') return true;
  // On these, access tags tell who may cross the street or board there, not who may go along it.
  const isBesideStreet = tags.highway === 'crossing' || tags.highway === 'bus_stop' || 'public_transport' in tags;
  return isBesideStreet ? 'barrier' in tags : Object.keys(tags).some(isObstacleKey);
}

/** `null` for a node that has no bearing on routes. */
export function keptNodeTags(tags: Tags): Tags | null {
  const matters = isObstacle(tags) || JUNCTION_CONTROLS.has(tags.highway) || tags.railway === 'level_crossing';
  return matters ? pick(tags, (key) => isNodeStem(key) && !NOTE_SUFFIX.test(key)) : null;
}

const isRuleKey = keyMatcher('type restriction except day_on day_off hour_on hour_off');

export function keptRuleTags(tags: Tags): Tags {
  return pick(tags, isRuleKey);
}
