// The map's icons, painted when first needed. A name is a kind and its details: "stop|#1f63e0|late|locked".
import type { Palette } from './palette.ts';

export const ICON_PIXEL_RATIO = 2;

type Pen = CanvasRenderingContext2D;

interface Painter {
  size: number;
  /** Around the origin. */
  paint(pen: Pen, palette: Palette, details: string[]): void;
}

function shape(pen: Pen, path: string, fill: string | null, stroke?: string, width = 1.5): void {
  const outline = new Path2D(path);
  if (fill) {
    pen.fillStyle = fill;
    pen.fill(outline);
  }
  if (!stroke) return;
  pen.strokeStyle = stroke;
  pen.lineWidth = width;
  pen.stroke(outline);
}

function circle(radius: number, x = 0, y = 0): string {
  return `M${x - radius} ${y}a${radius} ${radius} 0 1 0 ${2 * radius} 0a${radius} ${radius} 0 1 0 ${-2 * radius} 0`;
}

const BADGE_INK = '#171b24';

// Each state has a shape of its own, so that none rests on colour.
const BADGES: Record<string, (pen: Pen, palette: Palette) => void> = {
  late(pen, { warning, halo }) {
    shape(pen, circle(5.2, 8.5, -8.5), warning, halo, 1);
    shape(pen, 'M8.5-11.3v3l2 1.2', null, BADGE_INK, 1.3);
  },
  broken(pen, { danger, halo }) {
    shape(pen, 'M8.5-14.2l5.8 10.2h-11.6z', danger, halo, 1);
    shape(pen, 'M8.5-10.6v2.6m0 2v.1', null, halo, 1.4);
  },
  doubtful(pen, { warning, halo }) {
    shape(pen, 'M-13.7-13.7h10.4v10.4h-10.4z', warning, halo, 1);
    shape(pen, 'M-10.3-10a1.8 1.8 0 1 1 2.6 1.6q-.8 .4-.8 1.1m0 2v.1', null, BADGE_INK, 1.3);
  },
  locked(pen, { ink, halo }) {
    shape(pen, circle(5.4, -8.5, 8.5), ink, halo, 1);
    shape(pen, 'M-11 8h5v3.6h-5z', halo);
    shape(pen, 'M-10 8v-1.2a1.5 1.5 0 0 1 3 0v1.2', null, halo, 1);
  },
  failed(pen, { danger, halo }) {
    shape(pen, 'M3.5 3.5h10v10h-10z', danger, halo, 1);
    shape(pen, 'M6.4 6.4l4.2 4.2m0-4.2l-4.2 4.2', null, halo, 1.4);
  },
  finished(pen, { ink, halo }) {
    shape(pen, circle(5.2, 8.5, 8.5), ink, halo, 1);
    shape(pen, 'M6.2 8.6l1.7 1.7l3-3.4', null, halo, 1.4);
  },
};

const PAINTERS: Record<string, Painter> = {
  stop: {
    size: 22,
    paint: (pen, { halo }, [color]) => shape(pen, circle(10), color, halo),
  },
  marked: {
    size: 30,
    paint(pen, palette, [color, ...badges]) {
      shape(pen, circle(10), color, palette.halo);
      for (const badge of badges) BADGES[badge](pen, palette);
    },
  },
  unassigned: {
    size: 30,
    paint(pen, palette, badges) {
      const { danger, halo } = palette;
      shape(pen, 'M0-12L12 0L0 12L-12 0z', halo, danger, 2.2);
      shape(pen, 'M0-5v5.5m0 4v.1', null, danger, 2.4);
      for (const badge of badges) BADGES[badge](pen, palette);
    },
  },
  depot: {
    size: 32,
    paint(pen, palette, badges) {
      const { ink, halo } = palette;
      shape(pen, 'M-8-14h16a6 6 0 0 1 6 6v16a6 6 0 0 1-6 6h-16a6 6 0 0 1-6-6v-16a6 6 0 0 1 6-6z', ink, halo, 2);
      shape(pen, 'M-8 7v-10l8-4.5l8 4.5v10M-4 7v-7h8v7zM-4 3.5h8', null, halo, 1.6);
      for (const badge of badges) BADGES[badge](pen, palette);
    },
  },
  blocked: {
    size: 22,
    paint(pen, { halo }) {
      shape(pen, circle(9.5), '#d12a21', halo);
      shape(pen, 'M-5.5-1.8h11v3.6h-11z', '#ffffff');
    },
  },
  slowed: {
    size: 24,
    paint(pen, { warning, halo }) {
      shape(pen, 'M0-10L11 9h-22z', warning, halo);
      shape(pen, 'M0-1v7m-3.5-3.5h7', null, BADGE_INK, 1.8);
    },
  },
  pin: {
    size: 60,
    paint(pen, { accent, halo }) {
      shape(pen, 'M0 0C-4-6-10-11-10-18a10 10 0 0 1 20 0C10-11 4-6 0 0z', accent, halo, 2);
      shape(pen, circle(3.5, 0, -18), halo);
    },
  },
  arrow: {
    size: 16,
    paint: (pen, { halo }, [color]) => shape(pen, 'M-5-6L6.5 0L-5 6L-2.5 0z', color, halo, 1.2),
  },
  'one-way': {
    size: 14,
    paint: (pen, { label }) => shape(pen, 'M-5 0h10m-3-2.5l3 2.5l-3 2.5', null, `${label}99`, 1.1),
  },
  hatch: {
    size: 10,
    paint(pen, { danger, warning }, [kind]) {
      const color = kind === 'blocked' ? danger : warning;
      shape(pen, 'M-5-5h10v10h-10z', `${color}1c`);
      if (kind === 'blocked') shape(pen, 'M-10 10L10-10M-10 0L0-10M0 10L10 0', null, `${color}70`, 1.2);
      else shape(pen, circle(1.2), color);
    },
  },
};

/** `null` for a name that is not ours, such as one from an online style. */
export function paintIcon(name: string, palette: Palette): ImageData | null {
  const [kind, ...details] = name.split('|');
  if (!Object.hasOwn(PAINTERS, kind)) return null;
  const { size, paint } = PAINTERS[kind];
  const pixels = size * ICON_PIXEL_RATIO;
  const canvas = Object.assign(document.createElement('canvas'), { width: pixels, height: pixels });
  const pen = canvas.getContext('2d', { willReadFrequently: true });
  if (!pen) return null;
  pen.setTransform(ICON_PIXEL_RATIO, 0, 0, ICON_PIXEL_RATIO, pixels / 2, pixels / 2);
  Object.assign(pen, { lineCap: 'round', lineJoin: 'round' });
  paint(pen, palette, details);
  return pen.getImageData(0, 0, pixels, pixels);
}
