import type { Compiler } from "../../compiler/compiler.ts";
import type { Node, NodeOf, SourceFile } from "../../compiler/nodes.ts";
import { filesMentioning } from "../../compiler/search.ts";
import { declaredName, functionOf, textOfName } from "../../compiler/tree.ts";
import type { SinkEntry, SourceEntry } from "../../config/catalogue-format.ts";
import { isSinkKind } from "../../config/sink-kinds.ts";
import { hasTag, tagsOf, type Tag } from "../../config/tags.ts";
import type { Listed } from "./index.ts";

/** A tag with a wrong kind or parameter makes no entry, and `valid-trust-comment` reports it. */
export function taggedSinks(compiler: Compiler): Listed<SinkEntry>[] {
  return filesMentioning(compiler, "@sink")
    .flatMap((file) => taggable(compiler, file))
    .flatMap((declaration) =>
      tagsOf(compiler, declaration).flatMap((tag) => (tag.name === "sink" && sinkOf(compiler, declaration, tag)) || []),
    );
}

export function taggedSources(compiler: Compiler): Listed<SourceEntry>[] {
  return filesMentioning(compiler, "@untrusted")
    .flatMap((file) => taggable(compiler, file))
    .filter((declaration) => hasTag(compiler, declaration, "untrusted"))
    .map((declaration) => {
      const isCalled = parametersOf(compiler, declaration) && !compiler.is(declaration, "GetAccessor");
      return { ...targetOf(compiler, declaration), use: isCalled ? "call" : "read", from: "an `@untrusted` source" };
    });
}

/** A rest parameter stands for this many arguments. */
const MOST_ARGUMENTS = 32;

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
    const argument = parameter.dotDotDotToken ? Array.from({ length: MOST_ARGUMENTS }, (_, n) => index + n) : index;
    return { ...targetOf(compiler, declaration), kind, argument, property: isNamed ? property : name };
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
