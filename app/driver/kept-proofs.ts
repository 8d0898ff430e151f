// Signatures and photos on the phone, until they have been sent and for some days after.
import { type DBSchema, type IDBPDatabase, openDB } from 'idb';
import type { ReportedMark } from '../../core/formats/link/progress-link.ts';
import { PROOF_FLAGS, type Proof, type ProofKind } from '../../core/formats/proofs/proof.ts';
import { MS_PER_DAY } from '../../core/scenario/units.ts';
import { KEPT_DAYS, type RouteKey, readMarks } from './stored-marks.ts';

/** It has the time, so that old proofs are found without reading a picture. */
type Key = [day: string, date: string, route: string, orderId: string, kind: ProofKind, atMs: number];

interface Schema extends DBSchema {
  proofs: { key: Key; value: Proof };
}

const KEPT_DAYS_WHEN_SENT = 7;

async function withDatabase<Result>(use: (database: IDBPDatabase<Schema>) => Promise<Result>): Promise<Result> {
  const database = await openDB<Schema>('tournee-driver', 1, {
    upgrade: (fresh) => void fresh.createObjectStore('proofs'),
  });
  return use(database).finally(() => database.close());
}

const routeOf = ([day, date, route]: Key): RouteKey => ({ day, date, route });
const keyOf = ({ day, date, route }: RouteKey, { orderId, kind, atMs }: Proof): Key => [
  day,
  date,
  route,
  orderId,
  kind,
  atMs,
];

export function loadProofs({ day, date, route }: RouteKey): Promise<Proof[]> {
  const range = IDBKeyRange.bound([day, date, route], [day, date, route, []]);
  return withDatabase((database) => database.getAll('proofs', range));
}

export function dropProof(route: RouteKey, proof: Proof): Promise<void> {
  return withDatabase((database) => database.delete('proofs', keyOf(route, proof)));
}

/** Only a stop that stands as done or failed has proofs to send. */
export function isDue(proof: Pick<Proof, 'orderId' | 'kind'>, marks: ReportedMark[]): boolean {
  return marks.some((mark) => mark.state !== 'open' && mark.orderId === proof.orderId && mark[PROOF_FLAGS[proof.kind]]);
}

/** Erases other routes' old proofs. Resolves with the routes that still have some to send. */
export function tidyProofs(current: RouteKey, sentDays = KEPT_DAYS_WHEN_SENT): Promise<RouteKey[]> {
  return withDatabase(async (database) => {
    const waiting = new Map<string, RouteKey>();
    for (const key of await database.getAllKeys('proofs')) {
      const [day, date, route, orderId, kind, atMs] = key;
      if (day === current.day && date === current.date && route === current.route) continue;
      const { marks, proofsSentMs } = readMarks(routeOf(key));
      const isSent = atMs <= proofsSentMs;
      if (Date.now() - atMs >= (isSent ? sentDays : KEPT_DAYS) * MS_PER_DAY) await database.delete('proofs', key);
      else if (!isSent && isDue({ orderId, kind }, marks)) waiting.set(`${key.slice(0, 3)}`, routeOf(key));
    }
    return [...waiting.values()];
  });
}

/** On a full phone, earlier routes' proofs that were sent make way. Resolves with whether it is kept. */
export async function keepProof(route: RouteKey, proof: Proof): Promise<boolean> {
  const put = (): Promise<unknown> => withDatabase((database) => database.put('proofs', proof, keyOf(route, proof)));
  try {
    await put().catch(() => tidyProofs(route, 0).then(put));
    return true;
  } catch {
    return false;
  }
}
