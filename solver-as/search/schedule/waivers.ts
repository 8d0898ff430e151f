/** The rules of time that a hand-made route may be let off. Where either of two would do, the lower is blamed. */
export const enum Waiver {
  TransitTime = 1 << 0,
  TotalTime = 1 << 1,
  LatestEnd = 1 << 2,
  Inbound = 1 << 3,
  Outbound = 1 << 4,
  DrivingAfterLastBreak = 1 << 5,
  Breaks = 1 << 6,
  Windows = 1 << 7,
  TravelTime = 1 << 8,
  /** With Inbound: the route still waits for the goods as long as it may. */
  StartsLast = 1 << 9,
}

export const ALL_WAIVERS = Waiver.StartsLast - 1;
