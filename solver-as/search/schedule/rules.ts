/** One bit per violated-constraint code. */
export const enum Broken {
  OrderCount = 1 << 0,
  Capacity = 1 << 1,
  TotalTime = 1 << 2,
  TravelTime = 1 << 3,
  Distance = 1 << 4,
  HardWindow = 1 << 5,
  Specialty = 1 << 6,
  HardZone = 1 << 7,
  TransitTime = 1 << 8,
  Pair = 1 << 9,
  Unreachable = 1 << 10,
  WindowBreak = 1 << 11,
  Renewal = 1 << 12,
  TravelBreak = 1 << 13,
  WorkBreak = 1 << 14,
  InboundOutbound = 1 << 15,
  Anchor = 1 << 16,
}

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
