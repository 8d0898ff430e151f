/** A choice that stays on this device, shaped for React's `useSyncExternalStore` but usable without it. */
export interface Preference<T extends string> {
  get(): T;
  set(value: T): void;
  /** Leaves the stored choice as it is. */
  setForVisit(value: T): void;
  subscribe(listener: () => void): () => void;
}

export function createPreference<T extends string>(name: string, choices: readonly T[], fallback: T): Preference<T> {
  const key = `tournee.${name}`;
  const listeners = new Set<() => void>();
  const stored = withStorage((storage) => storage.getItem(key));
  let current = choices.find((choice) => choice === stored) ?? fallback;
  const setForVisit = (value: T): void => {
    current = value;
    for (const listener of listeners) listener();
  };
  return {
    get: () => current,
    set(value: T): void {
      withStorage((storage) => storage.setItem(key, value));
      setForVisit(value);
    },
    setForVisit,
    subscribe(listener: () => void): () => void {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
  };
}

/** Storage throws when it is blocked or full; a preference then lasts for this visit only. */
export function withStorage<T>(use: (storage: Storage) => T): T | null {
  try {
    return use(localStorage);
  } catch {
    return null;
  }
}
