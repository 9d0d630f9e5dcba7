import type { SinkEntry, SourceEntry } from "../../config/catalogue-format.ts";
import { isSinkKind } from "../../config/sink-kinds.ts";
import { tagsOf, type Tag } from "../../config/tags.ts";
import type { Compiler } from "../../engine/compiler.ts";
import type { Node, NodeOf, SourceFile } from "../../engine/nodes.ts";
import { defineKeyedSearch } from "../../project/search.ts";
import { declaredName, functionOf, textOfName } from "../../syntax/tree.ts";
import type { Listed } from "./catalogue-index.ts";

/** The declarations that carry a tag, such as `sink`. */
const declarationsTagged = defineKeyedSearch({
  name: "tagged-declarations",
  find: (files, compiler, tag): readonly Node[] =>
    files
      .mentioningWithDependencies(`@${tag}`)
      .flatMap((file) => taggable(compiler, file))
      .filter((declaration) => tagsOf(compiler, declaration).some(({ name }) => name === tag)),
  // A tag is a comment, and so no part of its declaration's text.
  facts: (declarations, compiler) =>
    declarations.map((declaration) => [declaration, tagsOf(compiler, declaration).map(({ words }) => words)]),
});

/** A tag with a wrong kind or parameter makes no entry, and `valid-trust-comment` reports it. */
export function taggedSinks(compiler: Compiler): Listed<SinkEntry>[] {
  return declarationsTagged(compiler, "sink").flatMap((declaration) =>
    tagsOf(compiler, declaration).flatMap((tag) => (tag.name === "sink" && sinkOf(compiler, declaration, tag)) || []),
  );
}

export function taggedSources(compiler: Compiler): Listed<SourceEntry>[] {
  return declarationsTagged(compiler, "untrusted").map((declaration) => {
    const isCalled = parametersOf(compiler, declaration) && !compiler.is(declaration, "GetAccessor");
    return { ...targetOf(compiler, declaration), use: isCalled ? "call" : "read", from: "an `@untrusted` source" };
  });
}

function sinkOf(
  compiler: Compiler,
  declaration: Node,
  { words: [kind = "", written = ""] }: Tag,
): Listed<SinkEntry> | undefined {
  if (!isSinkKind(kind)) return undefined;
  const [name, property] = written.split(".");
  const parameters =
    parametersOf(compiler, declaration)?.filter((one) => textOfName(compiler, one.name) !== "this") ?? [];
  for (const [index, parameter] of parameters.entries()) {
    const keys = compiler.is(parameter.name, "ObjectBindingPattern")
      ? parameter.name.elements.map((element) => textOfName(compiler, element.propertyName ?? element.name))
      : [];
    const isNamed = textOfName(compiler, parameter.name) === name;
    if (!isNamed && !keys.includes(name)) continue;
    const taken = parameter.dotDotDotToken ? ({ argument: "all", firstArgument: index } as const) : { argument: index };
    return { ...targetOf(compiler, declaration), ...taken, kind, property: isNamed ? property : name };
  }
  return undefined;
}

function targetOf(compiler: Compiler, declaration: Node): { module: string; name: string[]; declaration: Node } {
  const named = compiler.is(declaration, "Constructor") ? declaration.parent : declaration;
  return { module: "*", name: [declaredName(compiler, named) ?? "default"], declaration: named };
}

function taggable({ nodesOf }: Compiler, file: SourceFile): readonly Node[] {
  return [
    ...nodesOf(file, "FunctionDeclaration", "MethodDeclaration", "MethodSignature", "Constructor", "GetAccessor"),
    ...nodesOf(file, "VariableDeclaration", "PropertyDeclaration", "PropertySignature", "PropertyAssignment"),
  ];
}

function parametersOf(compiler: Compiler, declaration: Node): readonly NodeOf<"Parameter">[] | undefined {
  if (compiler.is(declaration, "MethodSignature")) return declaration.parameters;
  const { type } = declaration as { type?: Node };
  return (
    functionOf(compiler, declaration)?.parameters ?? (compiler.is(type, "FunctionType") ? type.parameters : undefined)
  );
}
