import type { Analysis } from "../analysis.ts";
import type { Compiler } from "../engine/compiler.ts";
import type { FunctionNode, Node, SourceFile } from "../engine/nodes.ts";
import { nominalsOf } from "../nominal/identity/nominals.ts";
import { isHome } from "../nominal/identity/ownership.ts";
import { yieldsOf } from "../nominal/identity/parsers.ts";
import {
  accessedName,
  contains,
  declaredName,
  findAncestor,
  isDecorated,
  isFunction,
  isJavaScript,
} from "../syntax/tree.ts";
import { isOfKind } from "../syntax/types.ts";
import { holderOf, isAnonymousDefault, privateUsesOf } from "./references.ts";
import { validatorOf } from "./validators.ts";

/** Whether advice on how to design types has a reader here: not in JavaScript, typings or generated code. */
export function isHandWrittenTypeScript(file: SourceFile): boolean {
  const head = file.text.slice(0, Math.min(file.statements[0]?.getStart() ?? 0, 2000));
  return !isJavaScript(file) && !file.isDeclarationFile && !/@generated|do not edit|auto-?generated/i.test(head);
}

/** Whether somebody else chose a function's signature: a callee, an annotation, an interface or a decorator. */
export function isSignatureImposed(compiler: Compiler, fn: FunctionNode): boolean {
  const { is } = compiler;
  const holder = holderOf(compiler, fn);
  if (is(holder, "ArrowFunction", "FunctionExpression")) return !isAnonymousDefault(compiler, fn);
  if (is(holder, "VariableDeclaration", "PropertyDeclaration")) {
    // A function type that is spelled out on the spot is the author's own choice.
    const isOwn = !holder.type || (is(holder.type, "FunctionType") && !is(holder.type.type, "TypePredicate"));
    if (!isOwn || fn.parent !== holder) return true;
  }
  const uses = privateUsesOf(compiler, fn);
  if (uses?.length && uses.every((use) => is(use.parent, "JsxExpression") || isOption(compiler, use))) return true;
  const { parent } = holder;
  if (is(parent, "ObjectLiteralExpression")) {
    const outermost = findAncestor(holder, (node) => !is(node, "ObjectLiteralExpression", "PropertyAssignment"));
    if (is(outermost, "CallExpression")) return outermost.expression.getText() !== "Object.freeze";
    if (is(outermost, "ReturnStatement", "ParenthesizedExpression"))
      return compiler.contextualTypeOf(parent) !== undefined;
    if (is(outermost, "AsExpression")) return outermost.type.getText() !== "const";
    return is(outermost, "VariableDeclaration") ? outermost.type !== undefined : !is(outermost, "ExportAssignment");
  }
  if (!is(parent, "ClassDeclaration", "ClassExpression")) return false;
  if (compiler.hasModifier(holder, "override") || isDecorated(compiler, holder)) return true;
  const name = declaredName(compiler, fn);
  const bases = compiler.hasModifier(holder, "static")
    ? []
    : (parent.heritageClauses ?? []).flatMap(({ types }) => types);
  return bases.some((base) => {
    const type = compiler.typeOf(base);
    return isOfKind(compiler, type, "error", "any") || (name !== undefined && compiler.propertyOf(type, name));
  });
}

/** `prompt({ validate })` */
function isOption({ is }: Compiler, { parent }: Node): boolean {
  return (
    is(parent, "PropertyAssignment", "ShorthandPropertyAssignment") &&
    is(parent.parent.parent, "CallExpression", "NewExpression")
  );
}

/** Whether a function makes or proves a type: a guard, an assertion, or an owner's constructor of any name. */
export function isParsing(analysis: Analysis, fn: FunctionNode): boolean {
  const { compiler } = analysis;
  if (compiler.is(fn.type, "TypePredicate")) return true;
  const isNamed = declaredName(compiler, fn) !== undefined;
  const signature = isNamed && fn.parameters.length > 0 ? compiler.signatureOfDeclaration(fn) : undefined;
  return (signature ? yieldsOf(compiler, signature) : []).some(({ type }) =>
    nominalsOf(analysis, type).some((nominal) => isHome(fn.getSourceFile(), nominal)),
  );
}

const REFINERS = /^(?:refine|superRefine|check|custom|narrow|test|brand|make|refinement|withConstraint|makeFilter)$/;

/** Whether a function is private, and serves only parsers, schemas or a validator that is reported in its place. */
export function isPrivateHelper(analysis: Analysis, helper: FunctionNode): boolean {
  const { compiler } = analysis;
  const { is } = compiler;
  const serves = (node: Node): boolean => {
    if (is(node, "CallExpression")) return REFINERS.test(accessedName(compiler, node.expression) ?? "");
    if (is(node, "Constructor")) return node.parameters.length === 1 || compiler.hasModifier(node, "private");
    if (!isFunction(compiler, node)) return false;
    const isNamedParser = /^#?_?(?:(?:try|safe)_?)?(?:parse|decode)/i.test(declaredName(compiler, node) ?? "");
    return isNamedParser || isParsing(analysis, node) || validatorOf(analysis, node) !== undefined;
  };
  const helpers = new Set([helper]);
  let isServing = false;
  for (const fn of helpers) {
    const uses = privateUsesOf(compiler, fn)?.filter((use) => !contains(fn, use));
    if (!uses?.length) return false;
    for (const use of uses) {
      if (findAncestor(use, serves)) {
        isServing = true;
        continue;
      }
      const user = findAncestor(
        use,
        (node) => isFunction(compiler, node) && declaredName(compiler, node) !== undefined,
      );
      if (!isFunction(compiler, user)) return false;
      helpers.add(user);
    }
  }
  return isServing;
}
