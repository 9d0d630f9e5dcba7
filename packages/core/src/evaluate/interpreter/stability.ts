import { isReassigned, isWritten } from "../../code/targets.ts";
import { memoized } from "../../common/memo.ts";
import type { Compiler, Sym, Syntax } from "../../engine/compiler.ts";
import type { Expression, Node } from "../../engine/nodes.ts";
import { defineReferenceSearch } from "../../project/references.ts";
import { bindingOf, identifiersNamed, isModule, isReference, referencesTo } from "../../syntax/scope.ts";
import { accessedName, declaredName, dottedName, isCast, someNode, unwrap } from "../../syntax/tree.ts";
import { Closure, Fields, isFunctionValue, itemsOf, type RuntimeValue } from "../values.ts";
import { classify, READONLY_TYPE } from "./uses.ts";

/**
 * Whether a name still has the value that it was given, whenever it is read. `const` promises that only for the
 * name, so a container must be out of reach of any code that could change it.
 */
export function isStable(
  compiler: Compiler,
  declaration: Node,
  value: RuntimeValue,
  how: "declared" | "captured",
): boolean {
  const { is, hasModifier } = compiler;
  if (isOverwritten(compiler, declaration)) return false;
  const isField = is(declaration, "PropertyDeclaration");
  if (isField && !hasModifier(declaration, "readonly") && !isFunctionValue(value) && isShared(compiler, declaration))
    return false;
  const depth = nestingOf(value);
  if (depth === 0) return true;
  if (depth === Infinity) return false;

  const { initializer } = declaration as { initializer?: Expression };
  // A second name for a container says nothing about what is done through the first.
  const isFresh =
    !!initializer &&
    is(unwrap(compiler, initializer), "ArrayLiteralExpression", "NewExpression", "ObjectLiteralExpression");
  if (is(declaration, "BindingElement", "ExportAssignment")) return false;
  if (how === "captured" && !isFresh && !is(declaration, "Parameter")) return false;

  const uses = usesOf(compiler, declaration).map((use) => classify(compiler, use, depth));
  if (uses.includes("write")) return false;
  const isKept =
    isDeclaredReadonly(compiler, declaration, depth) || (isToolbox(compiler, value) && !uses.includes("escape"));
  if (!isKept) return !isShared(compiler, declaration) && uses.every((use) => use === "read");
  const others = isShared(compiler, declaration) ? possibleWritesTo(compiler, declaration) : [];
  return !others.some((use) => writesThrough(compiler, use, depth));
}

/** An object that serves as a namespace: functions only, and none that assigns to `this`. */
function isToolbox(syntax: Syntax, value: RuntimeValue): boolean {
  const members = value instanceof Fields && value.origin === "literal" ? Object.values(value.entries) : [];
  const changesThis = (node: Node): boolean => syntax.is(node, "ThisKeyword") && classify(syntax, node, 1) === "write";
  return (
    members.length > 0 && members.every((member) => member instanceof Closure && !someNode(member.node, changesThis))
  );
}

/** A class member has no variable, so any write to its name in the file counts. */
export const isOverwritten = memoized((syntax: Syntax, declaration: Node): boolean =>
  syntax.is(declaration, "PropertyDeclaration", "MethodDeclaration")
    ? usesOf(syntax, declaration).some((use) => isWritten(syntax, use))
    : isReassigned(syntax, declaration),
);

/** How many containers deep a value is: `Infinity` if one holds itself. Functions, patterns and schemas count as none. */
function nestingOf(value: RuntimeValue): number {
  const seen = new Set<RuntimeValue>();
  let level = [value];
  // A path with more steps than there are containers has gone round a cycle.
  for (let depth = 0; depth <= seen.size; depth++) {
    const containers = [...new Set(level)].filter((item) => itemsOf(item) !== undefined);
    if (containers.length === 0) return depth;
    for (const container of containers) seen.add(container);
    level = containers.flatMap((container) => itemsOf(container) ?? []);
  }
  return Infinity;
}

const usesOf = memoized((syntax: Syntax, declaration: Node): readonly Expression[] => {
  if (!syntax.is(declaration, "PropertyDeclaration", "MethodDeclaration")) return referencesTo(syntax, declaration);
  const name = declaredName(syntax, declaration);
  return syntax
    .nodesOf(declaration.getSourceFile(), "PropertyAccessExpression", "ElementAccessExpression")
    .filter((access) => accessedName(syntax, access) === name);
});

