import type { Analysis } from "../../analysis.ts";
import { ownDeclarationsOf } from "../../calls/declarations.ts";
import { LIST_SCHEMA_CALLS } from "../../catalogue/seal.ts";
import { isReassigned } from "../../code/targets.ts";
import type { Expression, Node } from "../../engine/nodes.ts";
import { receiverOf, unwrap } from "../../syntax/tree.ts";
import { isCode } from "../identity/contents.ts";
import { isLibraryFunction } from "../identity/library-calls.ts";
import type { LengthPromise } from "../identity/nominal-type.ts";
import { nominalsOf } from "../identity/nominals.ts";
import { schemaOutputOf } from "../identity/schemas.ts";

/** What the schema of a list promises, if that is no more than a length and the type of the elements. */
export function lengthPromiseOfSchema(analysis: Analysis, declaration: Node): LengthPromise | undefined {
  const { compiler } = analysis;
  const { is } = compiler;
  const { neutral, chaining, least, bounded } = LIST_SCHEMA_CALLS;
  if (!is(declaration, "VariableDeclaration") || !declaration.initializer) return undefined;
  const promises = new Set<LengthPromise>();
  // Each part of the schema, and whether it is about the list itself rather than about an element.
  const parts = new Map<Expression, boolean>([[declaration.initializer, true]]);
  for (const [written, isOfList] of parts) {
    const part = unwrap(compiler, written);
    const output = isOfList ? undefined : schemaOutputOf(compiler, compiler.typeOf(part));
    if (is(part, "StringLiteral", "NumericLiteral") || (output && nominalsOf(analysis, output).length > 0)) continue;
    const [variable] = ownDeclarationsOf(compiler, part).filter((node) => is(node, "VariableDeclaration"));
    const callee = is(part, "CallExpression") ? part.expression : part;
    const given = is(part, "CallExpression") ? part.arguments : [];

    if (variable?.initializer && !isReassigned(compiler, variable)) parts.set(variable.initializer, isOfList);
    else if (is(part, "ObjectLiteralExpression")) {
      for (const member of part.properties) {
        if (!is(member, "PropertyAssignment", "ShorthandPropertyAssignment")) return undefined;
        parts.set(is(member, "PropertyAssignment") ? member.initializer : member.name, false);
      }
    } else if (isOfList && isLibraryFunction(compiler, callee, least)) promises.add("least");
    else if (isOfList && isLibraryFunction(compiler, callee, bounded)) promises.add("bounded");
    else if (isLibraryFunction(compiler, callee, chaining)) for (const step of given) parts.set(step, isOfList);
    else if (isLibraryFunction(compiler, callee, neutral)) for (const element of given) parts.set(element, false);
    else return undefined;

    const receiver = is(part, "CallExpression") ? receiverOf(compiler, callee) : undefined;
    if (receiver && !isCode(compiler, compiler.typeOf(receiver))) parts.set(receiver, isOfList);
  }
  return promises.has("bounded") ? "bounded" : promises.has("least") ? "least" : undefined;
}
