// The spans from one mark to the next that hold one drive and one stop, and nothing else that the plan knows of.
import { pointText } from '../scenario/place-check.ts';
import type { Call } from './calls.ts';
import type { Gap } from './part-gaps.ts';
import type { DrivenRoute } from './routes.ts';

export interface DrivenGap extends Gap {
  driven: DrivenRoute;
  from: Call & { markedMs: number };
  to: Call;
}

/** The share of its planned time that a quick drive takes. */
const QUICK_DRIVE = 0.5;

/** Judged without the drive's own time: leaving out only the quick ones would make the rest look slow. */
function mayHaveWaited({ stop }: Call, leftMs: number, driveSeconds: number): boolean {
  const soonestMs = leftMs + 1000 * QUICK_DRIVE * driveSeconds;
  const next = stop.windows.find(([, due]) => due === null || due >= soonestMs);
  return (next?.[0] ?? -Infinity) > soonestMs;
}

export function gapsOf(driven: DrivenRoute): DrivenGap[] {
  const { calls, route } = driven;
  const tapped = calls.filter(({ mark }) => mark).sort((a, b) => Number(a.mark?.atMs) - Number(b.mark?.atMs));
  return tapped.slice(1).flatMap((to, turn) => {
    const [from, { stop }] = [tapped[turn], to];
    const index = route.stops.indexOf(stop);
    if (from.markedMs === null || to.markedMs === null || to.status !== 'done') return [];
    // A re-plan fits the legs that are over to the marks.
    const { plannedTravelSeconds: driveSeconds = stop.travelSeconds } = stop;
    if (driveSeconds === null || driveSeconds === 0) return [];
    if (route.stops[index - 1] !== from.stop || mayHaveWaited(to, from.markedMs, driveSeconds)) return [];
    // Orders at one door are tapped together, so their times cannot be told apart.
    const next = route.stops[index + 1];
    if (next?.kind === 'order' && (next.plannedTravelSeconds ?? next.travelSeconds) === 0) return [];
    return {
      ...{ driven, from: { ...from, markedMs: from.markedMs }, to },
      seconds: (to.markedMs - from.markedMs) / 1000,
      plannedDriveSeconds: driveSeconds,
      plannedStopSeconds: to.stopSeconds,
      place: stop.point ? pointText({ x: stop.point[0], y: stop.point[1] }) : stop.name,
    };
  });
}
