import { onlyCalleeOf } from "../calls/callees.ts";
import { SCHEMA_VERBS } from "../catalogue/schema-verbs.ts";
import { TRANSFORMING_STEPS, type Treatment } from "../catalogue/treatments.ts";
import { memoized } from "../common/memo.ts";
import type { Compiler } from "../engine/compiler.ts";
import type { Expression } from "../engine/nodes.ts";
import { definitionOf } from "../evaluate/constants.ts";
import { TIDYING_METHODS } from "../evaluate/tidying.ts";
import { schemaOutputOf } from "../nominal/identity/schemas.ts";
import { accessedName, receiverOf, unwrap } from "../syntax/tree.ts";
import { Scenario } from "./scenario.ts";
import { resultOf, worstOf, type Call, type Descent } from "./treatment.ts";

/** The schema in `schema.parse(x)`, `parse(schema, x)` and `decode(schema)(x)`. */
export function schemaAppliedBy(compiler: Compiler, call: Call): Expression | undefined {
  const callee = definitionOf(compiler, call.expression);
  const applier = compiler.is(callee, "CallExpression") ? callee : call;
  const name = accessedName(compiler, applier.expression) ?? "";
  if (!SCHEMA_VERBS.has(name) && !/^(?:decode|make)/.test(name)) return undefined;
  return [receiverOf(compiler, unwrap(compiler, applier.expression)), applier.arguments?.[0]].find(
    (value) => value && schemaOutputOf(compiler, compiler.typeOf(value)),
  );
}

const schemasBeingRead = new WeakSet<Expression>();

/** What the steps of a schema for a primitive do to it. */
export const treatmentOfSchema = memoized((compiler: Compiler, schema: Expression): Treatment => {
  if (schemasBeingRead.has(schema)) return "unseen";
  schemasBeingRead.add(schema);
  const parts = new Set([definitionOf(compiler, schema)]);
  const steps: Descent[] = [];
  try {
    for (const part of parts) {
      if (!compiler.is(part, "CallExpression")) continue;
      const name = accessedName(compiler, part.expression) ?? "";
      if (TIDYING_METHODS.has(name)) steps.push("tidies");
      for (const value of [receiverOf(compiler, part.expression) ?? [], ...part.arguments].flat()) {
        const fn = TRANSFORMING_STEPS.includes(name) ? onlyCalleeOf(compiler, value) : undefined;
        if (fn) steps.push(resultOf(new Scenario(compiler, fn, [{ treatment: "keeps" }, {}], false)) ?? "converts");
        else parts.add(definitionOf(compiler, value));
      }
    }
  } finally {
    schemasBeingRead.delete(schema);
  }
  return worstOf(...steps) ?? "keeps";
});
