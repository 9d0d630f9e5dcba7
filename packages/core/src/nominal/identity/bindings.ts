import { prefetchCallees } from "../../calls/declarations.ts";
import { memoized, oncePer } from "../../common/memo.ts";
import type { Compiler, Signature, Type } from "../../engine/compiler.ts";
import type { Generic, Node, NodeOf, SourceFile, TypeParameter } from "../../engine/nodes.ts";
import { defineKeyedSearch } from "../../project/search.ts";
import { declarationsBehind, isReference } from "../../syntax/scope.ts";
import { declaredName, receiverOf, someNode } from "../../syntax/tree.ts";
import { unionMembers } from "../../syntax/types.ts";
import { brandsOf, isSymbolKey, type Brand } from "./brands.ts";
import { isOwnCallee } from "./library-calls.ts";
import { isMarkerAlone } from "./markers.ts";
import { schemaOutputOf } from "./schemas.ts";
import { filesAsFacts, namedSchemas } from "./searches.ts";
import { brandSitesIn, hasBrandingName, mayCallOwnHelper, type BrandSite } from "./sites.ts";

/** A declaration that gives a brand its tag. */
export interface Binding {
  readonly brand: Brand;
  readonly declaration: Node;
  readonly type: Type;
  /** An alias or a schema declares the brand. A property or a return type only stands in when nothing does. */
  readonly isDeclared: boolean;
  /** The declaration is the marker alone, as in `interface Signed { __signed: true }`, to be joined to a base elsewhere. */
  readonly isBare?: boolean;
}

type Branded = Pick<Binding, "brand" | "type">;

/** The bindings, of whichever brand, by the declarations that spell a tag or a key. */
const bindingsSpelling = defineKeyedSearch({
  name: "brand-declarations",
  find: (files, compiler, spelling): readonly Binding[] =>
    files
      .mentioningWithDependencies(spelling.slice(1))
      .flatMap((file) => brandSitesIn(compiler, file).get(spelling) ?? [])
      .flatMap((site) => bindingsAt(compiler, site)),
  facts: (bindings) => filesAsFacts(bindings.map(({ declaration }) => declaration)),
});

const bindingsById = oncePer<Compiler, Map<string, readonly Binding[]>>(() => new Map());

/** Every declaration in the program that binds a brand's key and tag, whatever the base. */
export function bindingsOf(compiler: Compiler, brand: Brand): readonly Binding[] {
  const known = bindingsById(compiler).get(brand.id);
  if (known) return known;
  const found = new Map<Node, Binding>();
  const spellings = new Set(brand.spellings);
  for (const spelling of spellings) {
    for (const binding of bindingsSpelling(compiler, spelling).filter((other) => other.brand.id === brand.id)) {
      const { declaration } = binding;
      const isBare = isBareMarker(compiler, binding);
      if (isBare && !(binding.isDeclared && isMarkerAlone(compiler, binding.type))) continue;
      if (isBare) spellings.add(`&${declaredName(compiler, declaration)}`);
      if (!found.get(declaration)?.isDeclared) found.set(declaration, { ...binding, isBare });
    }
  }
  const bindings = found.size > 0 ? [...found.values()] : derivedBindings(compiler, brand);
  bindingsById(compiler).set(brand.id, bindings);
  return bindings;
}

/** The brands that a file's aliases, interfaces and schemas declare. */
export function bindingsIn(compiler: Compiler, file: SourceFile, withProperties: boolean): Binding[] {
  const sites = new Map([...brandSitesIn(compiler, file).values()].flat().map((site) => [site.node, site]));
  const wanted = [...sites.values()].filter((site) => withProperties || isDeclaring(compiler, site));
  const nodes = wanted.map(({ node }) => node).filter((node) => !compiler.is(node, "CallExpression"));
  compiler.prefetch("typeOf", nodes);
  prefetchCallees(
    compiler,
    wanted.flatMap(({ node }) => (compiler.is(node, "CallExpression") ? node.expression : [])),
  );
  return wanted
    .flatMap((site) => bindingsAt(compiler, site))
    .map((binding) => ({ ...binding, isBare: isBareMarker(compiler, binding) }))
    .filter(({ isBare, isDeclared, type }) =>
      isBare ? isDeclared && isMarkerAlone(compiler, type) : withProperties || isDeclared,
    );
}

function isDeclaring({ is }: Compiler, { node, declaration }: BrandSite): boolean {
  return (
    is(node, "CallExpression") || is(declaration, "TypeAliasDeclaration", "InterfaceDeclaration", "ClassDeclaration")
  );
}

function isBareMarker(compiler: Compiler, branded: Branded): boolean {
  if (branded.brand.on !== "member") return false;
  // A plain object may spell a string key out at run time, which makes it a discriminant.
  return isMarkerAlone(compiler, branded.type) || !isSymbolKey(compiler.nameOf(branded.brand.key));
}

/** A tag that is computed, as `Length16` is by `length(16)`, is spelled nowhere. The schemas that bring it in own it. */
function derivedBindings(compiler: Compiler, { id, on, spellings }: Brand): Binding[] {
  if (on === "member" || !spellings.some((spelling) => spelling.startsWith('"'))) return [];
  const brandedBy = (node: Node): Branded[] => brandsOfSchema(compiler, node).filter(({ brand }) => brand.id === id);
  const inherits = (node: Node): boolean =>
    compiler.is(node, "Identifier") && isReference(compiler, node) && brandedBy(node).length > 0;
  return namedSchemas(compiler).flatMap((declaration) => {
    const own = brandedBy(declaration);
    if (own.length === 0 || (declaration.initializer && someNode(declaration.initializer, inherits))) return [];
    return own.map((branded) => ({ ...branded, declaration, isDeclared: false }));
  });
}

