// A user's program, written against release 0.1.0. It must compile for ever, so never change it.
import type {
  DirectionAttributes,
  EvaluateOptions,
  Fault,
  FeatureSet,
  Library,
  MapFile,
  MapOptions,
  Matrix,
  Message,
  NamedPlan,
  Progress,
  RegionOptions,
  Request,
  Result,
  RouteAttributes,
  SolveOptions,
  StopAttributes,
  UnassignedAttributes,
} from 'tournee';
import { buildRegion, computeMatrix, evaluate, solve, validate } from 'tournee';
import type * as Released from './released.js';

const request: Request = { orders: [] };
const extract: MapFile = new Blob([]);
const { signal } = new AbortController();
const building: RegionOptions = { name: 'Town', bbox: [0, 0, 1, 1], onProgress: (done) => done.toFixed(), signal };
const onMap: MapOptions = { region: await buildRegion(extract, building), threads: 2, signal };
const onProgress = (progress: Progress): Released.Progress => progress;
const solving: SolveOptions = { ...onMap, seconds: 1, iterations: 100, seed: 2, onProgress };
const plan: NamedPlan = { 'Van 1': ['Bakery'] };
const evaluating: EvaluateOptions = { region: 'town.region', plan };

export const faults: Fault[] = await validate('{}');
export const matrix: Matrix = await computeMatrix([[2.35, 48.85]], { region: new ArrayBuffer(0) });
export const results: Result[] = [await solve(request), await evaluate(request, evaluating)];

const result = await solve(request, solving);
export const stops: FeatureSet<StopAttributes> = result.out_stops;
export const routes: FeatureSet<RouteAttributes> = result.out_routes;
export const unassigned: FeatureSet<UnassignedAttributes> = result.out_unassigned_stops;
export const directions: FeatureSet<DirectionAttributes> = result.out_directions;
export const messages: Message[] = result.messages;

// Whatever else a program could do: each function takes all that it took, and gives no less than it gave.
const library: Library = { validate, solve, evaluate, buildRegion, computeMatrix };
/** The compiler compares the parameters of methods loosely, and those of functions strictly. */
type AsFunctions<Methods> = {
  [Name in keyof Methods]: Methods[Name] extends (...given: infer Given) => infer Got
    ? (...given: Given) => Got
    : never;
};
export const compatible: AsFunctions<Released.Library> = library as AsFunctions<Library>;
export const optionalFaultParts: Pick<Fault, keyof Released.Fault> = faults[0];

// @ts-expect-error: declarations that failed to resolve would accept anything.
await solve(request, { seconds: '1' });
// @ts-expect-error: the same for the result.
export const cost: string = routes.features[0].attributes.TotalCost;
