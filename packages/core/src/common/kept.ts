/** A question to an engine whose answers are kept. */
export interface Kept<Key, Value> {
  (key: Key): Value;
  /** Asks for all that is not known yet, in one trip. */
  readonly all: (keys: readonly Key[]) => void;
  readonly has: (key: Key) => boolean;
}

export function kept<Key, Value>(one: (key: Key) => Value, many?: (keys: Key[]) => readonly Value[]): Kept<Key, Value> {
  const values = new Map<Key, Value>();
  const get = (key: Key): Value => {
    const known = values.get(key);
    if (known !== undefined || values.has(key)) return known as Value;
    const value = one(key);
    values.set(key, value);
    return value;
  };
  const all = (keys: readonly Key[]): void => {
    const missing = [...new Set(keys.filter((key) => !values.has(key)))];
    if (!many || missing.length < 2) return;
    many(missing).forEach((value, index) => values.set(missing[index] as Key, value));
  };
  return Object.assign(get, { all, has: (key: Key) => values.has(key) });
}
