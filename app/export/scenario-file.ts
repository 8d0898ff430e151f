import { writeScenario } from '../../core/formats/service/write.ts';
import { withoutSpeeds } from '../../core/scenario/speeds/mention.ts';
import type { Scenario } from '../../core/scenario/types.ts';
import { appMessages } from '../i18n/messages.ts';
import { useMarks } from '../store/marks.ts';
import { saveFile } from '../ui/save-file.ts';
import { toast } from '../ui/toast.ts';

export function saveScenarioFile(scenario: Scenario): void {
  const leaving = withoutSpeeds(scenario);
  if (leaving !== scenario) toast(appMessages().speeds.stayHere, { persistent: true });
  saveFile(
    `${scenario.name || 'scenario'}.json`,
    JSON.stringify(writeScenario({ ...leaving, marks: useMarks.getState().marks })),
    'application/json',
  );
}
