import { readFile } from 'node:fs/promises';
import { solve } from 'tournee';

const request = await readFile('day.json', 'utf8');
const result = await solve(request, {
  region: 'centre.osm',
  seconds: 1,
  onProgress: ({ stage, best }) => console.log(stage, best?.cost),
});
for (const { attributes } of result.out_stops.features) console.log(attributes.RouteName, attributes.Name);
