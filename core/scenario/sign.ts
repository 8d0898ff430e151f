export const SIGN_KINDS = [
  'hours',
  'weight',
  'height',
  'width',
  'length',
  'axles',
  'load',
  'closed',
  'pedestrian',
  'barrier',
  'works',
  'avoided',
] as const;

/** What keeps a vehicle from a stop: for good, or, with the kind `hours`, at some times. */
export interface Sign {
  kind: (typeof SIGN_KINDS)[number];
  /** Empty where the street has no name. */
  street: string;
  /** As the map has it, such as "maxweight=7.5". */
  tag: string;
}
