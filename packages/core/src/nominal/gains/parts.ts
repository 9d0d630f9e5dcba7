import type { Analysis } from "../../analysis.ts";
import { writesTo } from "../../code/writes.ts";
import type { Compiler } from "../../engine/compiler.ts";
import type { Expression, Node } from "../../engine/nodes.ts";
import { outermostWrapper } from "../../syntax/tree.ts";
import { nominalsFrom } from "../identity/contents.ts";
import type { NominalType } from "../identity/nominal-type.ts";
import { includesNominal } from "../identity/nominals.ts";
import { isOnlyLookedUp } from "./lookups.ts";

/** Whether only some parts of a cast value are read, as in `(row as User).name`, and none of them has the nominal type. */
export function isLeftUnread(analysis: Analysis, cast: Expression, nominal: NominalType): boolean {
  const { compiler } = analysis;
  const parts = partsReadOf(compiler, cast);
  const hasNominal = (part: Node): boolean => includesNominal(nominalsFrom(analysis, compiler.typeOf(part)), nominal);
  return (
    parts !== undefined &&
    nominal.form !== "template" &&
    !parts.some((part) => hasNominal(part) && !isOnlyLookedUp(compiler, part as Expression))
  );
}

/** `undefined` where the value itself goes on, which it also does into a method of its own. */
function partsReadOf(compiler: Compiler, value: Expression): readonly Node[] | undefined {
  const { is } = compiler;
  const whole = outermostWrapper(compiler, value);
  const { parent } = whole;
  if (is(parent, "VariableDeclaration") && is(parent.name, "ObjectBindingPattern") && !parent.type)
    return parent.name.elements.map((element) => element.name);
  if (!is(parent, "PropertyAccessExpression", "ElementAccessExpression") || parent.expression !== whole)
    return undefined;
  const outer = outermostWrapper(compiler, parent);
  if (is(outer.parent, "CallExpression") && outer.parent.expression === outer) return undefined;
  // What is written there is judged as an assignment.
  if (is(outer.parent, "BinaryExpression") && compiler.operatorOf(outer.parent) === "=" && outer.parent.left === outer)
    return [];
  return partsReadOf(compiler, parent) ?? [parent];
}

/** Whether a literal that is cast goes into a variable which is given this property afterwards. */
export function isFilledInLater(compiler: Compiler, cast: Expression, property: string): boolean {
  const variable = outermostWrapper(compiler, cast).parent;
  return (
    compiler.is(variable, "VariableDeclaration") &&
    writesTo(compiler, variable).some(
      ({ form, path }) => form === "assignment" && [property, "*"].includes(path[0] ?? ""),
    )
  );
}
