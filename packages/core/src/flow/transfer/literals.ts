import { LONGEST_TUPLE } from "../../common/limits.ts";
import type { Expression, NodeOf } from "../../engine/nodes.ts";
import { isFunction, unwrap } from "../../syntax/tree.ts";
import type { Flow } from "../domain/flow.ts";
import {
  arrayOf,
  elementsOf,
  flatten,
  HARMLESS,
  join,
  joinAll,
  KEYS,
  made,
  objectOf,
  tupleOf,
  update,
  type Value,
} from "../domain/value.ts";
import { valueOf } from "./expressions.ts";
import { keyOfName } from "./variables.ts";

export function valueOfArray(flow: Flow, elements: readonly Expression[]): Value {
  const isSpread = (element: Expression): boolean => flow.compiler.is(element, "SpreadElement");
  const values = elements.map((element) =>
    isSpread(element) ? elementsOf(valueOf(flow, element)) : valueOf(flow, element),
  );
  return elements.length > LONGEST_TUPLE || elements.some(isSpread) ? arrayOf(joinAll(values)) : tupleOf(...values);
}

/** An object literal, or as much of it as it takes to know one property. */
export function valueOfObject(
  flow: Flow,
  literal: NodeOf<"ObjectLiteralExpression" | "JsxAttributes">,
  wanted = "*",
): Value {
  const { compiler } = flow;
  const { is } = compiler;
  let object = objectOf([]);
  const named = new Map<string, Value>();
  const settle = (): void => {
    object = made(object.pieces.values(), object.text, new Map([...object.fields, ...named]), object.rest);
    named.clear();
  };
  for (const property of literal.properties) {
    if (is(property, "SpreadAssignment", "JsxSpreadAttribute")) {
      settle();
      // A spread may lack any property, so what lies under it stays possible.
      object = join(object, valueOf(flow, property.expression));
      continue;
    }
    const key = keyOfName(flow, property.name);
    if (wanted !== "*" && key !== "*" && key !== wanted) continue;
    const held = is(property, "ShorthandPropertyAssignment")
      ? property.name
      : (property as { initializer?: Expression }).initializer;
    // A method is followed through its declaration when it is called.
    const value = held && !isFunction(compiler, unwrap(compiler, held)) ? valueOf(flow, held) : HARMLESS;

    if (key === "*" && is(property.name, "ComputedPropertyName")) {
      settle();
      object = withComputedKey(object, valueOf(flow, property.name.expression), value);
    } else named.set(key, value);
  }
  settle();
  return object;
}

export function withComputedKey(object: Value, key: Value, value: Value): Value {
  return update(
    update(object, ["*"], () => value),
    [KEYS],
    (keys) => join(keys, flatten(key)),
  );
}
