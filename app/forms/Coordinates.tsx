import { type ReactNode, useState } from 'react';
import type { LonLat } from '../../core/geo/types.ts';
import { parseNumber } from '../../core/scenario/values/numbers.ts';
import { useFormats, useMessages } from '../i18n/react.ts';
import { TextField } from '../ui/TextField.tsx';

const LIMITS = [180, 90];
const LATITUDE_FIRST = [1, 0];
/** As maps copy a place: "-34.9011, -56.1645". */
const BOTH = /^\s*(-?\d+\.\d+)[\s,;]+(-?\d+\.\d+)\s*$/;

type Texts = [lon: string | undefined, lat: string | undefined];

/** A latitude and a longitude. What is typed waits here until both can be read. */
export function Coordinates({ point, onCommit }: { point: LonLat | null; onCommit(point: LonLat): void }): ReactNode {
  const t = useMessages().forms;
  const formats = useFormats();
  const [typed, setTyped] = useState<Texts>([undefined, undefined]);
  const read = (texts: Texts, axis: number): number | undefined => {
    const text = texts[axis];
    const degrees = text === undefined ? point?.[axis] : parseNumber(text);
    return degrees !== undefined && Math.abs(degrees) <= LIMITS[axis] ? degrees : undefined;
  };

  const commit = (axis: number, text: string): void => {
    const both = BOTH.exec(text);
    const texts = (both ? [both[2], both[1]] : typed.with(axis, text)) as Texts;
    const [lon, lat] = [read(texts, 0), read(texts, 1)];
    const isWhole = lon !== undefined && lat !== undefined;
    setTyped(isWhole ? [undefined, undefined] : texts);
    if (isWhole) onCommit([lon, lat]);
  };

  return (
    <div className="field-grid" data-field="geometry">
      {LATITUDE_FIRST.map((axis) => (
        <TextField
          key={axis}
          label={axis ? t.latitude : t.longitude}
          value={typed[axis] ?? (point ? formats.number(point[axis], 6) : '')}
          suffix="°"
          error={
            typed[axis] !== undefined && read(typed, axis) === undefined
              ? t.numberExpected({ least: `−${LIMITS[axis]}`, most: `${LIMITS[axis]}` })
              : undefined
          }
          onCommit={(text) => commit(axis, text)}
        />
      ))}
    </div>
  );
}
