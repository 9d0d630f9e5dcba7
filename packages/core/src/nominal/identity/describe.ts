import { posix } from "node:path";
import type { Analysis } from "../../analysis.ts";
import type { Config, TypeSettings } from "../../config/config.ts";
import { displayPath } from "../../config/files.ts";
import { isSinkKind } from "../../config/sink-kinds.ts";
import { tagsOf, type Tag } from "../../config/tags.ts";
import type { Compiler, Type } from "../../engine/compiler.ts";
import type { Node } from "../../engine/nodes.ts";
import { declaredName } from "../../syntax/tree.ts";
import type { NominalType } from "./nominal-type.ts";
import { inferredSchemasIn } from "./schemas.ts";

/** Gathers what the tags and `parseonce.json` say of a declaration. */
export function describeNominal(
  analysis: Analysis,
  basis: Pick<NominalType, "declaration" | "type" | "form" | "brandId" | "bindings" | "owners">,
  fallbackName: string,
): NominalType {
  const { compiler, config } = analysis;
  const { declaration } = basis;
  const file = declaration.getSourceFile();
  const isNamed = compiler.is(declaration, "TypeAliasDeclaration", "InterfaceDeclaration", "ClassDeclaration");
  const declared = declaredName(compiler, declaration);
  const name = (isNamed ? declared : schemaTypeName(compiler, declaration)) ?? fallbackName;
  const tags = tagsOnType(compiler, declaration);
  const settings = [name, declared ?? name].flatMap((spelling) => settingsFor(config, file.fileName, spelling));
  const wordsOf = (tagName: Tag["name"]): string[] =>
    tags.filter((tag) => tag.name === tagName).flatMap((tag) => tag.words);

  const globs = wordsOf("parsedIn");
  const isOpen = globs[0] === "anywhere" || settings.some(({ parsedIn }) => parsedIn === "anywhere");
  const configured = settings.flatMap(({ parsedIn }) => (typeof parsedIn === "object" ? parsedIn : []));
  return {
    ...basis,
    name,
    file,
    parsedIn: isOpen
      ? "anywhere"
      : [
          ...globs.map((glob) => ({ glob, folder: posix.dirname(file.fileName) })),
          ...configured.map((glob) => ({ glob, folder: config.root })),
        ],
    safeFor: [
      ...new Set([...wordsOf("safeFor").filter(isSinkKind), ...settings.flatMap(({ safeFor }) => safeFor ?? [])]),
    ],
    secret: tags.some((tag) => tag.name === "secret") || settings.some(({ secret }) => secret),
  };
}

/** `src/email.ts#Email` or `package#Name`. */
export function idOf({ config }: Analysis, { file, name }: NominalType): string {
  return `${displayPath(config, file.fileName)}#${name}`;
}

/** Orders types in the same way on every engine and from every root. */
export function sortKeyOf({ file, name }: NominalType): string {
  return `${file.fileName}#${name}`;
}

/** Whether a tag or `parseonce.json` says that this declaration is a nominal type's home. */
export function isMarkedNominal({ compiler, config }: Analysis, declaration: Node): boolean {
  if (tagsOnType(compiler, declaration).some((tag) => tag.name === "nominal")) return true;
  const name = config.data.types && declaredName(compiler, declaration);
  return !!name && settingsFor(config, declaration.getSourceFile().fileName, name).some(({ nominal }) => nominal);
}

/** The keys by which `parseonce.json` can name a type. */
export function namesInConfig(config: Config, fileName: string, name: string): string[] {
  return [name, `${displayPath(config, fileName)}#${name}`];
}

export function settingsFor(config: Config, fileName: string, name: string): TypeSettings[] {
  const { types } = config.data;
  if (!types) return [];
  return namesInConfig(config, fileName, name).flatMap((key) => (Object.hasOwn(types, key) ? (types[key] ?? []) : []));
}

/** A tag may sit on a schema or on the alias that is inferred from it. */
function tagsOnType(compiler: Compiler, declaration: Node): Tag[] {
  return [declaration, ...aliasesOfSchema(compiler, declaration)].flatMap((node) => tagsOf(compiler, node));
}

function schemaTypeName(compiler: Compiler, declaration: Node): string | undefined {
  const [alias] = aliasesOfSchema(compiler, declaration);
  return alias && declaredName(compiler, alias);
}

function aliasesOfSchema(compiler: Compiler, declaration: Node): Node[] {
  if (!compiler.is(declaration, "VariableDeclaration")) return [];
  return inferredSchemasIn(compiler, declaration.getSourceFile()).flatMap(({ schema, alias }) =>
    schema === declaration ? alias : [],
  );
}

export function isGenericType(compiler: Compiler, declaration: Node, type: Type): boolean {
  const { typeParameters } = declaration as { typeParameters?: readonly Node[] };
  return (
    !!typeParameters?.length || compiler.partsOf(type).some((part) => compiler.kindOfType(part) === "type-parameter")
  );
}
