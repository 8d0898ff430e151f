// Jobs and their results in the service's wire format.
import type { ResultFile } from '../../core/formats/result/types.ts';
import type { JobOutput } from './job-thread.ts';
import type { Job } from './jobs.ts';

/** Clients index the results by position. */
export const RESULTS = {
  out_unassigned_stops: { dataType: 'GPRecordSet', label: 'Unassigned stops' },
  out_stops: { dataType: 'GPRecordSet', label: 'Stops' },
  out_routes: { dataType: 'GPFeatureRecordSetLayer', label: 'Routes' },
  out_directions: { dataType: 'GPFeatureRecordSetLayer', label: 'Directions' },
  solve_succeeded: { dataType: 'GPBoolean', label: 'Solve succeeded' },
  out_network_analysis_layer: { dataType: 'GPDataFile', label: 'Scenario file' },
  out_route_data: { dataType: 'GPDataFile', label: 'Route data' },
  out_result_file: { dataType: 'GPDataFile', label: 'Result file' },
  output_network_analysis_layer_package: { dataType: 'GPDataFile', label: 'Scenario file' },
  usage_cost: { dataType: 'GPString', label: 'Usage cost' },
};

export type ResultName = keyof typeof RESULTS;
export const RESULT_NAMES = Object.keys(RESULTS) as ResultName[];

/** Pieces of JSON text. The tables among them are sent as the job's thread wrote them. */
type Pieces = (string | Uint8Array)[];

export function jsonResponse(pieces: Pieces): Response {
  const body = Buffer.concat(pieces.map((piece) => (typeof piece === 'string' ? Buffer.from(piece) : piece)));
  return new Response(body, { headers: { 'Content-Type': 'application/json; charset=utf-8' } });
}

export function parameter(name: string, dataType: string, json: string | Uint8Array): Pieces {
  return [`{"paramName":${JSON.stringify(name)},"dataType":"${dataType}","value":`, json, '}'];
}

export function resultParameter(name: ResultName, output: JobOutput, jobUrl: string): Pieces {
  const { dataType } = RESULTS[name];
  const file = (wanted: ResultFile['output']): Pieces => {
    const found = output.files.find((candidate) => candidate.output === wanted);
    return parameter(name, dataType, JSON.stringify(found ? { url: `${jobUrl}/files/${found.name}` } : null));
  };
  switch (name) {
    case 'out_unassigned_stops':
    case 'out_stops':
      return parameter(name, output.stopsHaveShapes ? 'GPFeatureRecordSetLayer' : dataType, output.tables[name]);
    case 'out_routes':
    case 'out_directions':
      return parameter(name, dataType, output.tables[name]);
    case 'solve_succeeded':
      return parameter(name, dataType, String(output.succeeded));
    case 'usage_cost':
      return parameter(name, dataType, JSON.stringify({ numObjects: output.routesUsed, credits: 0 }));
    case 'output_network_analysis_layer_package':
      return file('out_network_analysis_layer');
    default:
      return file(name);
  }
}

export function allResults(output: JobOutput, jobUrl: string): Pieces {
  const results = RESULT_NAMES.flatMap((name, at) => [at > 0 ? ',' : '', ...resultParameter(name, output, jobUrl)]);
  return ['{"results":[', ...results, `],"messages":${JSON.stringify(output.messages)}}`];
}

export function jobState({ id, status }: Job): { jobId: string; jobStatus: string } {
  return { jobId: id, jobStatus: `esriJob${status}` };
}

export function jobDescription(job: Job): object {
  const links = (folder: string, names: readonly string[]): object =>
    Object.fromEntries(names.map((name) => [name, { paramUrl: `${folder}/${encodeURIComponent(name)}` }]));
  const inputNames = job.inputs.map(({ name }) => name);
  const done = job.output && { results: links('results', RESULT_NAMES), inputs: links('inputs', inputNames) };
  return { ...jobState(job), ...done, messages: job.messages };
}
