const MOST_KEPT = 2000;

/** The search for a header row tries the same cells against every table, once for each separator. */
export function keepingRecent<Value>(read: (text: string) => Value): (text: string) => Value {
  const kept = new Map<string, Value>();
  return (text) => {
    if (!kept.has(text)) {
      if (kept.size >= MOST_KEPT) kept.clear();
      kept.set(text, read(text));
    }
    return kept.get(text) as Value;
  };
}
