import type { Compiler } from "../../compiler/compiler.ts";
import type { Node, NodeOf, SourceFile } from "../../compiler/nodes.ts";
import { filesMentioning } from "../../compiler/search.ts";
import { declaredName, functionOf, textOfName } from "../../compiler/tree.ts";
import type { SinkEntry, SourceEntry } from "../../config/catalogue-format.ts";
import { isSinkKind, SINK_KINDS } from "../../config/sink-kinds.ts";
import { hasTag, tagsOf, type Tag } from "../../config/tags.ts";
import type { Listed } from "./index.ts";

/** A `@sink` tag, with the entries that it makes or the reason why it makes none. */
export interface SinkTag {
  readonly tag: Tag;
  readonly entries: readonly Listed<SinkEntry>[];
  readonly problem?: string;
}

export function taggedSinks(compiler: Compiler): Listed<SinkEntry>[] {
  return filesMentioning(compiler, "@sink").flatMap((file) => sinkTagsIn(compiler, file).flatMap((tag) => tag.entries));
}

export function sinkTagsIn(compiler: Compiler, file: SourceFile): SinkTag[] {
  if (!file.text.includes("@sink")) return [];
  return taggable(compiler, file).flatMap((declaration) =>
    tagsOf(compiler, declaration)
      .filter(({ name }) => name === "sink")
      .map((tag) => readSinkTag(compiler, declaration, tag)),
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

function readSinkTag(compiler: Compiler, declaration: Node, tag: Tag): SinkTag {
  const [kind = "", written] = tag.words;
  const refuse = (problem: string): SinkTag => ({ tag, entries: [], problem });
  const parameters = parametersOf(compiler, declaration)?.filter(({ name }) => textOfName(compiler, name) !== "this");
  if (!parameters) return refuse("Put it on a function or a method.");
  if (!isSinkKind(kind)) return refuse(`Write \`@sink KIND PARAMETER\`, with one of ${SINK_KINDS.join(", ")}.`);

  const [name, property] = written?.split(".") ?? [];
  for (const [index, parameter] of parameters.entries()) {
    const keys = compiler.is(parameter.name, "ObjectBindingPattern")
      ? parameter.name.elements.map((element) => textOfName(compiler, element.propertyName ?? element.name))
      : [];
    const isNamed = name === undefined ? parameters.length === 1 : textOfName(compiler, parameter.name) === name;
    if (!isNamed && !keys.includes(name)) continue;
    const argument = parameter.dotDotDotToken ? Array.from({ length: MOST_ARGUMENTS }, (_, n) => index + n) : index;
    const entry = { ...targetOf(compiler, declaration), kind, argument, property: isNamed ? property : name };
    return { tag, entries: [entry] };
  }
  const names = parameters.map((parameter) => `\`${parameter.name.getText()}\``).join(", ");
  return refuse(`Name the parameter that takes the text${names ? `: ${names}` : ""}.`);
}

const MOST_ARGUMENTS = 32;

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
