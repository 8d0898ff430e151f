import { describe, expect, it } from 'vitest';
import { onRouteColor, routeColor } from './route-colors.ts';

function linear(hex) {
  const channels = [1, 3, 5].map((at) => Number.parseInt(hex.slice(at, at + 2), 16) / 255);
  return channels.map((value) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4));
}

const times = (matrix, vector) => matrix.map((row) => row.reduce((sum, cell, index) => sum + cell * vector[index], 0));

function contrast(a, b) {
  const [first, second] = [a, b].map((hex) => times([[0.2126, 0.7152, 0.0722]], linear(hex))[0] + 0.05);
  return Math.max(first / second, second / first);
}

/** In Oklab, 0.02 is about the least difference that can be seen. */
function oklab(hex) {
  const cones = [
    [0.4122, 0.5363, 0.0514],
    [0.2119, 0.6807, 0.1074],
    [0.0883, 0.2817, 0.63],
  ];
  const axes = [
    [0.2105, 0.7936, -0.0041],
    [1.978, -2.4286, 0.4506],
    [0.0259, 0.7828, -0.8087],
  ];
  return times(axes, times(cones, linear(hex)).map(Math.cbrt));
}

describe.each(['light', 'dark'])('route colours in the %s theme', (theme) => {
  const colors = Array.from({ length: 12 }, (_, index) => routeColor(index, theme));

  it('carry a readable number', () => {
    expect(colors.filter((color) => contrast(color, onRouteColor(theme)) < 4.5)).toEqual([]);
  });

  it('stay apart', () => {
    const pairs = colors.flatMap((color, index) => colors.slice(0, index).map((other) => [color, other]));
    const apart = ([a, b]) => Math.hypot(...oklab(a).map((value, axis) => value - oklab(b)[axis]));
    expect(pairs.filter((pair) => apart(pair) < 0.085)).toEqual([]);
  });
});
