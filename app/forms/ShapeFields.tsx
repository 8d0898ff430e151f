import { Crosshair, Minus, PenLine, Plus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { Bounds, Geometry, LonLat } from '../../core/geo/types.ts';
import { TABLES } from '../../core/scenario/fields/index.ts';
import { useMessages } from '../i18n/react.ts';
import { flyTo, requestShape, setGeometry } from '../store/index.ts';
import { Button } from '../ui/Button.tsx';
import { Disclosure } from '../ui/Disclosure.tsx';
import { Select } from '../ui/Select.tsx';
import { Coordinates } from './Coordinates.tsx';
import { locateCorner, type Outline, outlineOf, replaceCorner, splitAfter } from './corners.ts';
import { subjectOf } from './edits.ts';
import type { RowProps } from './RowFields.tsx';

function boundsAround(points: LonLat[]): Bounds {
  return points.reduce<Bounds>(
    ([west, south, east, north], [lon, lat]) => [
      Math.min(west, lon),
      Math.min(south, lat),
      Math.max(east, lon),
      Math.max(north, lat),
    ],
    [180, 90, -180, -90],
  );
}

function Corners({ outline, onChange }: { outline: Outline; onChange(geometry: Geometry): void }): ReactNode {
  const t = useMessages().forms;
  const [chosen, setChosen] = useState(0);
  const points = outline.parts.flat();
  const corner = Math.min(chosen, points.length - 1);
  const isNeeded = outline.parts[locateCorner(outline, corner).part].length <= (outline.isClosed ? 3 : 2);
  return (
    <>
      <Select
        label={t.corner}
        value={String(corner)}
        options={points.map((_, index) => ({ value: String(index), label: String(index + 1) }))}
        onChange={(value) => setChosen(Number(value))}
      />
      <Coordinates
        key={corner}
        point={points[corner]}
        onCommit={(point) => onChange(replaceCorner(outline, corner, [point]))}
      />
      <div className="cluster">
        <Button size="small" icon={Plus} onPress={() => onChange(splitAfter(outline, corner))}>
          {t.addCorner}
        </Button>
        <Button
          size="small"
          icon={Minus}
          isDisabled={isNeeded}
          onPress={() => onChange(replaceCorner(outline, corner, []))}
        >
          {t.removeCorner}
        </Button>
      </div>
    </>
  );
}

/** A zone's or a barrier's shape: drawn on the map, or typed corner by corner. */
export function ShapeFields({ table, row }: RowProps): ReactNode {
  const t = useMessages().forms;
  const outline = outlineOf(row.geometry);
  const points = outline?.parts.flat() ?? [];
  const subject = subjectOf(table, [row]);
  const reshape = (geometry: Geometry | null): void => {
    if (geometry) setGeometry(table, row.id, geometry, t.steps.reshape({ subject }));
  };
  const kind = TABLES[table].geometry === 'line' ? 'line' : 'polygon';
  return (
    <>
      <div className="cluster form-actions" data-field="geometry">
        <Button
          size="small"
          icon={PenLine}
          onPress={async () => reshape(await requestShape(kind, t.drawPrompt({ subject })))}
        >
          {t.redraw}
        </Button>
        {points.length > 0 && (
          <Button size="small" variant="quiet" icon={Crosshair} onPress={() => flyTo(boundsAround(points))}>
            {t.showOnMap}
          </Button>
        )}
      </div>
      {outline && points.length > 0 && (
        <Disclosure title={t.corners} summary={points.length}>
          <Corners outline={outline} onChange={reshape} />
        </Disclosure>
      )}
    </>
  );
}
