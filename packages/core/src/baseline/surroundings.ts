import type { Span, Syntax } from "../engine/compiler.ts";
import type { Node } from "../engine/nodes.ts";
import { walk } from "../engine/walk.ts";
import { accessedName, contains, declaredName, dottedName, isAssignment, isCast } from "../syntax/tree.ts";
import { wordOf } from "./words.ts";

const DECLARATIONS = [
  "ClassDeclaration",
  "FunctionDeclaration",
  "GetAccessor",
  "InterfaceDeclaration",
  "JsxAttribute",
  "MethodDeclaration",
  "MethodSignature",
  "ModuleDeclaration",
  "Parameter",
  "PropertyAssignment",
  "PropertyDeclaration",
  "PropertySignature",
  "SetAccessor",
  "TypeAliasDeclaration",
  "VariableDeclaration",
] as const;

/** What makes up one expression. A function, an object, an array and JSX each start others, which can be long. */
const INLINE = [
  "AsExpression",
  "AwaitExpression",
  "BinaryExpression",
  "CallExpression",
  "ConditionalExpression",
  "ElementAccessExpression",
  "NewExpression",
  "NonNullExpression",
  "ParenthesizedExpression",
  "PrefixUnaryExpression",
  "PropertyAccessExpression",
  "SatisfiesExpression",
  "SpreadElement",
  "TaggedTemplateExpression",
  "TemplateExpression",
  "TemplateSpan",
  "TypeAssertionExpression",
] as const;

/** The names of the declarations that hold a node, outermost first. */
export function namesAround(syntax: Syntax, node: Node): string[] {
  return lineageOf(node).flatMap((holder) => nameOf(syntax, holder) ?? []);
}

/** Those names, with the calls, assignments and `case` labels on the way down. Blocks and branches do not count. */
export function pathTo(syntax: Syntax, node: Node): string[] {
  const { is } = syntax;
  const lineage = lineageOf(node);
  return lineage.flatMap((holder, depth) => {
    const next = lineage[depth + 1];
    if (is(holder, "CallExpression", "NewExpression") && next && next !== holder.expression) {
      // The path in `app.get("/users", handler)` is the only name that the handler has.
      const first = holder.arguments?.[0];
      const title = first !== next && is(first, "StringLiteral", "NoSubstitutionTemplateLiteral") ? first.text : "";
      return `${accessedName(syntax, holder.expression) ?? ""}(${title})`;
    }
    if (isAssignment(syntax, holder) && next === holder.right) return `${dottedName(syntax, holder.left) ?? ""}=`;
    if (is(holder, "CaseClause")) {
      return `${dottedName(syntax, holder.expression) ?? wordOf(syntax, holder.expression) ?? ""}:`;
    }
    return nameOf(syntax, holder) ?? [];
  });
}

/**
 * The other values in the expression that holds a node. Types and the names of other functions are left out, so
 * that fixing `a as Id` to `parseId(a)` does not disturb the entry of a cast beside it.
 */
export function neighboursOf(syntax: Syntax, node: Node, span: Span): string[] {
  const { is } = syntax;
  let expression = node;
  while (is(expression.parent, ...INLINE)) expression = expression.parent;

  const words: string[] = [];
  walk(expression, (part) => {
    if (contains(part, node)) return part === node ? "skip" : undefined;
    const { parent } = part;
    const isCallee = is(parent, "CallExpression", "NewExpression") && parent.expression === part;
    if ((isCallee && !contains(parent, node)) || (isCast(syntax, parent) && parent.type === part)) return "skip";
    if (is(part, ...INLINE)) return undefined;
    const isValue = is(part, "Identifier", "PrivateIdentifier", "StringLiteral", "NumericLiteral", "ThisKeyword");
    const word = isValue && (part.end <= span.start || part.pos >= span.end) && wordOf(syntax, part);
    if (word) words.push(word);
    return "skip";
  });
  return words;
}

function nameOf(syntax: Syntax, node: Node): string | undefined {
  if (syntax.is(node, "Constructor")) return "constructor";
  if (!syntax.is(node, ...DECLARATIONS)) return undefined;
  if (!syntax.is(node.name, "ObjectBindingPattern", "ArrayBindingPattern")) return declaredName(syntax, node);
  const [first] = node.name.elements;
  return first && declaredName(syntax, first);
}

/** From the file down to the node. */
function lineageOf(node: Node): Node[] {
  const lineage: Node[] = [];
  for (let current = node as Node | undefined; current; current = current.parent) lineage.push(current);
  return lineage.reverse();
}
