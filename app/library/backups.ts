import { readBackup } from '../../core/formats/backup/read.ts';
import { BackupError, type StoredDay } from '../../core/formats/backup/types.ts';
import { writeBackup } from '../../core/formats/backup/write.ts';
import { appMessages } from '../i18n/messages.ts';
import { restoreAddresses } from '../regions/carry-addresses.ts';
import { listRegions, type StoredRegion, shelveRegion } from '../regions/shelf.ts';
import { ensureRegion } from '../regions/store.ts';
import { restoreSpeeds } from '../speeds/actions.ts';
import { loadSpeeds } from '../speeds/shelf.ts';
import { getScenario } from '../store/index.ts';
import { deviceSpeeds } from '../store/speeds.ts';
import { saveFile } from '../ui/save-file.ts';
import { toast } from '../ui/toast.ts';
import { loadDay } from './by-date.ts';
import { collectParts, readParts } from './parts/index.ts';
import { addDay, listDays, randomId } from './shelf.ts';

async function everyDay(): Promise<StoredDay[]> {
  const ids = (await listDays()).map(({ id }) => id);
  const days = await Promise.all(ids.map(loadDay));
  if (days.includes(null)) throw new Error('A scenario could not be read.');
  return days as StoredDay[];
}

/** A backup does not say which regions have replaced which, so its days name those that it holds. */
function onFreshRegion(day: StoredDay, regions: StoredRegion[]): StoredDay {
  const named = day.scenario.region ?? '';
  const fresh = regions.find(({ id }) => id === named) ?? regions.find(({ formerIds }) => formerIds?.includes(named));
  return fresh ? { ...day, scenario: { ...day.scenario, region: fresh.id } } : day;
}

/** It includes whatever the device has refused to store. */
export async function backUp(): Promise<void> {
  try {
    const shelved = (await listRegions()).regions;
    const regions = shelved.map(async ({ id, name, builtAt, file }) => ({
      ...{ id, name, builtAt },
      bytes: new Uint8Array(await file.arrayBuffer()),
    }));
    await loadSpeeds();
    const bytes = writeBackup({
      days: (await everyDay()).map((day) => onFreshRegion(day, shelved)),
      regions: await Promise.all(regions),
      speeds: deviceSpeeds(),
      parts: await collectParts(),
    });
    saveFile(`tournee-backup-${new Date().toLocaleDateString('sv')}.zip`, bytes, 'application/zip');
  } catch (error) {
    toast(appMessages().library[error instanceof BackupError ? 'backupTooLarge' : 'failed'], { tone: 'danger' });
  }
}

async function addAll(bytes: Uint8Array): Promise<void> {
  const t = appMessages().library;
  const backup = readBackup(bytes);
  const addParts = await readParts(backup.parts ?? {});
  const here = await listDays();
  const twinOf = (day: StoredDay): string | undefined => here.find(({ revision }) => revision === day.revision)?.id;
  const dayIds = new Map(
    backup.days.map((day) => [day.id, twinOf(day) ?? (here.some(({ id }) => id === day.id) ? randomId() : day.id)]),
  );
  const days = backup.days.filter((day) => !twinOf(day));
  for (const day of days) await addDay({ ...day, id: dayIds.get(day.id) ?? day.id });
  if (!(await addParts(dayIds))) toast(t.partNotKept, { tone: 'danger' });
  const kept = (await listRegions()).regions.filter(({ isKept }) => isKept);
  const regions = backup.regions.filter((region) => !kept.some(({ id }) => id === region.id));
  for (const { bytes: content, ...region } of regions) {
    const problem = await shelveRegion({ ...region, file: new Blob([content as BlobPart]) });
    if (problem) toast(t.regionsNotKept, { tone: 'danger' });
  }
  for (const { id, bytes: content } of backup.regions)
    await restoreAddresses(
      kept.find((region) => region.id === id),
      content,
    );
  await loadSpeeds();
  for (const speeds of backup.speeds ?? []) await restoreSpeeds(speeds);
  void ensureRegion(getScenario().region);
  const known = backup.days.length + backup.regions.length - days.length - regions.length;
  toast(t.restored({ days: days.length, regions: regions.length, known }), { tone: 'success' });
}

/** It only adds: a scenario that has changed since the backup is kept beside its earlier version. */
export async function restore(file: File): Promise<void> {
  try {
    await addAll(new Uint8Array(await file.arrayBuffer()));
  } catch (error) {
    const problem = error instanceof BackupError ? error.problem : 'damaged';
    toast(`${file.name}: ${appMessages().library.backupProblems[problem]}`, { tone: 'danger' });
  }
}
