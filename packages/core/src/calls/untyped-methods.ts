import { writtenAs } from "../code/aliases.ts";
import { ownerOfThis } from "../code/variables.ts";
import { append } from "../common/lists.ts";
import { memoized } from "../common/memo.ts";
import type { Compiler } from "../engine/compiler.ts";
import type { Expression, Node, SourceFile } from "../engine/nodes.ts";
import {
  accessedName,
  contains,
  dottedName,
  isAssignment,
  isJavaScript,
  receiverOf,
  textOfName,
} from "../syntax/tree.ts";
import { projectImportsOf } from "./declarations.ts";
import { originOf } from "./origins.ts";

interface Method {
  readonly node: Node;
  /** The `A` of `A.prototype.f = …`. */
  readonly prototypeOf?: string;
}

/** The method that a JavaScript file means by a name, among its own and its imports', where no type says. */
export function untypedMethodsBehind(compiler: Compiler, access: Expression): Node[] {
  const file = access.getSourceFile();
  if (!isJavaScript(file)) return [];
  const name = accessedName(compiler, access) ?? "";
  const receiver = receiverOf(compiler, access);
  if (compiler.is(receiver, "ThisKeyword") && !ownerOfThis(compiler, receiver)) return exportedAs(compiler, file, name);
  const files = new Set([file, ...projectImportsOf(compiler, file)]);
  const methods = [...files].flatMap((seen) => methodsByName(compiler, seen).get(name) ?? []);
  const maker = methods.length > 0 ? constructorOfReceiver(compiler, access) : undefined;
  const own = methods.filter(({ prototypeOf }) => maker !== undefined && prototypeOf === maker);
  if (own.length > 0) return own.map(({ node }) => node);
  const [only, other] = methods;
  // A method that calls its own name on another object is delegating.
  if (!only || other || !isTelling(name) || contains(only.node, access)) return [];
  return originOf(compiler, access)?.module.startsWith(".") === false ? [] : [only.node];
}

/** At the top of a CommonJS file `this` is `exports`, which only the classic engine knows. */
function exportedAs(compiler: Compiler, file: SourceFile, name: string): Node[] {
  return file.statements.flatMap((statement) => {
    const assignment = compiler.is(statement, "ExpressionStatement") ? statement.expression : undefined;
    if (!assignment || !isAssignment(compiler, assignment)) return [];
    return dottedName(compiler, assignment.left)?.replace(/^module\./, "") === `exports.${name}`
      ? [assignment.right]
      : [];
  });
}

/** A name of several words that the platform does not use. */
function isTelling(name: string): boolean {
  const isStandard =
    /^to[A-Z]|^[gs]et(?:Header|Attribute|Time|Item)$/.test(name) || name in String.prototype || name in Array.prototype;
  return /^[a-z]+[A-Z]/.test(name) && !isStandard;
}

function constructorOfReceiver(compiler: Compiler, access: Expression): string | undefined {
  const receiver = writtenAs(compiler, receiverOf(compiler, access) ?? access);
  if (compiler.is(receiver, "NewExpression")) return accessedName(compiler, receiver.expression);
  const owner = compiler.is(receiver, "ThisKeyword") ? ownerOfThis(compiler, receiver) : undefined;
  if (compiler.is(owner, "FunctionDeclaration")) return owner.name?.text;
  return owner && isAssignment(compiler, owner.parent) ? prototypeOwnerOf(compiler, owner.parent.left) : undefined;
}

function prototypeOwnerOf(compiler: Compiler, target: Expression): string | undefined {
  return /([\w$]+)\.prototype\.[\w$]+$/.exec(dottedName(compiler, target) ?? "")?.[1];
}

export function isOnPrototype(compiler: Compiler, declaration: Node): boolean {
  const target = isAssignment(compiler, declaration) ? declaration.left : declaration;
  return compiler.is(target, "PropertyAccessExpression") && prototypeOwnerOf(compiler, target) !== undefined;
}

const methodsByName = memoized((compiler: Compiler, file: SourceFile): ReadonlyMap<string, readonly Method[]> => {
  const methods = new Map<string, Method[]>();
  for (const node of compiler.nodesOf(file, "MethodDeclaration")) {
    append(methods, textOfName(compiler, node.name) ?? "", { node });
  }
  for (const node of file.text.includes(".prototype.") ? compiler.nodesOf(file, "BinaryExpression") : []) {
    const prototypeOf = compiler.operatorOf(node) === "=" ? prototypeOwnerOf(compiler, node.left) : undefined;
    if (prototypeOf) append(methods, accessedName(compiler, node.left) ?? "", { node: node.right, prototypeOf });
  }
  return methods;
});
