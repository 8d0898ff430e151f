// What most links say, given to deflate in advance. It is part of version 1: any change breaks every link that was sent.
const COLUMNS = [
  'row count capacity breaches route location codes alone travel wait service late loaded unloaded loadAfter point',
  'orderCount renewalCount lateCount cost fixedCost regularTimeCost overtimeCost distanceCost totalSeconds',
  'travelSeconds waitSeconds lateSeconds orderServiceSeconds breakSeconds renewalSeconds metres',
  'StartDepotName EndDepotName StartDepotServiceTime EarliestStartTime LatestStartTime Capacities FixedCost',
  'CostPerUnitTime CostPerUnitDistance MaxOrderCount MaxTotalTime RouteName Precedence SpecialtyNames',
  'Name Description Address Phone ServiceTime DeliveryQuantities PickupQuantities TimeWindowStart1 TimeWindowEnd1',
  'MaxViolationTime1 orderId kind id name timeZone address note state phone deliver collect x y minutes windows',
];

const PHRASES = [
  '{"rest":{"tournee":{"version":1,"name":"","region":"","plan":null,"locks":{"orders":[],"routes":[]},"progress":null},',
  '"distance_units":"Kilometers","uturn_policy":"ALLOW_DEAD_ENDS_AND_INTERSECTIONS_ONLY","default_date":"',
  '"ignore_invalid_order_locations":true},"tables":{"orders":[["depots":[["breaks":[["solution":{"originMs":',
  '"routeTotals":["unassigned":[0],"totals":{"score":{"pinnedServed":0,"revenueServed":0,"ordersServed":',
  '"routesUsed":0,"objective":"marks":["atMs":"done","failed",{"day":"","name":"","origin":,"stops":[',
  '["start","order","order","order","order","renewal","break","end"]],"","","","",null,null,null,null,[],[],[],[[',
  '"America/"Europe/"Asia/"Africa/"Australia/',
];

export const DICTIONARY: Uint8Array = new TextEncoder().encode(
  [...COLUMNS.flatMap((line) => line.split(' ')).map((key) => `]],["${key}",["`), ...PHRASES].join(''),
);