/** `const { LIST } = lists` changes nothing itself, but gives the container another name. */
function writesThrough(syntax: Syntax, use: Expression, depth: number): boolean {
  const uses = syntax.is(use.parent, "BindingElement") ? referencesTo(syntax, use.parent) : [use];
  return uses.some((each) => classify(syntax, each, depth) === "write");
}

const writesInProject = defineReferenceSearch("writes", (compiler, use) => writesThrough(compiler, use, Infinity));

/** The uses in any file that would change the container if it were deep enough. */
const possibleWritesTo = memoized((compiler: Compiler, declaration: Node): readonly Expression[] => {
  const { name } = declaration as { name?: Node };
  const symbol = name && compiler.symbolOf(name);
  const symbols = symbol ? [symbol, ...inheritedMembersOf(compiler, declaration)] : [];
  return symbols.flatMap((each) => writesInProject(compiler, each));
});

/** A field can be changed through a class or an interface that declares it too. */
function inheritedMembersOf(compiler: Compiler, field: Node): Sym[] {
  if (!compiler.is(field, "PropertyDeclaration")) return [];
  const bases = (field.parent.heritageClauses ?? []).flatMap(({ types }) => types.map(compiler.typeOf));
  return bases.flatMap((base) => compiler.propertyOf(base, declaredName(compiler, field) ?? "") ?? []);
}

/** Whether other files can reach a declaration. */
export function isShared(syntax: Syntax, declaration: Node): boolean {
  const { is, hasModifier } = syntax;
  if (is(declaration, "PropertyDeclaration"))
    return !hasModifier(declaration, "private") && !is(declaration.name, "PrivateIdentifier");
  if (hasModifier(declaration, "export")) return true;
  const file = declaration.getSourceFile();
  const isNamedInExport = identifiersNamed(syntax, file, declaredName(syntax, declaration) ?? "").some(
    (use) =>
      is(use.parent, "ExportSpecifier", "ExportAssignment") &&
      isReference(syntax, use) &&
      bindingOf(syntax, use) === declaration,
  );
  const statement = is(declaration, "VariableDeclaration") ? declaration.parent.parent : declaration;
  return isNamedInExport || (!isModule(syntax, file) && statement.parent === file);
}

function isDeclaredReadonly(syntax: Syntax, declaration: Node, depth: number): boolean {
  const { is } = syntax;
  const { type, initializer } = declaration as { type?: Node; initializer?: Expression };
  const value = is(initializer, "SatisfiesExpression") ? initializer.expression : initializer;
  if (is(value, "CallExpression") && dottedName(syntax, value.expression) === "Object.freeze") {
    const [frozen] = value.arguments;
    if (depth === 1 && frozen && is(unwrap(syntax, frozen), "ArrayLiteralExpression", "ObjectLiteralExpression"))
      return true;
  }
  const written = (type ?? (isCast(syntax, value) ? value.type : undefined))?.getText() ?? "";
  if (written !== "const") return depth === 1 && READONLY_TYPE.test(written);
  // `as const` reaches through literals only.
  return nestingOfLiteral(syntax, value as Expression) >= depth;
}

/** The depth to which an expression is made of literals alone, or `Infinity` when it is so throughout. */
function nestingOfLiteral(syntax: Syntax, root: Expression): number {
  const { is } = syntax;
  let level = [root];
  for (let depth = 0; level.length > 0; depth++) {
    const nodes = level.map((node) => unwrap(syntax, node));
    if (
      nodes.some((node) =>
        is(node, "NewExpression", "CallExpression", "Identifier", "SpreadElement", "PropertyAccessExpression"),
      )
    )
      return depth;
    level = nodes.flatMap((node) => {
      if (is(node, "ArrayLiteralExpression")) return [...node.elements];
      if (!is(node, "ObjectLiteralExpression")) return [];
      return node.properties.flatMap((member): Expression[] => {
        if (is(member, "PropertyAssignment")) return [member.initializer];
        return is(member, "SpreadAssignment")
          ? [member.expression]
          : is(member, "ShorthandPropertyAssignment")
            ? [member.name]
            : [];
      });
    });
  }
  return Infinity;
}
