import { settingValue } from '../../scenario/settings.ts';
import type { Scenario } from '../../scenario/types.ts';
import { readSpatialReference, WGS84 } from '../../scenario/values/spatial-reference.ts';

/** What a scenario asks to be written. The simplification tolerance is part of each travel mode. */
export interface OutputSettings {
  routeLines: boolean;
  stopShapes: boolean;
  directions: boolean;
  /** As given, such as "es-MX". */
  directionsLanguage: string;
  directionsStyle: 'NA Desktop' | 'NA Navigation';
  format: 'Feature Set' | 'JSON File' | 'GeoJSON File';
  wkid: number;
  saveRouteData: boolean;
  saveOutputLayer: boolean;
}

export function outputSettings(scenario: Pick<Scenario, 'settings'>): OutputSettings {
  const reference = readSpatialReference(scenario.settings['env:outSR']);
  return {
    routeLines: settingValue(scenario, 'populate_route_lines') === true,
    stopShapes: settingValue(scenario, 'populate_stop_shapes') === true,
    directions: settingValue(scenario, 'populate_directions') === true,
    directionsLanguage: String(settingValue(scenario, 'directions_language')),
    directionsStyle: settingValue(scenario, 'directions_style_name') as OutputSettings['directionsStyle'],
    format: settingValue(scenario, 'output_format') as OutputSettings['format'],
    wkid: typeof reference === 'number' ? reference : WGS84,
    saveRouteData: settingValue(scenario, 'save_route_data') === true,
    saveOutputLayer: settingValue(scenario, 'save_output_layer') === true,
  };
}
