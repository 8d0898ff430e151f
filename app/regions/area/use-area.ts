import { useEffect, useMemo, useState } from 'react';
import type { Gazetteer, Town } from '../../../core/areas/gazetteer.ts';
import { type Survey, surveyArea } from '../../../core/areas/survey.ts';
import type { Bounds, LonLat } from '../../../core/geo/types.ts';
import type { StoredRegion } from '../shelf.ts';
import { areaForDay } from './day-area.ts';
import { loadGazetteer } from './towns.ts';

export interface Area {
  box: Bounds;
  town?: Town;
  /** The day's, if the area was proposed for them. */
  stops?: LonLat[];
  /** The region that is being refreshed or widened. */
  replaces?: StoredRegion;
  /** False for a proposal that the user has not touched. */
  isChosen: boolean;
}

interface AreaState {
  /** `undefined` while it loads, and `null` if it cannot. */
  gazetteer: Gazetteer | null | undefined;
  area: Area | null;
  survey: Survey | null;
  setArea(area: Area | null): void;
}

let awaited: Area | null = null;

/** The area of a file that the user has gone to download. It outlasts the dialog, since that may take an hour. */
export function awaitFileFor(area: Area | null): void {
  awaited = area && { ...area, isChosen: true };
}

export function useArea(): AreaState {
  const [gazetteer, setGazetteer] = useState<Gazetteer | null>();
  const [area, setArea] = useState(awaited);
  useEffect(() => {
    void loadGazetteer().then(setGazetteer);
    void areaForDay().then((day) =>
      setArea(
        (chosen) => chosen ?? (day && { box: day.box, stops: day.points, replaces: day.widens, isChosen: false }),
      ),
    );
  }, []);
  const survey = useMemo(() => area && surveyArea(gazetteer ?? null, area.box, area.town), [gazetteer, area]);
  return { gazetteer, area, survey, setArea };
}
