import { claimsSpeeds, idOf, type LearnedSpeeds } from '../../core/scenario/speeds/format.ts';
import { appMessages } from '../i18n/messages.ts';
import { getScenario, setSetting } from '../store/index.ts';
import { useMarks } from '../store/marks.ts';
import { useSpeeds } from '../store/speeds.ts';
import { saveFile } from '../ui/save-file.ts';
import { toast } from '../ui/toast.ts';
import { shelveSpeeds } from './shelf.ts';

function setTraffic(value: LearnedSpeeds | 'typical'): void {
  const t = appMessages().settings;
  setSetting('traffic', value, t.change({ setting: t.traffic }));
}

/** For new days, and for the day on screen unless drivers have reported on it: that one is judged by the times it had. */
export async function adoptSpeeds(speeds: LearnedSpeeds): Promise<void> {
  const isDriven = useMarks.getState().marks.length > 0;
  if (!isDriven) setTraffic(speeds);
  await shelveSpeeds(speeds.region.id, speeds);
  toast(appMessages().speeds[isDriven ? 'usedFromNowOn' : 'used'], { tone: 'success' });
}

export function forgetSpeeds({ region }: LearnedSpeeds): Promise<void> {
  if (claimsSpeeds(getScenario().settings.traffic)) setTraffic('typical');
  return shelveSpeeds(region.id, null);
}

export function saveSpeedsFile(speeds: LearnedSpeeds): void {
  saveFile(`speeds-${speeds.region.name}.json`, JSON.stringify(speeds), 'application/json');
}

/** Restoring only adds. Speeds that were learned on from the backup's, or apart from them, stay. */
export async function restoreSpeeds(speeds: LearnedSpeeds): Promise<void> {
  const t = appMessages().speeds;
  const [here, region] = [useSpeeds.getState()[speeds.region.id], speeds.region.name];
  if (!here) {
    await shelveSpeeds(speeds.region.id, speeds);
    toast(t.restored({ region }), { tone: 'success' });
  } else if (idOf(here) !== idOf(speeds)) {
    const action = { label: t.save, onAction: () => saveSpeedsFile(speeds) };
    toast(t.notRestored({ region }), { tone: 'warning', persistent: true, action });
  }
}
