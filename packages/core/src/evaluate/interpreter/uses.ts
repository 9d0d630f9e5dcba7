import { changeInPlace } from "../../code/mutators.ts";
import { isWritten } from "../../code/targets.ts";
import type { Syntax } from "../../engine/compiler.ts";
import type { Expression, NodeOf } from "../../engine/nodes.ts";
import { accessedName, dottedName, isCast, outermostWrapper, receiverOf } from "../../syntax/tree.ts";

/** What one use does with a container: reads from it, calls a method that we do not know, hands it on, or changes it. */
type Use = "read" | "call" | "escape" | "write";

const READING_METHOD =
  /^(?:has|get|includes|indexOf|lastIndexOf|at|slice|concat|join|every|some|map|filter|find\w*|forEach|reduce\w*|keys|values|entries|to[A-Z]\w*|getTime|getUTC\w+)$/;
const READING_FUNCTION =
  /^(?:Object\.(?:keys|values|entries|hasOwn)|Array\.(?:from|isArray)|JSON\.stringify|Set|Map|(?:z|v)\.(?:enum|picklist|literal|values|notValues))$/;
export const READONLY_TYPE = /^(?:readonly\b|Readonly(?:Array|Set|Map)?<)/;

/** `nesting` is how many containers deep the value is: what lies below that cannot be changed. */
export function classify(syntax: Syntax, use: Expression, nesting: number): Use {
  const { is } = syntax;
  let node = outermostWrapper(syntax, use);
  let depth = nesting;
  while (receiverOf(syntax, node.parent) === node) {
    const access = node.parent as NodeOf<"PropertyAccessExpression">;
    node = outermostWrapper(syntax, access);
    if (isWritten(syntax, access)) return "write";
    if (is(node.parent, "CallExpression") && node.parent.expression === node) {
      const method = accessedName(syntax, access) ?? "";
      if (changeInPlace(syntax, node.parent)?.method !== undefined) return "write";
      // A callback's third parameter is the container itself.
      const isHandedOn = node.parent.arguments.some(
        (argument) =>
          is(argument, "ArrowFunction", "FunctionExpression") &&
          argument.parameters.length > (method.startsWith("reduce") ? 3 : 2),
      );
      if (!READING_METHOD.test(method)) return "call";
      return !isHandedOn && (depth === 1 || /^(?:has|includes)$/.test(method)) ? "read" : "escape";
    }
    if (--depth === 0 || /^(?:length|size)$/.test(accessedName(syntax, access) ?? "")) return "read";
  }
  const { parent } = node;
  if (is(parent, "TypeQuery", "QualifiedName", "TypeReference", "TypeOfExpression", "TemplateSpan", "ForInStatement"))
    return "read";
  if (is(parent, "BinaryExpression") && syntax.operatorOf(parent) === "in") return "read";
  const callee = is(parent, "CallExpression", "NewExpression") ? (dottedName(syntax, parent.expression) ?? "") : "";
  if (is(parent, "CallExpression") && changeInPlace(syntax, parent)?.object === node) return "write";
  const isCopied =
    READING_FUNCTION.test(callee) ||
    is(parent, "SpreadElement", "SpreadAssignment", "ForOfStatement") ||
    (is(parent, "VariableDeclaration") && !is(parent.name, "Identifier"));
  if (isCopied && depth === 1) return "read";
  // A cast is how a read-only container gets to code that changes it.
  return isCast(syntax, node) && !READONLY_TYPE.test(node.type.getText()) && !isCopied ? "write" : "escape";
}
