// A JSON file: one table of features, or a scenario, or a request to the service.
import { hasErrors, inFile, makeFault } from '../../scenario/faults/index.ts';
import { parseLenientJson } from '../../scenario/values/lenient-json.ts';
import { readRequest } from '../service/request.ts';
import { isFeatureList, readFeatures, sheetsOfScenario } from './features.ts';
import { type FileContents, ImportError, type InputText } from './types.ts';

export async function readJson({ name, text }: InputText, stem: string): Promise<FileContents> {
  const parsed = parseLenientJson(text);
  if (!('value' in parsed)) throw new ImportError([makeFault('error', 'not-json', {}, { ...parsed, file: name })]);
  if (isFeatureList(parsed.value)) return readFeatures(name, stem, parsed.value);
  const read = await readRequest(parsed.value);
  const faults = read.faults.map((fault) => inFile(fault, name));
  if (hasErrors(faults)) throw new ImportError(faults);
  return { sheets: () => sheetsOfScenario(name, read.scenario), whole: { scenario: read.scenario, faults } };
}
