// A template literal type is nominal only when it is marked so. One that has a parser is most likely meant to be.

import type { Analysis } from "../analysis.ts";
import { reachableFrom } from "../common/graphs.ts";
import type { Compiler, Type } from "../engine/compiler.ts";
import type { Generic, Node, NodeOf, SourceFile } from "../engine/nodes.ts";
import type { Place } from "../finding.ts";
import { isMarkedNominal, namesInConfig } from "../nominal/identity/describe.ts";
import { nominalsOf } from "../nominal/identity/nominals.ts";
import { moduleMembersOf, yieldsOf } from "../nominal/identity/parsers.ts";
import { schemaOutputOf } from "../nominal/identity/schemas.ts";
import { fitsPattern, isPattern } from "../nominal/identity/templates.ts";
import { defineKeyedSearch } from "../project/search.ts";
import { declaredName, functionOf, mentionsName, someNode, spanOf } from "../syntax/tree.ts";
import { apparent, isOfKind, presentMembers, primitiveOf } from "../syntax/types.ts";

type Alias = NodeOf<"TypeAliasDeclaration">;

/** A template literal type that has a parser and no seal. */
export interface UnsealedType {
  /** `src/did.ts#Did`, which `parseonce.json` always takes for this type alone. */
  readonly id: string;
  readonly name: string;
  readonly declaration: Place;
  /** In the type's own file, which would own it. */
  readonly parsers: readonly string[];
  /** Another declaration in the program has the same name. */
  readonly isNameShared: boolean;
}

export function unsealedTypesIn(analysis: Analysis, file: SourceFile): UnsealedType[] {
  const { compiler, config } = analysis;
  return compiler.nodesOf(file, "TypeAliasDeclaration").flatMap((alias) => {
    if (!mayBePattern(compiler, alias.type)) return [];
    const name = alias.name.text;
    const type = compiler.typeOf(alias.type);
    if (primitiveOf(compiler, type) !== "string" || !isPattern(compiler, type) || isSealed(analysis, alias, type))
      return [];
    const parsers = moduleMembersOf(compiler, file)
      .filter(({ declaration }) => parses(compiler, declaration, name, type))
      .map((member) => member.name);
    if (parsers.length === 0) return [];
    return {
      id: namesInConfig(config, file.fileName, name).at(-1) ?? name,
      name,
      declaration: { fileName: file.fileName, ...spanOf(alias.name) },
      parsers: [...new Set(parsers)],
      isNameShared: declarationsNamed(compiler, name).some((other) => other !== alias),
    };
  });
}

/** Names are followed without asking for their types, since one that is inferred from a schema is dear to work out. */
function mayBePattern(compiler: Compiler, root: Node): boolean {
  const { is } = compiler;
  const partsOf = (written: Node): readonly Node[] => {
    if (is(written, "UnionType", "IntersectionType")) return written.types;
    if (is(written, "ParenthesizedType")) return [written.type];
    const named = aliasNamedBy(compiler, written);
    return named ? [named.type] : [];
  };
  return reachableFrom(root, partsOf).some((written) => is(written, "TemplateLiteralType"));
}

function aliasNamedBy(compiler: Compiler, written: Node): Alias | undefined {
  const { is } = compiler;
  const name = is(written, "TypeReference")
    ? written.typeName
    : is(written, "ImportType")
      ? written.qualifier
      : undefined;
  const symbol = name && compiler.symbolOf(is(name, "QualifiedName") ? name.right : name);
  return symbol && compiler.declarationsOf(symbol).find((declaration) => is(declaration, "TypeAliasDeclaration"));
}

/** An alias or a union that is made of sealed types alone has their seal. */
function isSealed(analysis: Analysis, alias: Alias, type: Type): boolean {
  const { compiler } = analysis;
  const isMadeOfSealed = (written: Node, outer: readonly Node[]): boolean => {
    if (compiler.is(written, "UnionType"))
      return written.types.every((member) => compiler.is(member, "LiteralType") || isMadeOfSealed(member, outer));
    const named = aliasNamedBy(compiler, written);
    if (!named || outer.includes(named)) return false;
    return isMarkedNominal(analysis, named) || isMadeOfSealed(named.type, [...outer, named]);
  };
  const isBranded = presentMembers(compiler, type).some((member) => nominalsOf(analysis, member).length > 0);
  return isBranded || isMarkedNominal(analysis, alias) || isMadeOfSealed(alias.type, [alias]);
}

/** Aliases with one pattern are one type to the checker, so a parser must name the alias that it gives. */
function parses(compiler: Compiler, declaration: Node, name: string, pattern: Type): boolean {
  const fn = functionOf(compiler, declaration);
  const written = (fn as Generic | undefined)?.type ?? (declaration as Generic).type ?? declaration;
  if (!mentionsName(compiler, written, name)) return false;
  const type = compiler.typeOf(declaration);
  const output = schemaOutputOf(compiler, type);
  if (output) return fitsPattern(compiler, output, pattern);
  return compiler.callSignaturesOf(type).some((signature) => {
    // A guard about a later parameter compares it with the earlier ones.
    if ((compiler.predicateOf(signature)?.parameterIndex ?? 0) > 0) return false;
    const [input] = compiler.typesOfSymbols(compiler.parametersOf(signature));
    const result = yieldsOf(compiler, signature).find((each) => fitsPattern(compiler, each.type, pattern));
    if (!input || !result || !takesRawText(compiler, input, pattern)) return false;
    return result.shape !== "throws" || !fn?.body || !onlyBuilds(compiler, fn.body);
  });
}

function takesRawText(compiler: Compiler, input: Type, pattern: Type): boolean {
  return presentMembers(compiler, apparent(compiler, input)).some(
    (member) =>
      isOfKind(compiler, member, "any", "unknown", "type-parameter", "string") &&
      !fitsPattern(compiler, member, pattern),
  );
}

/** `` (id: string): Key => `user:${id}` `` cannot fail, and the compiler has checked what it gives. */
function onlyBuilds(compiler: Compiler, body: Node): boolean {
  const isInTemplate = (node: Node): boolean => compiler.is(node.parent, "TemplateSpan");
  return !someNode(
    body,
    (node) => compiler.is(node, "ThrowStatement") || (compiler.is(node, "CallExpression") && !isInTemplate(node)),
  );
}

/** What a bare name in `parseonce.json` would apply to. It reaches into dependencies too. */
const declarationsNamed = defineKeyedSearch({
  name: "types-named",
  find: (files, compiler, name): readonly Node[] => {
    const declares = new RegExp(String.raw`\b(?:type|interface|class)\s+${name.replaceAll("$", "\\$")}(?![\w$])`);
    return [...files.projectNames(), ...files.dependencyNames()]
      .filter((fileName) => declares.test(compiler.textOf(fileName)))
      .flatMap((fileName) => compiler.sourceFile(fileName) ?? [])
      .flatMap((file) => compiler.nodesOf(file, "TypeAliasDeclaration", "InterfaceDeclaration", "ClassDeclaration"))
      .filter((declaration) => declaredName(compiler, declaration) === name);
  },
});
