import { type Endpoint, expose } from 'comlink';
import { createMatrixHelper } from '../../core/roads/helper.ts';
import { createSearchHelper } from '../../core/search/helper.ts';

export function hostHelper(endpoint: Endpoint): void {
  expose({ search: createSearchHelper(), matrix: createMatrixHelper() }, endpoint);
}
