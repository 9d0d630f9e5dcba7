// A schema for the `body` says nothing of the `params`, although both may have an `id`.

import { functionsBehind } from "../../../calls/callees.ts";
import { REQUEST_PARTS } from "../../../catalogue/typed-claims.ts";
import type { Compiler } from "../../../engine/compiler.ts";
import type { FunctionNode, NodeOf } from "../../../engine/nodes.ts";
import { walk } from "../../../engine/walk.ts";
import { wordsOf } from "../../../names/words.ts";
import { accessedName, someNode, textOfName } from "../../../syntax/tree.ts";
import type { Claim } from "./claims.ts";

export function namesOfPart({ part }: Claim): readonly string[] {
  const name = part?.toLowerCase();
  return name === undefined ? [] : (REQUEST_PARTS.find((names) => names.includes(name)) ?? [name]);
}

export function isAboutAnotherPart(words: readonly string[], claim: Claim): boolean {
  const named = partsAmong(words);
  return claim.part !== undefined && named.length > 0 && !named.some((word) => namesOfPart(claim).includes(word));
}

/** The parts that a middleware is made for: by `validate(schema, "body")`, by its code, or else by its name. */
export function partsNamedBy(compiler: Compiler, call: NodeOf<"CallExpression" | "NewExpression">): string[] {
  const given = (call.arguments ?? []).flatMap((argument) =>
    compiler.is(argument, "StringLiteral") ? argument.text : [],
  );
  const read = functionsBehind(compiler, call.expression).flatMap((fn) => partsReadBy(compiler, fn));
  const spelled = wordsOf(accessedName(compiler, call.expression) ?? "");
  return [given, read, spelled].map(partsAmong).find((parts) => parts.length > 0) ?? [];
}

function partsReadBy(compiler: Compiler, fn: FunctionNode): string[] {
  const { is } = compiler;
  const names: (string | undefined)[] = [];
  // With `req[part]`, only the strings say which parts are meant.
  const isComputed = someNode(
    fn,
    (node) => is(node, "ElementAccessExpression") && is(node.argumentExpression, "Identifier"),
  );
  walk(fn, (node) => {
    if (is(node, "StringLiteral") && !is(node.parent, "LiteralType")) names.push(node.text);
    else if (!isComputed && is(node, "PropertyAccessExpression")) names.push(node.name.text);
    else if (!isComputed && is(node, "BindingElement"))
      names.push(textOfName(compiler, node.propertyName ?? node.name));
  });
  // Their other names are too common in code: `res.json`, `issue.path`.
  return REQUEST_PARTS.flatMap(([own]) => (own !== undefined && names.includes(own) ? own : []));
}

function partsAmong(words: readonly string[]): string[] {
  return words.map((word) => word.toLowerCase()).filter((word) => REQUEST_PARTS.flat().includes(word));
}
