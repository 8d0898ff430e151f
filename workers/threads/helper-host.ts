import { type Endpoint, expose } from 'comlink';
import { createMatrixHelper } from '../../core/roads/helper.ts';
import { createSearchHelper } from '../../core/search/helper.ts';
import { keepErrorClasses } from './errors.ts';

export function hostHelper(endpoint: Endpoint): void {
  keepErrorClasses();
  expose({ search: createSearchHelper(), matrix: createMatrixHelper() }, endpoint);
}
