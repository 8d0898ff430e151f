import { STOCK_MODES } from '../../core/roads/modes/stock.ts';

const COLUMNS = ['Name', 'TravelModeId', 'TravelMode', 'AltName'];

/** The reply of the service's GetTravelModes tool, from which scripts take a mode to send or to change. */
export function travelModeResults(): object {
  const fields = [
    { name: 'ObjectID', type: 'esriFieldTypeOID', alias: 'ObjectID' },
    ...COLUMNS.map((name) => ({ name, type: 'esriFieldTypeString', alias: name })),
  ];
  const features = STOCK_MODES.map(({ json }, index) => ({
    attributes: {
      ObjectID: index + 1,
      Name: json.name,
      TravelModeId: json.name,
      TravelMode: JSON.stringify(json),
      AltName: json.name,
    },
  }));
  return {
    results: [
      { paramName: 'supportedTravelModes', dataType: 'GPRecordSet', value: { fields, features } },
      { paramName: 'defaultTravelMode', dataType: 'GPString', value: STOCK_MODES[0].json.name },
    ],
    messages: [],
  };
}
