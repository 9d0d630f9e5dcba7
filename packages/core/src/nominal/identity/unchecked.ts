import type { Analysis } from "../../analysis.ts";
import { memoized } from "../../common/memo.ts";
import type { Compiler } from "../../engine/compiler.ts";
import type { Node, SourceFile } from "../../engine/nodes.ts";
import { bindingOf, identifiersNamed, isReference } from "../../syntax/scope.ts";
import {
  declaredName,
  findAncestor,
  functionOf,
  returnedExpressions,
  someNode,
  textOfName,
  unwrap,
} from "../../syntax/tree.ts";
import { nominalsFrom } from "./contents.ts";
import type { NominalType } from "./nominal-type.ts";
import { isHome } from "./ownership.ts";
import { uncheckedFunctions } from "./searches.ts";

export interface UncheckedUse {
  readonly node: Node;
  /** The `@unchecked` function. */
  readonly declaration: Node;
  readonly name: string;
  readonly nominal: NominalType;
}

/** Each place where a file outside the type's owners names an `@unchecked` function, trusted or not. */
export const uncheckedUsesIn = memoized((analysis: Analysis, file: SourceFile): readonly UncheckedUse[] => {
  const { compiler } = analysis;
  const functions = uncheckedFunctions(compiler);
  if (functions.length === 0) return [];
  const candidates = candidatesIn(
    compiler,
    file,
    new Set(functions.map((declaration) => declaredName(compiler, declaration))),
  );
  return candidates.flatMap((node): UncheckedUse[] => {
    const declaration = declarationsNamedBy(compiler, node).find((candidate) => functions.includes(candidate));
    if (!declaration) return [];
    const made = nominalsFrom(analysis, compiler.typeOf(declaration));
    const nominal = made.findLast((candidate) => isHome(declaration.getSourceFile(), candidate)) ?? made.at(-1);
    if (!nominal || isHome(file, nominal) || declaration.getSourceFile() === file) return [];
    return [{ node, declaration, name: declaredName(compiler, declaration) ?? "default", nominal }];
  });
});

/** Imports can rename a function, so every use of one is a candidate. Members are found by name. */
function candidatesIn(compiler: Compiler, file: SourceFile, names: ReadonlySet<string | undefined>): Node[] {
  const { is, nodesOf } = compiler;
  const imports = nodesOf(file, "ImportSpecifier", "ImportClause").flatMap(({ name }) => name ?? []);
  compiler.prefetch("symbolOf", imports);
  const imported = imports
    .filter((name) => declarationsNamedBy(compiler, name, names).length > 0)
    .flatMap((name) =>
      identifiersNamed(compiler, file, name.text).filter(
        (use) => isReference(compiler, use) && bindingOf(compiler, use) === name.parent,
      ),
    );
  const isNamespace = (node: Node): boolean =>
    is(node, "Identifier") && is(bindingOf(compiler, node), "NamespaceImport");
  const members = [
    ...nodesOf(file, "PropertyAccessExpression")
      .filter((access) => names.has(access.name.text) || isNamespace(access.expression))
      .map(({ name }) => name),
    ...nodesOf(file, "ElementAccessExpression")
      .map(({ argumentExpression }) => argumentExpression)
      .filter((key) => is(key, "StringLiteral") && names.has(key.text)),
    ...nodesOf(file, "BindingElement").filter((element) =>
      names.has(textOfName(compiler, element.propertyName ?? element.name)),
    ),
  ];
  // Passing a function on by export, or asking for its type, constructs nothing.
  return [...imported, ...members].filter(
    (node) => !findAncestor(node, (outer) => is(outer, "TypeQuery", "ExportSpecifier", "TypeReference")),
  );
}

function declarationsNamedBy(compiler: Compiler, node: Node, names?: ReadonlySet<string | undefined>): readonly Node[] {
  const symbol = compiler.is(node, "BindingElement")
    ? compiler.propertyOf(compiler.typeOf(node.parent), textOfName(compiler, node.propertyName ?? node.name) ?? "")
    : compiler.symbolOf(node);
  if (!symbol || (names && !names.has(compiler.nameOf(symbol)) && compiler.nameOf(symbol) !== "default")) return [];
  const declarations = compiler.declarationsOf(symbol);
  // `export const Email = { unchecked }` passes the function on as a member.
  return declarations.flatMap((declaration) =>
    compiler.is(declaration, "ShorthandPropertyAssignment")
      ? declarationsNamedBy(compiler, declaration.name)
      : declaration,
  );
}

/** Whether a function only relabels its argument: no branch, no throw, no call. */
export function checksNothing(compiler: Compiler, declaration: Node): boolean {
  const { is } = compiler;
  const fn = functionOf(compiler, declaration);
  if (!fn?.body) return false;
  const acts = someNode(fn.body, (node) =>
    is(
      node,
      "IfStatement",
      "ThrowStatement",
      "ConditionalExpression",
      "SwitchStatement",
      "CallExpression",
      "NewExpression",
      "TaggedTemplateExpression",
    ),
  );
  const isArgument = (value: Node): boolean => is(value, "Identifier") && is(bindingOf(compiler, value), "Parameter");
  const returned = returnedExpressions(compiler, fn).map((value) => unwrap(compiler, value));
  if (acts) return false;
  if (is(fn.type, "TypePredicate")) return returned.every((value) => is(value, "TrueKeyword"));
  return returned.length > 0 && returned.every(isArgument);
}
