// Sets of time, as spans in rising order that neither touch nor overlap.

/** From its start up to its end. */
export type Span = readonly [from: number, to: number];

/** From spans in any order. */
export function joinSpans(spans: readonly Span[]): Span[] {
  const joined: [number, number][] = [];
  for (const [from, to] of spans.filter(([from, to]) => from < to).sort((a, b) => a[0] - b[0])) {
    const last = joined.at(-1);
    if (last && from <= last[1]) last[1] = Math.max(last[1], to);
    else joined.push([from, to]);
  }
  return joined;
}

export function intersectSpans(some: readonly Span[], others: readonly Span[]): Span[] {
  const common: Span[] = [];
  for (let [one, other] = [0, 0]; one < some.length && other < others.length; ) {
    const [from, to] = [Math.max(some[one][0], others[other][0]), Math.min(some[one][1], others[other][1])];
    if (from < to) common.push([from, to]);
    if (some[one][1] < others[other][1]) one++;
    else other++;
  }
  return common;
}

export function subtractSpans(some: readonly Span[], others: readonly Span[]): Span[] {
  const starts = [-Infinity, ...others.map(([, to]) => to)];
  const gaps = starts.map((from, index): Span => [from, others[index]?.[0] ?? Infinity]);
  return intersectSpans(some, gaps);
}

export function spansCover(some: readonly Span[], others: readonly Span[]): boolean {
  return subtractSpans(others, some).length === 0;
}

export function spansHold(spans: readonly Span[], instant: number): boolean {
  return spans.some(([from, to]) => from <= instant && instant < to);
}

export function lengthOfSpans(spans: readonly Span[]): number {
  return spans.reduce((sum, [from, to]) => sum + to - from, 0);
}
