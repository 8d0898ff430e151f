/** The rules of time that a hand-made route may be let off. Where either of two would do, the lower is blamed. */
export const enum Waiver {
  TransitTime = 1 << 0,
  TotalTime = 1 << 1,
  Inbound = 1 << 2,
  Outbound = 1 << 3,
  DrivingAfterLastBreak = 1 << 4,
  Breaks = 1 << 5,
  Windows = 1 << 6,
  TravelTime = 1 << 7,
  /** With Inbound: the route still waits for the goods as long as it may. */
  StartsLast = 1 << 8,
}

export const ALL_WAIVERS = Waiver.StartsLast - 1;
