import type { Compiler } from "../engine/compiler.ts";
import type { Expression, Node } from "../engine/nodes.ts";
import { declaredName, isAssignment, isFunction, outermostWrapper } from "../syntax/tree.ts";
import { wrappedFunctionOf } from "./origins.ts";
import { exportedName } from "./value-uses.ts";

/** The names by which other code calls a function. */
export function callableNamesOf(compiler: Compiler, fn: Node): string[] {
  const { is } = compiler;
  let holder = is(fn, "Constructor") ? fn.parent : fn;
  const names = [declaredName(compiler, holder), compiler.hasModifier(holder, "default") ? "default" : undefined];
  if (isFunction(compiler, fn) && is(fn, "ArrowFunction", "FunctionExpression")) {
    holder = outermostWrapper(compiler, fn).parent;
    while (wrappedFunctionOf(compiler, holder)) holder = outermostWrapper(compiler, holder as Expression).parent;
    if (is(holder, "ExportAssignment")) names.push("default");
    else if (isAssignment(compiler, holder)) names.push(exportedName(compiler, holder.left));
    else names.push(declaredName(compiler, holder));
  }
  return names.filter((name) => name !== undefined);
}
