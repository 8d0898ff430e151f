import type { Theme } from './theme.ts';

// A route keeps its hue across themes, and neighbours in the list are far apart in hue.
const PALETTE: Record<Theme, string>[] = [
  { light: '#1f63e0', dark: '#5c9dff' },
  { light: '#c84e00', dark: '#ff9440' },
  { light: '#12823b', dark: '#45cf74' },
  { light: '#c81e84', dark: '#ff70bd' },
  { light: '#7a35d6', dark: '#b48aff' },
  { light: '#007f91', dark: '#2fd3e3' },
  { light: '#8c7200', dark: '#ecd53f' },
  { light: '#b3122b', dark: '#ff6262' },
  { light: '#23357d', dark: '#c3d2ff' },
  { light: '#6e4021', dark: '#c39b78' },
  { light: '#3d5410', dark: '#bdf08c' },
  { light: '#741a63', dark: '#ffb8d4' },
];

/** By the route's place in the routes table. Colours repeat after twelve, so a name or number always goes with one. */
export function routeColor(index: number, theme: Theme): string {
  return PALETTE[Math.max(0, index) % PALETTE.length][theme];
}

/** Text that reads at 4.5:1 on every route colour of the theme. */
export function onRouteColor(theme: Theme): string {
  return theme === 'light' ? '#ffffff' : '#101319';
}
