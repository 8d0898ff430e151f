import { Layers, Maximize, Minus, Plus } from 'lucide-react';
import { type ReactNode, useEffect } from 'react';
import { useMessages } from '../../i18n/react.ts';
import { IconButton } from '../../ui/Button.tsx';
import { Popover } from '../../ui/Dialog.tsx';
import { routeColor } from '../../ui/route-colors.ts';
import { TextField } from '../../ui/TextField.tsx';
import { toast } from '../../ui/toast.ts';
import { useTheme } from '../../ui/use-theme.ts';
import { showEverything } from '../camera.ts';
import { ICON_PIXEL_RATIO, paintIcon } from '../icons.ts';
import { setStyleUrl, useOnlineStyle } from '../online-style.ts';
import { PALETTES } from '../palette.ts';
import { useMapView } from '../view.ts';

const BADGES = ['late', 'broken', 'locked', 'finished', 'failed', 'doubtful'];

function KeyEntry({ kind, label }: { kind: string; label: string }): ReactNode {
  const theme = useTheme();
  const color = routeColor(0, theme);
  const name = BADGES.includes(kind) ? `marked|${color}|${kind}` : kind === 'stop' ? `${kind}|${color}` : kind;
  const icon = paintIcon(name, PALETTES[theme]);
  if (!icon) return null;
  const draw = (canvas: HTMLCanvasElement | null): void => canvas?.getContext('2d')?.putImageData(icon, 0, 0);
  return (
    <li>
      <span aria-hidden>
        <canvas ref={draw} width={icon.width} height={icon.height} style={{ width: icon.width / ICON_PIXEL_RATIO }} />
      </span>
      {label}
    </li>
  );
}

function KeyAndStyle(): ReactNode {
  const t = useMessages().map;
  const { url, problem } = useOnlineStyle();
  return (
    <div className="stack">
      <ul className="map-key">
        {Object.entries(t.key).map(([kind, label]) => (
          <KeyEntry key={kind} kind={kind} label={label} />
        ))}
      </ul>
      <TextField
        label={t.styleUrl}
        description={t.styleHelp}
        error={problem ? t.styleProblems[problem] : undefined}
        type="url"
        placeholder="https://"
        value={url}
        onCommit={(text) => void setStyleUrl(text.trim())}
      />
    </div>
  );
}

export function ViewControls(): ReactNode {
  const t = useMessages().map;
  const map = useMapView((view) => view.map);
  const problem = useOnlineStyle((style) => style.problem);
  useEffect(() => {
    if (problem === 'unreachable') toast(t.styleProblems[problem], { tone: 'warning' });
  }, [problem, t]);
  return (
    <div className="map-view-controls map-card">
      <IconButton
        className="map-zoom"
        icon={Plus}
        label={t.zoomIn}
        onPress={(originalEvent) => map?.zoomIn({}, { originalEvent })}
      />
      <IconButton
        className="map-zoom"
        icon={Minus}
        label={t.zoomOut}
        onPress={(originalEvent) => map?.zoomOut({}, { originalEvent })}
      />
      <IconButton icon={Maximize} label={t.showAll} onPress={() => map && showEverything(map)} />
      <Popover label={t.keyAndStyle} trigger={<IconButton icon={Layers} label={t.keyAndStyle} />}>
        <KeyAndStyle />
      </Popover>
    </div>
  );
}
