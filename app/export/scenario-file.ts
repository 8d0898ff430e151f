import { writeScenario } from '../../core/formats/service/write.ts';
import type { Scenario } from '../../core/scenario/types.ts';
import { saveFile } from '../ui/save-file.ts';

export function saveScenarioFile(scenario: Scenario): void {
  saveFile(`${scenario.name || 'scenario'}.json`, JSON.stringify(writeScenario(scenario)), 'application/json');
}
