import { isWritten } from "../../code/targets.ts";
import { reachableFrom } from "../../common/graphs.ts";
import type { Compiler } from "../../engine/compiler.ts";
import type { Expression, Node } from "../../engine/nodes.ts";
import { declarationsBehind, referencesTo } from "../../syntax/scope.ts";
import { accessedName, enclosingFunction, outermostWrapper } from "../../syntax/tree.ts";
import { isGlobalFunction } from "../identity/library-calls.ts";
import { alternativesOf } from "./gains.ts";

/** The platform's collections compare the first argument of these with what they hold, and do not keep it. */
const SEARCHING_METHODS = ["delete", "get", "has", "hasOwnProperty", "includes", "indexOf", "lastIndexOf"];
/** These take the object first, and then the key. */
const SEARCHING_FUNCTIONS = ["Object.hasOwn", "Object.prototype.hasOwnProperty.call", "Reflect.get", "Reflect.has"];
const EQUALITIES = ["==", "===", "!=", "!=="];

/**
 * Whether a value only serves to find something, as in `stock.has(text as Sku)`. A raw key is simply not found, so the
 * brand reaches nobody who relies on it.
 */
export function isOnlyLookedUp(compiler: Compiler, value: Expression): boolean {
  const next = (each: Expression): readonly Expression[] => standInsFor(compiler, outermostWrapper(compiler, each));
  const uses = reachableFrom(value, next)
    .filter((each) => next(each).length === 0)
    .map((each) => outermostWrapper(compiler, each));
  const others = uses.filter((use) => !isLookup(compiler, use));
  return others.length < uses.length && others.every((use) => dropsType(compiler, use));
}

/** The choice that a value is an operand of, or the uses of the local variable that it is put in. */
function standInsFor(compiler: Compiler, value: Expression): readonly Expression[] {
  const { parent } = value;
  if (alternativesOf(compiler, parent as Expression)?.includes(value)) return [parent as Expression];
  const isLocal =
    compiler.is(parent, "VariableDeclaration") &&
    compiler.is(parent.name, "Identifier") &&
    enclosingFunction(compiler, parent) !== undefined;
  return isLocal ? referencesTo(compiler, parent) : [];
}

function isLookup(compiler: Compiler, use: Expression): boolean {
  const { is } = compiler;
  const { parent } = use;
  if (is(parent, "ElementAccessExpression")) {
    const isDeleted = is(outermostWrapper(compiler, parent).parent, "DeleteExpression");
    return parent.argumentExpression === use && (isDeleted || !isWritten(compiler, parent));
  }
  if (is(parent, "BinaryExpression")) {
    const operator = compiler.operatorOf(parent);
    return EQUALITIES.includes(operator) || (operator === "in" && parent.left === use);
  }
  if (!is(parent, "CallExpression")) return is(parent, "CaseClause", "SwitchStatement");
  if (parent.arguments[1] === use) return isGlobalFunction(compiler, parent.expression, ...SEARCHING_FUNCTIONS);
  if (parent.arguments[0] !== use || !SEARCHING_METHODS.includes(accessedName(compiler, parent.expression) ?? ""))
    return false;
  const isPlatforms = (declaration: Node): boolean =>
    compiler.originOf(declaration.getSourceFile().fileName) === "library";
  const declarations = declarationsBehind(compiler, parent.expression);
  return declarations.length > 0 && declarations.every(isPlatforms);
}

/** A test of a value, or a message that is made with it. */
function dropsType(compiler: Compiler, use: Expression): boolean {
  const { is } = compiler;
  const { parent } = use;
  if (is(parent, "TemplateSpan")) return !is(parent.parent.parent, "TaggedTemplateExpression");
  if (is(parent, "PrefixUnaryExpression")) return compiler.operatorOf(parent) === "!";
  if (is(parent, "BinaryExpression")) return compiler.operatorOf(parent) === "&&";
  return is(parent, "IfStatement", "ConditionalExpression", "TypeOfExpression");
}
