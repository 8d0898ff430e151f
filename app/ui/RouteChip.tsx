import type { ReactNode } from 'react';
import { onRouteColor, routeColor } from './route-colors.ts';
import { useTheme } from './use-theme.ts';

/** A dot in a route's colour, or with children a numbered disc. */
export function RouteChip({ index, children }: { index: number; children?: ReactNode }): ReactNode {
  const theme = useTheme();
  return (
    <span className="ui-route-chip" style={{ background: routeColor(index, theme), color: onRouteColor(theme) }}>
      {children}
    </span>
  );
}
