export interface Sharing {
  /** An owner that stands in for this one: it is handed to `compute`, and the facts are remembered against it. */
  readonly sharedFacts?: this | undefined;
}

function standInFor<Owner extends object>(owner: Owner): Owner {
  return (owner as Owner & Sharing).sharedFacts ?? owner;
}

/** Remembers `compute(owner)` for as long as the owner lives. */
export function oncePer<Owner extends object, Value>(compute: (owner: Owner) => Value): (owner: Owner) => Value {
  const values = new WeakMap<object, Value>();
  return (asking) => {
    const owner = standInFor(asking);
    const known = values.get(owner);
    if (known !== undefined || values.has(owner)) return known as Value;
    const value = compute(owner);
    values.set(owner, value);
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
    const value = compute(standInFor(owner), key);
    values.set(key, value);
    return value;
  };
}
