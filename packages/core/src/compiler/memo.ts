export interface Sharing {
  /** Owners with the same object here remember their facts together. */
  readonly sharedFacts?: object | undefined;
}

/** Remembers `compute(owner)` for as long as the owner lives. */
export function oncePer<Owner extends object, Value>(compute: (owner: Owner) => Value): (owner: Owner) => Value {
  const values = new WeakMap<object, Value>();
  return (owner) => {
    const key = (owner as Sharing).sharedFacts ?? owner;
    const known = values.get(key);
    if (known !== undefined || values.has(key)) return known as Value;
    const value = compute(owner);
    values.set(key, value);
    return value;
  };
}

/** Remembers `compute(owner, key)`. The owner is a compiler or an analysis, so an edit never sees stale facts. */
export function memoized<Owner extends object, Key, Value>(
  compute: (owner: Owner, key: Key) => Value,
): (owner: Owner, key: Key) => Value {
  const valuesOf = oncePer<Owner, Map<Key, Value>>(() => new Map());
  return (owner, key) => {
    const values = valuesOf(owner);
    const known = values.get(key);
    if (known !== undefined || values.has(key)) return known as Value;
    const value = compute(owner, key);
    values.set(key, value);
    return value;
  };
}
