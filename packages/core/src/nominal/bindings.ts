import type { Compiler, Type } from "../compiler/compiler.ts";
import { memoized, oncePer } from "../compiler/memo.ts";
import type { Node, SourceFile } from "../compiler/nodes.ts";
import { filesMentioning } from "../compiler/search.ts";
import { declaredName, receiverOf } from "../compiler/tree.ts";
import { unionMembers } from "../compiler/types.ts";
import { brandsOf, isSymbolKey, type Brand } from "./brands.ts";
import { schemaOutputOf } from "./schemas.ts";
import { sitesIn, type Site } from "./sites.ts";

/** A declaration that gives a brand its tag. */
export interface Binding {
  readonly brand: Brand;
  readonly declaration: Node;
  readonly type: Type;
  /** An alias or a schema declares the brand. A property or a return type only stands in when nothing does. */
  readonly isDeclared: boolean;
}

type Branded = Pick<Binding, "brand" | "type">;

const bindingsById = oncePer<Compiler, Map<string, readonly Binding[]>>(() => new Map());

/** Every declaration in the program that binds a brand's key and tag, whatever the base. */
export function bindingsOf(compiler: Compiler, brand: Brand): readonly Binding[] {
  const known = bindingsById(compiler).get(brand.id);
  if (known) return known;
  const found = new Map<Node, Binding>();
  const spellings = new Set(brand.spellings);
  for (const spelling of spellings) {
    for (const file of filesMentioning(compiler, spelling.slice(1))) {
      for (const site of sitesIn(compiler, file).get(spelling) ?? []) {
        for (const binding of bindingsAt(compiler, site).filter((candidate) => candidate.brand.id === brand.id)) {
          // A bare marker, `interface EmailBrand`, binds through whatever joins it to a base.
          if (isBareMarker(compiler, binding)) spellings.add(`&${declaredName(compiler, site.declaration)}`);
          else if (!found.get(site.declaration)?.isDeclared) found.set(site.declaration, binding);
        }
      }
    }
  }
  const bindings = [...found.values()];
  bindingsById(compiler).set(brand.id, bindings);
  return bindings;
}

/** The brands that a file's aliases, interfaces and schemas declare. */
export function bindingsIn(compiler: Compiler, file: SourceFile, withProperties: boolean): Binding[] {
  const sites = new Map([...sitesIn(compiler, file).values()].flat().map((site) => [site.node, site]));
  return [...sites.values()]
    .filter((site) => withProperties || isDeclaring(compiler, site))
    .flatMap((site) => bindingsAt(compiler, site))
    .filter((binding) => !isBareMarker(compiler, binding) && (withProperties || binding.isDeclared));
}

function isDeclaring({ is }: Compiler, { node, declaration }: Site): boolean {
  return (
    is(node, "CallExpression") || is(declaration, "TypeAliasDeclaration", "InterfaceDeclaration", "ClassDeclaration")
  );
}

function isBareMarker(compiler: Compiler, { brand, type }: Branded): boolean {
  if (brand.on !== "member") return false;
  const isAlone = compiler
    .propertiesOf(type)
    .every((property) => compiler.nameOf(property) === compiler.nameOf(brand.key));
  // A plain object may spell a string key out at run time, which makes it a discriminant.
  return isAlone || !isSymbolKey(compiler.nameOf(brand.key));
}

const bindingsByNode = memoized((compiler: Compiler, node: Node): Branded[] => {
  const { is } = compiler;
  if (is(node, "CallExpression")) return broughtByCall(compiler, node);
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

function bindingsAt(compiler: Compiler, site: Site): Binding[] {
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

/** `v.brand("Isbn")` is an action, whose effect shows only in the pipe around it. */
function broughtByCall(compiler: Compiler, call: Node): Branded[] {
  const outputOf = (node: Node): Branded[] => {
    const output = schemaOutputOf(compiler, compiler.typeOf(node));
    return output ? brandedMembers(compiler, output) : [];
  };
  const { parent } = call;
  const schema =
    compiler.is(parent, "CallExpression") && parent.expression !== call && outputOf(parent).length > 0 ? parent : call;
  const receiver = compiler.is(call, "CallExpression") ? receiverOf(compiler, call.expression) : undefined;
  const inputs = [receiver, ...(compiler.is(call, "CallExpression") ? call.arguments : [])];
  const inherited = inputs.flatMap((input) => (input ? outputOf(input) : []));
  return outputOf(schema).filter(({ brand }) => !inherited.some((other) => other.brand.id === brand.id));
}

function brandedMembers(compiler: Compiler, type: Type): Branded[] {
  return unionMembers(compiler, type).flatMap((member) =>
    brandsOf(compiler, member).map((brand) => ({ brand, type: member })),
  );
}
