// A finished job's table in another spatial reference.
import { planarLength } from '../../core/formats/result/route-lines.ts';
import { converterFor } from '../../core/formats/result/table.ts';
import type { FeatureSet } from '../../core/formats/result/types.ts';
import type { LonLat } from '../../core/geo/types.ts';
import { emptyScenario } from '../../core/scenario/edit.ts';
import { shown } from '../../core/scenario/faults/wording.ts';
import { asText, property } from '../../core/scenario/values/json.ts';
import { unwrapJson } from '../../core/scenario/values/lenient-json.ts';
import {
  AS_DEGREES,
  isKnownWkid,
  projectionFor,
  readSpatialReference,
} from '../../core/scenario/values/spatial-reference.ts';
import { Code, type ErrorBody, errorBody } from './service-error.ts';

/** Takes and gives JSON. `outSR` is as the client sent it. */
export async function reproject(json: Uint8Array, outSR: unknown): Promise<Uint8Array | ErrorBody> {
  const wkid = readSpatialReference(property(unwrapJson(outSR), 'value'));
  if (typeof wkid !== 'number' || !isKnownWkid(wkid)) {
    const expected = 'the wkid of WGS84, Web Mercator, a UTM zone, Lambert-93 or the British grid';
    return errorBody(Code.invalid, `outSR is ${shown(asText(outSR))}; expected ${expected}.`);
  }
  const table: FeatureSet = JSON.parse(new TextDecoder().decode(json));
  if (table.spatialReference.wkid === wkid) return json;
  const { toLonLat } = (await projectionFor(table.spatialReference.wkid)) ?? AS_DEGREES;
  const { point, spatialReference } = await converterFor(emptyScenario(), wkid);
  const move = (position: LonLat): LonLat => point(toLonLat(position));
  const hasLengths = table.fields.some(({ name }) => name === 'Shape_Length');
  for (const { attributes, geometry } of table.features) {
    const { SnapX, SnapY } = attributes;
    if (typeof SnapX === 'number' && typeof SnapY === 'number') {
      [attributes.SnapX, attributes.SnapY] = move([SnapX, SnapY]);
    }
    if (geometry && 'x' in geometry) [geometry.x, geometry.y] = move([geometry.x, geometry.y]);
    if (geometry && 'paths' in geometry) {
      geometry.paths = geometry.paths.map((path) => path.map(move));
      if (hasLengths) attributes.Shape_Length = planarLength(geometry.paths);
    }
  }
  return new TextEncoder().encode(JSON.stringify({ ...table, spatialReference }));
}
