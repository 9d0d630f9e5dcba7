import { BRANDING_NAMES, BRANDING_WORDS } from "../../catalogue/seal.ts";
import { writtenTextOf } from "../../code/aliases.ts";
import { reachableFrom } from "../../common/graphs.ts";
import { memoized } from "../../common/memo.ts";
import type { Compiler } from "../../engine/compiler.ts";
import type { Node, NodeOf, SourceFile } from "../../engine/nodes.ts";
import { walk } from "../../engine/walk.ts";
import { accessedName, enclosingFunction, findAncestor, isCast, isFunction } from "../../syntax/tree.ts";

/** A piece of syntax that could bind a tag, because it spells one. The checker has the last word. */
export interface BrandSite {
  /** A type, an interface, or a call such as `.brand()`. */
  readonly node: Node;
  /** The alias, interface, property, function or variable that it belongs to. */
  readonly declaration: Node;
  readonly spellings: ReadonlySet<string>;
}

const sitesByFile = new WeakMap<SourceFile, Map<string, BrandSite[]>>();

/** The sites of a file by what they spell, as in `Brand.spellings`. */
export function brandSitesIn(compiler: Compiler, file: SourceFile): ReadonlyMap<string, readonly BrandSite[]> {
  const known = sitesByFile.get(file);
  if (known) return known;
  const sites = new Map<string, BrandSite[]>();
  const add = (node: Node, declaration: Node | undefined, spelled: readonly Node[]): void => {
    if (!declaration) return;
    const site: BrandSite = {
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
    if (!hasBrandingName(compiler, call) && !mayCallOwnHelper(compiler, call)) continue;
    const names = call.arguments.filter((argument) => compiler.is(argument, "StringLiteral", "Identifier"));
    add(call, schemaHolderOf(compiler, call), [...(call.typeArguments ?? []), ...names]);
  }
  sitesByFile.set(file, sites);
  return sites;
}

/** Whether a call is named as the branding functions of libraries are. */
export function hasBrandingName(compiler: Compiler, call: NodeOf<"CallExpression">): boolean {
  const name = accessedName(compiler, call.expression)?.toLowerCase() ?? "";
  return BRANDING_NAMES.includes(name) || BRANDING_WORDS.some((word) => name.includes(word));
}

/** Whether a call could hand a tag to a branding function of the project's, whatever that is called. */
export function mayCallOwnHelper(compiler: Compiler, call: NodeOf<"CallExpression">): boolean {
  const { is } = compiler;
  const isTag = (given: Node): boolean =>
    is(given, "StringLiteral", "LiteralType") ||
    (is(given, "Identifier") && literalNamedBy(compiler, given) !== undefined);
  // Which method a call reaches is dear to find out, and schemas are mostly made at the top of a module.
  if (!is(call.expression, "Identifier") && enclosingFunction(compiler, call)) return false;
  return call.arguments.some(isTag) || !!call.typeArguments?.some(isTag);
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
    const literal = isKey ? undefined : literalNamedBy(compiler, node);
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
function literalNamedBy(compiler: Compiler, name: NodeOf<"Identifier">): string | undefined {
  const { is } = compiler;
  if (is(name.parent, "CallExpression", "TypeQuery")) return writtenTextOf(compiler, name);
  const aliases = aliasedTypesIn(compiler, name.getSourceFile());
  const [written] = reachableFrom<Node>(name, (type) => {
    const reference = is(type, "TypeReference") ? type.typeName : type;
    const aliased = is(reference, "Identifier") ? aliases.get(reference.text) : undefined;
    return aliased ? [aliased] : [];
  }).slice(-1);
  return is(written, "LiteralType") && is(written.literal, "StringLiteral") ? written.literal.text : undefined;
}

const aliasedTypesIn = memoized(
  (compiler: Compiler, file: SourceFile): ReadonlyMap<string, Node> =>
    new Map(compiler.nodesOf(file, "TypeAliasDeclaration").map(({ name, type }) => [name.text, type])),
);
