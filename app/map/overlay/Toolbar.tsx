import {
  ChevronRight,
  CircleMinus,
  Construction,
  Lasso,
  type LucideIcon,
  MapPinPlus,
  OctagonMinus,
  PencilRuler,
  Pentagon,
  Spline,
  SquareDashed,
  Warehouse,
} from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Toolbar as AriaToolbar } from 'react-aria-components';
import { useMessages } from '../../i18n/react.ts';
import { type MapTool, setMapTool, useMapStore } from '../../store/index.ts';
import { IconButton } from '../../ui/Button.tsx';
import { Menu, MenuItem } from '../../ui/Menu.tsx';

const TOOLS: [MapTool, LucideIcon][] = [
  ['order', MapPinPlus],
  ['depot', Warehouse],
  ['lasso', Lasso],
  ['zone', Pentagon],
  ['close-street', CircleMinus],
];

const BARRIERS: [MapTool, LucideIcon][] = [
  ['point-barrier', OctagonMinus],
  ['line-barrier', Spline],
  ['polygon-barrier', SquareDashed],
];

export function Toolbar(): ReactNode {
  const t = useMessages().map;
  const active = useMapStore((state) => state.tool);
  const [isFolded, setFolded] = useState(true);
  const isBarrier = BARRIERS.some(([tool]) => tool === active);
  return (
    <AriaToolbar className="map-toolbar map-card" aria-label={t.toolbar} data-folded={isFolded}>
      {TOOLS.map(([tool, icon]) => (
        <IconButton
          key={tool}
          icon={icon}
          label={t.tools[tool]}
          isSelected={tool === active}
          onPress={() => setMapTool(tool === active ? null : tool)}
        />
      ))}
      <Menu trigger={<IconButton icon={Construction} label={t.barriers} isSelected={isBarrier || undefined} />}>
        {BARRIERS.map(([tool, icon]) => (
          <MenuItem key={tool} icon={icon} label={t.tools[tool]} onAction={() => setMapTool(tool)} />
        ))}
      </Menu>
      <IconButton
        className="map-unfold"
        icon={isFolded ? PencilRuler : ChevronRight}
        label={t.toolbar}
        aria-expanded={!isFolded}
        onPress={() => setFolded(!isFolded)}
      />
    </AriaToolbar>
  );
}
