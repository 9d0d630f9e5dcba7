import type { Compiler, Sym } from "../engine/compiler.ts";
import type { Expression, Node, NodeOf, SourceFile } from "../engine/nodes.ts";
import { identifiersNamed } from "../syntax/scope.ts";
import { declaredName, receiverOf, unwrap } from "../syntax/tree.ts";
import { presentMembers } from "../syntax/types.ts";
import { defineKeyedSearch, defineSearch } from "./search.ts";

type Name = NodeOf<"Identifier" | "StringLiteral">;

/**
 * A search for the uses of a symbol anywhere in the project, under whichever name it is imported. A use is `a`, `b.a`,
 * `b["a"]`, or the `a` of `const { a } = b`. The checker is asked only about those that `isWanted` picks.
 */
export function defineReferenceSearch(
  name: string,
  isWanted: (compiler: Compiler, use: Expression) => boolean,
): (compiler: Compiler, symbol: Sym) => readonly Expression[] {
  const usesNamed = defineKeyedSearch({
    name,
    find(files, compiler, word) {
      const names = files.mentioning(word).flatMap((file) => spellingsOf(compiler, file, word));
      const wanted = names.filter((each) => {
        const use = useAt(compiler, each);
        return use ? isWanted(compiler, use) : isRenamed(compiler, each);
      });
      return byDeclaration(compiler, wanted);
    },
    facts: (found) => [...found].map(([declaration, names]) => [declaration, names.map(({ parent }) => parent)]),
  });

  return (compiler, symbol) => {
    const declarations = compiler.declarationsOf(symbol);
    const words = new Set(declarations.flatMap((declaration) => declaredName(compiler, declaration) ?? []));
    if (declarations.some((each) => compiler.exportsOf(each.getSourceFile()).get("default") === symbol)) {
      words.add("default");
    }
    const uses = new Set<Expression>();
    for (const word of words) {
      for (const declaration of declarations) {
        const imported = word === "default" ? defaultImports(compiler).get(declaration) : undefined;
        for (const { text } of imported ?? []) words.add(text);
        for (const each of usesNamed(compiler, word).get(declaration) ?? []) {
          const use = useAt(compiler, each);
          if (compiler.is(each.parent, "ImportSpecifier", "ExportSpecifier")) words.add(each.parent.name.text);
          else if (use && !declarations.includes(each.parent)) uses.add(use);
        }
      }
    }
    return [...uses];
  };
}

/** A default import does not mention the name of what it imports. */
const defaultImports = defineSearch({
  name: "default-imports",
  find(files, compiler) {
    const clauses = files.project().flatMap((file) => compiler.nodesOf(file, "ImportClause"));
    return byDeclaration(
      compiler,
      clauses.flatMap(({ name }) => name ?? []),
    );
  },
});

function spellingsOf(compiler: Compiler, file: SourceFile, word: string): Name[] {
  const keys = compiler
    .nodesOf(file, "ElementAccessExpression")
    .flatMap(({ argumentExpression: key }) => (compiler.is(key, "StringLiteral") && key.text === word ? key : []));
  return [...identifiersNamed(compiler, file, word), ...keys];
}

/** Importing or exporting a name is no use of it. */
function useAt({ is }: Compiler, name: Name): Expression | undefined {
  const { parent } = name;
  if (is(parent, "ImportSpecifier", "ExportSpecifier", "ImportClause", "ExportAssignment")) return undefined;
  if (is(parent, "PropertyAccessExpression") && parent.name === name) return parent;
  return is(parent, "ElementAccessExpression") && is(name, "StringLiteral") ? parent : name;
}

function isRenamed({ is }: Compiler, name: Name): boolean {
  return is(name.parent, "ImportSpecifier", "ExportSpecifier") && name.parent.propertyName === name;
}

/** By declaration and not by symbol, because a member has a symbol for each type that it is seen through. */
function byDeclaration(compiler: Compiler, names: readonly Name[]): ReadonlyMap<Node, readonly Name[]> {
  const found = new Map<Node, Name[]>();
  compiler.prefetch("symbolOf", names);
  for (const name of names) {
    for (const declaration of declarationsMeantBy(compiler, name)) {
      const others = found.get(declaration);
      if (others) others.push(name);
      else found.set(declaration, [name]);
    }
  }
  return found;
}

function declarationsMeantBy(compiler: Compiler, name: Name): ReadonlySet<Node> {
  const declarations = new Set<Node>();
  const add = (symbol: Sym | undefined): void => {
    if (!symbol || compiler.originOf(compiler.fileNameOf(symbol) ?? "") !== "project") return;
    for (const declaration of compiler.declarationsOf(symbol)) declarations.add(declaration);
  };
  add(compiler.symbolOf(name));
  const owner = hiddenOwnerOf(compiler, name);
  for (const type of owner ? presentMembers(compiler, compiler.typeOf(owner)) : []) {
    add(compiler.propertyOf(type, name.text));
  }
  // The member of `{ LIST }` is the variable.
  for (const each of declarations)
    if (compiler.is(each, "ShorthandPropertyAssignment")) add(compiler.symbolOf(each.name));
  return declarations;
}

/** What has the member that a name reads, where the name's own symbol is another: in a pattern, or behind a cast. */
function hiddenOwnerOf(compiler: Compiler, name: Name): Node | undefined {
  const { parent } = name;
  if (compiler.is(parent, "BindingElement") && compiler.is(parent.parent, "ObjectBindingPattern")) {
    return (parent.propertyName ?? parent.name) === name ? parent.parent : undefined;
  }
  const receiver = useAt(compiler, name) === parent ? receiverOf(compiler, parent) : undefined;
  const uncast = receiver && unwrap(compiler, receiver);
  return uncast === receiver ? undefined : uncast;
}
