import { useMemo } from 'react';
import { routeRowId } from '../../core/scenario/route-ids.ts';
import type { Row, RowId } from '../../core/scenario/types.ts';
import { routeColor } from '../ui/route-colors.ts';
import type { Theme } from '../ui/theme.ts';
import { useTheme } from '../ui/use-theme.ts';
import { useScenario } from './scenario.ts';

export type RouteColor = (routeId: RowId) => string;

export function routeColors(routes: Row[], theme: Theme): RouteColor {
  const indexes = new Map(routes.map((route, index) => [route.id, index]));
  return (routeId) => routeColor(indexes.get(routeRowId(routeId)) ?? 0, theme);
}

/** The same function for as long as the routes table and the theme stay the same. */
export function useRouteColor(): RouteColor {
  const routes = useScenario((scenario) => scenario.tables.routes);
  const theme = useTheme();
  return useMemo(() => routeColors(routes, theme), [routes, theme]);
}
