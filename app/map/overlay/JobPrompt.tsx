import type { ReactNode } from 'react';
import { useMessages } from '../../i18n/react.ts';
import { setMapTool, useMapStore } from '../../store/index.ts';
import { Button } from '../../ui/Button.tsx';
import type { Drawing } from '../tools/draw.ts';
import type { Job } from '../tools/jobs.ts';

/** Says what the map is waiting for, with a way to finish and a way out. */
export function JobPrompt({ job, drawing }: { job: Job; drawing: Drawing | null }): ReactNode {
  const t = useMessages().map;
  const prompt = useMapStore(({ request, tool }) => request?.prompt ?? (tool && t.prompts[tool]));
  const hasCorners = job.shape === 'line' || job.shape === 'polygon';
  return (
    <div className="map-bar map-card" role="alert" aria-busy={job.shape !== 'point' && !drawing}>
      <div className="map-bar-text">
        <strong>{prompt}</strong>
        <span className="map-key-hint muted small">
          {t.keyHint} {(hasCorners || job.shape === 'lasso') && t.cornerHint}
        </span>
      </div>
      {hasCorners && (
        <Button variant="primary" onPress={() => drawing?.finish()}>
          {t.finish}
        </Button>
      )}
      <Button onPress={() => setMapTool(null)}>{job.repeats ? t.done : t.cancel}</Button>
    </div>
  );
}
