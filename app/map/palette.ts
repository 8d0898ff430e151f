import type { Theme } from '../ui/theme.ts';

// The base map is kept pale and grey, so that the routes are the only strong colours on it.
const LIGHT = {
  land: '#f1f1ee',
  water: '#c8dcec',
  park: '#dde9d8',
  sand: '#f2ebd7',
  street: '#ffffff',
  mainStreet: '#ffffff',
  motorway: '#fbf1d9',
  casing: '#dcdcd8',
  mainCasing: '#cdcdc9',
  rail: '#bfc1c4',
  label: '#5f6672',
  placeLabel: '#6a7180',
  waterLabel: '#4d7396',
  halo: '#ffffff',
  ink: '#171b24',
  idle: '#6b7484',
  accent: '#2457d6',
  danger: '#c5221a',
  warning: '#f5b83d',
};

export type Palette = typeof LIGHT;

const DARK: Palette = {
  land: '#1b1f27',
  water: '#0e1824',
  park: '#1b2826',
  sand: '#272824',
  street: '#2b303b',
  mainStreet: '#373e4b',
  motorway: '#474a4f',
  casing: '#1b1f27',
  mainCasing: '#15181f',
  rail: '#414855',
  label: '#99a2b2',
  placeLabel: '#939cad',
  waterLabel: '#6d90b4',
  halo: '#101319',
  ink: '#eef1f6',
  idle: '#9aa3b4',
  accent: '#7ba2ff',
  danger: '#ff6b61',
  warning: '#f5b83d',
};

export const PALETTES: Record<Theme, Palette> = { light: LIGHT, dark: DARK };

// With no `glyphs` address MapLibre draws with the page's fonts, and takes the weight from the first name.
export const REGULAR_FONT = ['Inter Variable'];
export const MEDIUM_FONT = ['Inter Medium', 'Inter Variable'];
export const BOLD_FONT = ['Inter Bold', 'Inter Variable'];
