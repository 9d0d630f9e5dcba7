import type { Compiler } from "../compiler/compiler.ts";
import { memoized } from "../compiler/memo.ts";
import type { Expression, Node, SourceFile } from "../compiler/nodes.ts";
import { accessedName, contains, findAncestor, isAssignment, isFunction, receiverOf } from "../compiler/tree.ts";
import { literalTextOf, optionOf } from "./constants.ts";

interface Declared {
  readonly node: Node;
  /** The part of the code in which it has run. */
  readonly scope: Node;
  readonly type: "html" | "other";
}

const SETTERS = new Set(["set", "header", "setHeader", "append", "Header"]);
const WITH_HEADERS = new Set(["set", "header", "headers", "writeHead"]);

/** The content type that a response is given in the same expression, or on the way to it. */
export function contentTypeAt(compiler: Compiler, site: Node): Declared["type"] | undefined {
  const { is } = compiler;
  // `new Response(text, { headers })`, `c.body(text, 200, headers)` and a Lambda's `{ statusCode, headers, body }`.
  const isProperty = is(site, "PropertyAssignment", "ShorthandPropertyAssignment");
  const beside = isProperty
    ? [site.parent]
    : is(site, "CallExpression", "NewExpression")
      ? (site.arguments?.slice(1) ?? [])
      : [];
  const own = beside.map((options) => headerIn(compiler, options)).find(Boolean);
  if (own) return typeOf(compiler, own);
  const earlier = declaredIn(compiler, site.getSourceFile()).filter(
    ({ node, scope }) => node.end <= site.end && contains(scope, site),
  );
  return earlier.at(-1)?.type;
}

const declaredIn = memoized((compiler: Compiler, file: SourceFile): readonly Declared[] =>
  compiler
    .nodesOf(file, "CallExpression", "BinaryExpression")
    .flatMap((node): Declared[] => {
      const value = valueDeclaredBy(compiler, node);
      const scope =
        value &&
        findAncestor(
          node,
          (at) =>
            compiler.is(at, "Block", "CaseClause", "DefaultClause", "IfStatement", "ReturnStatement", "SourceFile") ||
            isFunction(compiler, at),
        );
      return value && scope ? [{ node, scope, type: typeOf(compiler, value) }] : [];
    })
    .sort((one, other) => one.node.end - other.node.end),
);

function valueDeclaredBy(compiler: Compiler, node: Node): Expression | undefined {
  if (isAssignment(compiler, node)) {
    const isResponse = /\b(?:ctx|context|response)$/.test(receiverOf(compiler, node.left)?.getText() ?? "");
    return isResponse && accessedName(compiler, node.left) === "type" ? node.right : undefined;
  }
  if (!compiler.is(node, "CallExpression")) return undefined;
  const name = accessedName(compiler, node.expression) ?? "";
  const [first, second] = node.arguments;
  if (name === "type" || name === "contentType") return receiverOf(compiler, node.expression) && first;
  if (name === "attachment") return node;
  if (SETTERS.has(name) && literalTextOf(compiler, first)?.toLowerCase() === "content-type") return second;
  return WITH_HEADERS.has(name)
    ? node.arguments.map((headers) => headerIn(compiler, headers)).find(Boolean)
    : undefined;
}

function headerIn(compiler: Compiler, options: Expression): Expression | undefined {
  const headers = optionOf(compiler, options, "headers") ?? options;
  const [wrapped = headers] = (compiler.is(headers, "NewExpression") && headers.arguments) || [];
  return optionOf(compiler, wrapped, "content-type");
}

function typeOf(compiler: Compiler, value: Expression): Declared["type"] {
  return /html|svg/i.test(literalTextOf(compiler, value) ?? "") ? "html" : "other";
}
