import { looseKey } from '../names.ts';
import { DEFAULT_RESTRICTIONS, type RestrictionName, USAGE_PARAMETER } from './restrictions.ts';

export type ParameterValue = { attributeName: string; parameterName: string; value: string | number };

/** The service's travel mode JSON. */
export type TravelModeJson = {
  name: string;
  type: 'AUTOMOBILE' | 'TRUCK' | 'WALK' | 'OTHER';
  impedanceAttributeName: string;
  timeAttributeName: string;
  distanceAttributeName: string;
  restrictionAttributeNames: string[];
  attributeParameterValues: ParameterValue[];
  uturnAtJunctions: string;
  useHierarchy: boolean;
  simplificationTolerance: number;
  simplificationToleranceUnits: string;
};

export interface StockMode {
  json: TravelModeJson;
  /** The service's id for it. */
  id: string;
  /** Its name in older clients. */
  otherNames: string[];
}

type Family = Omit<TravelModeJson, 'name' | 'impedanceAttributeName'>;

const CAR: Family = {
  type: 'AUTOMOBILE',
  timeAttributeName: 'TravelTime',
  distanceAttributeName: 'Kilometers',
  restrictionAttributeNames: DEFAULT_RESTRICTIONS,
  attributeParameterValues: [],
  uturnAtJunctions: 'esriNFSBAtDeadEndsAndIntersections',
  useHierarchy: true,
  simplificationTolerance: 10,
  simplificationToleranceUnits: 'esriMeters',
};

const RURAL: Family = {
  ...CAR,
  restrictionAttributeNames: DEFAULT_RESTRICTIONS.filter((name) => name !== 'Avoid Unpaved Roads'),
};

const TRUCK: Family = {
  ...CAR,
  type: 'TRUCK',
  timeAttributeName: 'TruckTravelTime',
  restrictionAttributeNames: [
    'Avoid Carpool Roads',
    'Avoid Express Lanes',
    'Avoid Gates',
    'Avoid Private Roads',
    'Avoid Truck Restricted Roads',
    'Avoid Unpaved Roads',
    'Driving a Truck',
    'Roads Under Construction Prohibited',
    'Use Preferred Truck Routes',
  ] satisfies RestrictionName[],
  attributeParameterValues: [
    { attributeName: 'Use Preferred Truck Routes', parameterName: USAGE_PARAMETER, value: 'PREFER_HIGH' },
  ],
  uturnAtJunctions: 'esriNFSBNoBacktrack',
};

const WALK: Family = {
  ...CAR,
  type: 'WALK',
  timeAttributeName: 'WalkTime',
  restrictionAttributeNames: [
    'Avoid Private Roads',
    'Avoid Roads Unsuitable for Pedestrians',
    'Preferred for Pedestrians',
    'Walking',
  ] satisfies RestrictionName[],
  uturnAtJunctions: 'esriNFSBAllowBacktrack',
  useHierarchy: false,
  simplificationTolerance: 2,
};

function quickestAndShortest(stem: string, family: Family, ids: [string, string]): StockMode[] {
  return [
    {
      json: { name: `${stem} Time`, impedanceAttributeName: family.timeAttributeName, ...family },
      id: ids[0],
      otherNames: [stem],
    },
    {
      json: { name: `${stem} Distance`, impedanceAttributeName: family.distanceAttributeName, ...family },
      id: ids[1],
      otherNames: [],
    },
  ];
}

export const STOCK_MODES: StockMode[] = [
  ...quickestAndShortest('Driving', CAR, ['FEgifRtFndKNcJMJ', 'iKjmHuBSIqdEfOVr']),
  ...quickestAndShortest('Rural Driving', RURAL, ['NmNhNDUwZmE1YTlj', 'Yzk3NjI1NTU5NjVj']),
  ...quickestAndShortest('Trucking', TRUCK, ['ZzzRtYcPLjXFBKwr', 'UBaNfFWeKcrRVYIo']),
  ...quickestAndShortest('Walking', WALK, ['caFAgoThrvUpkFBW', 'yFuMFwIYblqKEefX']),
];

export function stockMode(name: string): StockMode | undefined {
  const key = looseKey(name);
  return STOCK_MODES.find(({ json, id, otherNames }) =>
    [json.name, id, ...otherNames].some((known) => looseKey(known) === key),
  );
}