function brandsOfSchema(compiler: Compiler, schema: Node): Branded[] {
  const output = schemaOutputOf(compiler, compiler.typeOf(schema));
  return output ? brandedMembers(compiler, output) : [];
}

const bindingsByNode = memoized((compiler: Compiler, node: Node): Branded[] => {
  const { is } = compiler;
  if (is(node, "CallExpression")) return isBrandingCall(compiler, node) ? broughtByCall(compiler, node) : [];
  const written = compiler.typeOf(node);
  const isSchemaCopy = is(node.parent, "VariableDeclaration") && node.getSourceFile().isDeclarationFile;
  const type = (isSchemaCopy ? schemaOutputOf(compiler, written) : undefined) ?? written;
  const brands = brandedMembers(compiler, type);
  if (brands.length === 0) return [];
  const parts: readonly Node[] = is(node, "IntersectionType")
    ? node.types
    : is(node, "TypeReference", "ImportType")
      ? (node.typeArguments ?? [])
      : [];
  const inherited = parts
    .flatMap((part) => brandedMembers(compiler, compiler.typeOf(part)))
    .filter((part) => !isBareMarker(compiler, part));
  const generic = is(node, "TypeReference") ? genericOf(compiler, node.typeName) : undefined;
  if (generic && !isSchemaCopy) inherited.push(...brandedMembers(compiler, generic));
  return brands.filter(({ brand }) => !inherited.some((other) => other.brand.id === brand.id));
});

function genericOf(compiler: Compiler, name: Node): Type | undefined {
  const symbol = compiler.symbolOf(compiler.is(name, "QualifiedName") ? name.right : name);
  return symbol && compiler.declaredTypeOf(symbol);
}

function bindingsAt(compiler: Compiler, site: BrandSite): Binding[] {
  const { node, declaration } = site;
  // Inferring a type from a schema or a function yields its brand without spelling it.
  const isSpelled = ({ brand }: Branded): boolean =>
    brand.spellings.some((spelling) => site.spellings.has(spelling)) ||
    (compiler.is(node, "IntersectionType") &&
      node.types.some((part) => brandsOf(compiler, compiler.typeOf(part)).some(({ id }) => id === brand.id)));
  return bindingsByNode(compiler, node)
    .filter(isSpelled)
    .map(({ brand, type }) => {
      if (!compiler.is(declaration, "TypeAliasDeclaration")) {
        const isSchemaCopy = compiler.is(declaration, "VariableDeclaration") && declaration.type === node;
        return { brand, declaration, type, isDeclared: isDeclaring(compiler, site) || isSchemaCopy };
      }
      // `type Emails = Brand<string, "Email">[]` only holds the brand, as a property does.
      const whole = compiler.typeOf(declaration.type);
      const member = brandedMembers(compiler, whole).find((candidate) => candidate.brand.id === brand.id);
      const isDeclared = member !== undefined || compiler.is(declaration.type, "ConditionalType");
      return { brand: member?.brand ?? brand, declaration, type: member?.type ?? type, isDeclared };
    });
}

/** A library's function brands by its name. One of the project's own may if its caller is free to pick a tag. */
function isBrandingCall(compiler: Compiler, call: NodeOf<"CallExpression">): boolean {
  if (!isOwnCallee(compiler, call.expression)) return hasBrandingName(compiler, call);
  const declarations = mayCallOwnHelper(compiler, call) ? declarationsBehind(compiler, call.expression) : [];
  return declarations.some((declaration) => takesAnyTag(compiler, declaration));
}

/** `schemaFor<K extends keyof Schemas>(key: K)` takes only some tags, and so looks a schema up. */
const takesAnyTag = memoized((compiler: Compiler, declaration: Node): boolean => {
  const typeParametersIn = (signature: Signature): readonly TypeParameter[] => {
    const generic: Generic | undefined = compiler.declarationOfSignature(signature);
    return generic?.typeParameters ?? [];
  };
  const isClosed = (constraint: Node): boolean =>
    unionMembers(compiler, compiler.typeOf(constraint)).some((member) => compiler.kindOfType(member) === "literal");
  return compiler
    .callSignaturesOf(compiler.typeOf(declaration))
    .flatMap((signature) => typeParametersIn(signature))
    .some(({ constraint }) => !constraint || !isClosed(constraint));
});

/** `v.brand("Isbn")` is an action, whose effect shows only in the pipe around it. */
function broughtByCall(compiler: Compiler, call: Node): Branded[] {
  const outputOf = (node: Node): Branded[] => brandsOfSchema(compiler, node);
  const { parent } = call;
  const schema =
    compiler.is(parent, "CallExpression") && parent.expression !== call && outputOf(parent).length > 0 ? parent : call;
  const receiver = compiler.is(call, "CallExpression") ? receiverOf(compiler, call.expression) : undefined;
  const inputs = [receiver, ...(compiler.is(call, "CallExpression") ? call.arguments : [])];
  // A step that merely shares its argument with the tag, as `label("Isbn")` may, finds the brand in the pipe already.
  const isOwnStep = schema !== call && compiler.is(call, "CallExpression") && isOwnCallee(compiler, call.expression);
  if (isOwnStep && compiler.is(parent, "CallExpression"))
    inputs.push(receiverOf(compiler, parent.expression), ...parent.arguments.filter((step) => step !== call));
  const inherited = inputs.flatMap((input) => (input ? outputOf(input) : []));
  return outputOf(schema).filter(({ brand }) => !inherited.some((other) => other.brand.id === brand.id));
}

function brandedMembers(compiler: Compiler, type: Type): Branded[] {
  return unionMembers(compiler, type).flatMap((member) =>
    brandsOf(compiler, member).map((brand) => ({ brand, type: member })),
  );
}
