import type { Compiler } from "../compiler/compiler.ts";
import { memoized } from "../compiler/memo.ts";
import type { Node, NodeOf, SourceFile } from "../compiler/nodes.ts";
import { accessedName, findAncestor, isCast, isFunction, unwrap, walk } from "../compiler/tree.ts";

/** A piece of syntax that could bind a tag, because it spells one. The checker has the last word. */
export interface Site {
  /** A type, an interface, or a call such as `.brand()`. */
  readonly node: Node;
  /** The alias, interface, property, function or variable that it belongs to. */
  readonly declaration: Node;
  readonly spellings: ReadonlySet<string>;
}

const BRANDING_CALL = /brand|opaque|nominal|tagged|newtype|^id$/i;

const sitesByFile = new WeakMap<SourceFile, Map<string, Site[]>>();

/** The sites of a file by what they spell, as in `Brand.spellings`. */
export function sitesIn(compiler: Compiler, file: SourceFile): ReadonlyMap<string, readonly Site[]> {
  const known = sitesByFile.get(file);
  if (known) return known;
  const sites = new Map<string, Site[]>();
  const add = (node: Node, declaration: Node | undefined, spelled: readonly Node[]): void => {
    if (!declaration) return;
    const site: Site = {
      node,
      declaration,
      spellings: new Set(spelled.flatMap((part) => spellingsIn(compiler, part))),
    };
    for (const spelling of site.spellings) {
      const others = sites.get(spelling);
      if (others) others.push(site);
      else sites.set(spelling, [site]);
    }
  };

  for (const node of compiler.nodesOf(file, "IntersectionType")) add(node, holderOf(compiler, node), node.types);
  for (const node of compiler.nodesOf(file, "TypeReference", "ImportType")) {
    // TypeScript 7 parses an interface's bases as type references. They are read with the interface, below.
    if (node.typeArguments && !compiler.is(node.parent, "HeritageClause"))
      add(node, holderOf(compiler, node), node.typeArguments);
  }
  for (const node of compiler.nodesOf(file, "TypeLiteral")) {
    if (compiler.is(node.parent, "TypeAliasDeclaration")) add(node, node.parent, node.members);
  }
  for (const node of compiler.nodesOf(file, "InterfaceDeclaration", "ClassDeclaration")) {
    const inherited = node.heritageClauses?.flatMap((clause) =>
      clause.types.flatMap((type) => [...(type.typeArguments ?? [])]),
    );
    const members: readonly Node[] = node.members;
    const keys = members.filter((member) => compiler.is(member, "PropertySignature", "PropertyDeclaration"));
    add(node, node, [...(inherited ?? []), ...keys]);
  }
  for (const call of compiler.nodesOf(file, "CallExpression")) {
    if (!BRANDING_CALL.test(accessedName(compiler, call.expression) ?? "")) continue;
    const names = call.arguments.filter((argument) => compiler.is(argument, "StringLiteral", "Identifier"));
    add(call, schemaHolderOf(compiler, call), [...(call.typeArguments ?? []), ...names]);
  }
  sitesByFile.set(file, sites);
  return sites;
}

function spellingsIn(compiler: Compiler, root: Node): string[] {
  const { is } = compiler;
  const spellings: string[] = [];
  walk(root, (node) => {
    if (isFunction(compiler, node) || is(node, "MethodSignature", "Decorator")) return "skip";
    if (is(node, "StringLiteral", "NoSubstitutionTemplateLiteral", "NumericLiteral")) spellings.push(`"${node.text}`);
    if (!is(node, "Identifier")) return undefined;
    const isKey = is(node.parent, "PropertySignature", "PropertyDeclaration") && node.parent.name === node;
    spellings.push(`${isKey ? '"' : "&"}${node.text}`);
    const literal = isKey ? undefined : literalsNamedIn(compiler, root.getSourceFile()).get(node.text);
    if (literal !== undefined) spellings.push(`"${literal}`);
    return undefined;
  });
  return spellings;
}

/** A type written in a cast, a parameter or a call binds nothing. */
function holderOf(compiler: Compiler, type: Node): Node | undefined {
  const { is } = compiler;
  let property: Node | undefined;
  for (let node = type, { parent } = type; !is(parent, "SourceFile"); node = parent, { parent } = parent) {
    if (is(parent, "TypeAliasDeclaration", "InterfaceDeclaration")) return property ?? parent;
    if (is(parent, "PropertyDeclaration")) return parent;
    if (is(parent, "PropertySignature")) property ??= parent;
    if (is(parent, "Parameter")) return parent.modifiers?.length ? parent : undefined;
    if (is(parent, "VariableDeclaration"))
      return parent.getSourceFile().isDeclarationFile ? (property ?? parent) : undefined;
    if (isFunction(compiler, parent)) return parent.type === node ? parent : undefined;
    if (
      isCast(compiler, parent) ||
      is(parent, "CallExpression", "NewExpression", "TypeParameter", "SatisfiesExpression")
    )
      break;
  }
  return undefined;
}

function schemaHolderOf(compiler: Compiler, call: NodeOf<"CallExpression">): Node {
  const isHolder = (node: Node): boolean =>
    compiler.is(node, "VariableDeclaration", "PropertyAssignment", "PropertyDeclaration", "FunctionDeclaration");
  return findAncestor(call, isHolder) ?? call;
}

/** A tag can be given a name first: `const TAG = "Email"` or `type Tag = "Email"`. */
const literalsNamedIn = memoized((compiler: Compiler, file: SourceFile): ReadonlyMap<string, string> => {
  const { is } = compiler;
  const literals = new Map<string, string>();
  for (const node of compiler.nodesOf(file, "VariableDeclaration", "TypeAliasDeclaration")) {
    const written = is(node, "VariableDeclaration")
      ? node.initializer && unwrap(compiler, node.initializer)
      : is(node.type, "LiteralType")
        ? node.type.literal
        : undefined;
    if (is(written, "StringLiteral") && is(node.name, "Identifier")) literals.set(node.name.text, written.text);
  }
  return literals;
});
