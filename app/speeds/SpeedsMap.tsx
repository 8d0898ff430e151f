import { ZoomIn, ZoomOut } from 'lucide-react';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import type { SpeedMap } from '../../core/learning/speed-map.ts';
import type { LearnedSpeeds } from '../../core/scenario/speeds/format.ts';
import { METRES_PER_UNIT } from '../../core/scenario/units.ts';
import { drawSpeeds } from '../../workers/learning/client.ts';
import { useFormats, useMessages } from '../i18n/react.ts';
import { useRegion } from '../regions/store.ts';
import { Button, IconButton } from '../ui/Button.tsx';
import { Progress } from '../ui/Progress.tsx';

/** The edges of the bands, in units an hour. */
const SCALES = {
  metric: { symbol: 'km/h', metres: METRES_PER_UNIT.Kilometers, edges: [15, 25, 40, 60] },
  imperial: { symbol: 'mph', metres: METRES_PER_UNIT.Miles, edges: [10, 15, 25, 40] },
};
const MOST_ZOOM = 8;

function Legend({ symbol, edges }: { symbol: string; edges: number[] }): ReactNode {
  const t = useMessages().speeds;
  const bands = [
    t.under({ speed: `${edges[0]} ${symbol}` }),
    ...edges.slice(1).map((edge, at) => `${edges[at]}–${edge}`),
    t.over({ speed: `${edges.at(-1)} ${symbol}` }),
  ];
  return (
    <ul className="speeds-legend small">
      {bands.map((text, band) => (
        <li key={text} data-band={band}>
          {text}
        </li>
      ))}
      <li>{t.thin}</li>
    </ul>
  );
}

/** It is panned by scrolling, which every device and the keyboard can do. */
export function SpeedsMap({ speeds }: { speeds: LearnedSpeeds }): ReactNode {
  const { speeds: t, shell } = useMessages();
  const scale = SCALES[['mi', 'ft', 'yd'].includes(useFormats().distanceSymbol) ? 'imperial' : 'metric'];
  const region = useRegion(({ current }) => current?.file);
  const [map, setMap] = useState<SpeedMap | null | 'drawing' | 'failed'>('drawing');
  const [time, setTime] = useState<'day' | 'night'>('day');
  const [zoom, setZoom] = useState(1);
  const view = useRef<HTMLElement>(null);
  useEffect(() => {
    if (!region) return;
    const job = new AbortController();
    const edges = scale.edges.map((edge) => (edge * scale.metres) / 3600);
    drawSpeeds(region, speeds, edges, job.signal).then(setMap, () => job.signal.aborted || setMap('failed'));
    return () => job.abort();
  }, [region, speeds, scale]);
  if (!region) return null;
  if (map === 'drawing') return <Progress label={t.map} />;
  if (map === null || map === 'failed') return <p className="muted">{map ? shell.partFailed : t.noStreets}</p>;

  const zoomBy = (factor: number): void => {
    const { scrollLeft, scrollTop, clientWidth, clientHeight } = view.current as HTMLElement;
    flushSync(() => setZoom(zoom * factor));
    const about = (start: number, length: number): number => (start + length / 2) * factor - length / 2;
    view.current?.scrollTo(about(scrollLeft, clientWidth), about(scrollTop, clientHeight));
  };
  return (
    <div className="speeds-map">
      <div className="cluster">
        {(['day', 'night'] as const).map((name) => (
          <Button key={name} size="small" isSelected={time === name} onPress={() => setTime(name)}>
            {t.times[name]}
          </Button>
        ))}
        <IconButton icon={ZoomOut} label={t.zoomOut} isDisabled={zoom === 1} onPress={() => zoomBy(1 / 2)} />
        <IconButton icon={ZoomIn} label={t.zoomIn} isDisabled={zoom === MOST_ZOOM} onPress={() => zoomBy(2)} />
      </div>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the arrow keys scroll it */}
      <section ref={view} aria-label={t.map} tabIndex={0}>
        <svg viewBox={`0 0 ${map.width} ${map.height}`} style={{ width: `${100 * zoom}%` }} aria-hidden>
          <path d={map.others} />
          {[...map[time].keys()].reverse().map((band) => (
            <path key={band} d={map[time][band]} data-band={band} />
          ))}
        </svg>
      </section>
      <Legend {...scale} />
    </div>
  );
}
