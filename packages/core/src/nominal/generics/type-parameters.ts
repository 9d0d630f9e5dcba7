import { onlyCalleeOf } from "../../calls/callees.ts";
import { reachableFrom } from "../../common/graphs.ts";
import { memoized } from "../../common/memo.ts";
import type { Compiler, Type } from "../../engine/compiler.ts";
import type { CallNode, Expression, FunctionNode, Generic, Node, NodeOf, TypeParameter } from "../../engine/nodes.ts";
import { walk } from "../../engine/walk.ts";
import { calleeOf, isCast, mentionsName, outermostWrapper, returnedExpressions } from "../../syntax/tree.ts";
import { unionMembers } from "../../syntax/types.ts";
import { isEmptyValue } from "../gains/provenance.ts";
import { contentsOf, holdsAny } from "../identity/contents.ts";
import { expand, isOpenType, isSpelledOut } from "../identity/expansion.ts";

export function typeParametersOf(compiler: Compiler, declaration: Generic): readonly TypeParameter[] {
  return (
    (compiler.is(declaration as Node, "Constructor") ? (declaration.parent as Generic) : declaration).typeParameters ??
    []
  );
}

/** The function or class whose code shows what a call of this declaration does with its type arguments. */
export function genericBodyOf(compiler: Compiler, declaration: Generic, callee: Expression): Generic | undefined {
  const holder = compiler.is(declaration as Node, "Constructor") ? declaration.parent : declaration;
  if (compiler.is(holder, "ClassDeclaration")) return holder.getSourceFile().isDeclarationFile ? undefined : holder;
  if (declaration.body) return declaration;
  const implementation = onlyCalleeOf(compiler, callee);
  if (!implementation || implementation.typeParameters) return implementation;
  return isHeldTo(compiler, implementation, declaration) ? implementation : undefined;
}

/** A body that cannot name the caller's type shows something only if it gives no data, or the compiler vouches for it. */
function isHeldTo(compiler: Compiler, fn: FunctionNode, signature: Generic): boolean {
  const returned = returnedExpressions(compiler, fn).filter((value) => !isEmptyValue(compiler, value));
  if (returned.length === 0) return true;
  const isTyped =
    compiler.is(fn, "ArrowFunction", "FunctionExpression") && !isCast(compiler, outermostWrapper(compiler, fn));
  const expected = isTyped ? compiler.contextualTypeOf(fn) : undefined;
  const signatures = expected ? compiler.callSignaturesOf(expected) : [];
  return (
    signatures.some((other) => compiler.declarationOfSignature(other) === signature) &&
    !returned.some((value) => isCast(compiler, value) || holdsAny(compiler, compiler.typeOf(value)))
  );
}

/** The generic declaration that a call resolves to, with its code where that is in sight. */
export function genericCalledBy(
  compiler: Compiler,
  call: CallNode,
): { declaration: Generic; body: Generic | undefined } | undefined {
  const signature = compiler.signatureOf(call);
  const declaration: Generic | undefined = signature && compiler.declarationOfSignature(signature);
  if (!declaration || typeParametersOf(compiler, declaration).length === 0) return undefined;
  return { declaration, body: genericBodyOf(compiler, declaration, calleeOf(compiler, call)) };
}

/** A type parameter's own name, and those of the local aliases that are made with it. */
const namesOf = memoized((compiler: Compiler, parameter: TypeParameter): readonly string[] => {
  const aliases: NodeOf<"TypeAliasDeclaration">[] = [];
  walk(parameter.parent, (node) => void (compiler.is(node, "TypeAliasDeclaration") && aliases.push(node)));
  return reachableFrom(parameter.name.text, (name) =>
    aliases.filter((alias) => mentionsName(compiler, alias.type, name)).map((alias) => alias.name.text),
  );
});

/** Whether a written type is made with a type parameter. */
export function isWrittenWith(compiler: Compiler, written: Node | undefined, parameter: TypeParameter): boolean {
  return namesOf(compiler, parameter).some((name) => mentionsName(compiler, written, name));
}

/** Whether a type is made with a type parameter, at any depth. A spelled-out type has none, so the walk ends there. */
export function involves(compiler: Compiler, type: Type, parameter: TypeParameter): boolean {
  if (isSpelledOut(compiler, type)) return false;
  const { opened } = expand(compiler, type, (outer) => [
    ...compiler.partsOf(outer),
    ...compiler.typeArgumentsOf(outer),
    ...contentsOf(compiler, outer),
    ...compiler.callSignaturesOf(outer).map((signature) => compiler.returnTypeOf(signature)),
  ]);
  const wordsOf = (open: Type): string[] => compiler.textOfType(open).split(/[^\w$]+/);
  return opened.some((inner) => isOpenType(compiler, inner) && wordsOf(inner).includes(parameter.name.text));
}

/** Whether a type parameter could be a brand's tag, as in `brand<Tag extends string>(text, tag: Tag)`. */
export function mayBeTag(compiler: Compiler, { constraint }: TypeParameter): boolean {
  const members = constraint ? unionMembers(compiler, compiler.typeOf(constraint)) : [];
  return members.some((member) => compiler.kindOfType(member) === "string" || compiler.kindOfType(member) === "symbol");
}

/** Whether a declared result may be made with a type parameter, also through another that is bound or defaults to it. */
export function isInResult(compiler: Compiler, parameter: TypeParameter): boolean {
  const { type, typeParameters = [] }: Generic = parameter.parent;
  const dependents = reachableFrom(parameter, ({ name }) =>
    typeParameters.filter((other) => mentionsName(compiler, other, name.text)),
  );
  return !type || dependents.some(({ name }) => mentionsName(compiler, type, name.text));
}
