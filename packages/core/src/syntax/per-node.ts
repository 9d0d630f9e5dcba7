import type { Syntax } from "../engine/compiler.ts";

/** Remembers a fact of syntax alone. Trees never change, so it outlives edits to other files. */
export function oncePerNode<Key extends object, Value>(
  compute: (syntax: Syntax, key: Key) => Value,
): (syntax: Syntax, key: Key) => Value {
  const values = new WeakMap<Key, Value>();
  return (syntax, key) => {
    const known = values.get(key);
    if (known !== undefined || values.has(key)) return known as Value;
    const value = compute(syntax, key);
    values.set(key, value);
    return value;
  };
}
