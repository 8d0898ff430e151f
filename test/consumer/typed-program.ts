// A user's program with a typed request, the later functions and the errors' classes.
import * as tournee from 'tournee';
import { RegionError, solve, type TypedRequest, type WholeLibrary, WorkerDiedError } from 'tournee';

export const request: TypedRequest = {
  orders: {
    features: [
      { geometry: { x: 2, y: 48 }, attributes: { ServiceTime: '5 min', DeliveryQuantities: [1, 2], Phone: '1' } },
    ],
  },
  routes: { features: [{ attributes: { Name: 'Van', EarliestStartTime: '08:00', TravelMode: 'Trucking Time' } }] },
  restrictions: ['Avoid Toll Roads'],
  default_date: new Date(),
  'env:outSR': 3857,
};
export const library: WholeLibrary = tournee;
export const cause: string | boolean = await solve(request).then(
  () => '',
  (error: unknown) => (error instanceof RegionError ? error.code : error instanceof WorkerDiedError),
);

export const faulty: TypedRequest[] = [
  // @ts-expect-error: no such setting.
  { time_unit: 'Minutes' },
  // @ts-expect-error: no such choice.
  { distance_units: 'Leagues' },
  // @ts-expect-error: a count is a number.
  { routes: { features: [{ attributes: { MaxOrderCount: true } }] } },
  // @ts-expect-error: a zone is an area.
  { route_zones: { features: [{ geometry: { x: 2, y: 48 } }] } },
];
