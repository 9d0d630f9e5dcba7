import { posix } from "node:path";
import { editDistance, nearestSpelling } from "../../config/json/spelling.ts";
import { isSinkKind, SINK_KINDS } from "../../config/sink-kinds.ts";
import { TAG_NAMES, tagsOf, type Tag } from "../../config/tags.ts";
import type { Node } from "../../engine/nodes.ts";
import { nominalsOf } from "../../nominal/identity/nominals.ts";
import { schemaOutputOf } from "../../nominal/identity/schemas.ts";
import { functionOf } from "../../syntax/tree.ts";
import { presentMembers, primitiveOf } from "../../syntax/types.ts";
import type { RuleContext } from "./rule.ts";

const ANY_TAG = new RegExp(`@(?:${TAG_NAMES.join("|")})`);

/** A tag with a mistake in it does nothing, while its author believes otherwise. */
export function checkTags(context: RuleContext): void {
  const { compiler, file, report } = context;
  if (!ANY_TAG.test(file.text)) return;
  const declarations = compiler.nodesOf(
    file,
    "TypeAliasDeclaration",
    "InterfaceDeclaration",
    "ClassDeclaration",
    "VariableDeclaration",
    "FunctionDeclaration",
    "MethodDeclaration",
    "MethodSignature",
    "PropertyDeclaration",
    "PropertySignature",
    "PropertyAssignment",
  );
  for (const declaration of declarations) {
    for (const tag of tagsOf(compiler, declaration)) {
      const message = problemWith(context, tag, declaration);
      if (message) report({ at: tag, message });
    }
  }
}

function problemWith(context: RuleContext, { name, words }: Tag, declaration: Node): string | undefined {
  const [first] = words;
  switch (name) {
    case "parsedIn":
      if (first === undefined)
        return "`@parsedIn` names no files. Add a glob relative to this file, or `anywhere` for a mere label.";
      return first !== "anywhere" && editDistance(first.toLowerCase(), "anywhere") <= 2
        ? `\`${first}\` is no glob. Did you mean \`anywhere\`?`
        : globProblem(context, first);
    case "safeFor":
      // Prose may follow the kinds, so a later word counts as one only when it nearly is.
      return (
        kindProblem(name, first) ??
        words
          .filter(isNearKind)
          .map((word) => kindProblem(name, word))
          .find(Boolean)
      );
    case "sink":
      return kindProblem(name, first) ?? parameterProblem(context, declaration, words[1]);
    case "nominal":
      return isBarePrimitive(context, declaration)
        ? '`@nominal` cannot be enforced on a bare primitive, which the compiler does not tell from any other. Add a brand: `& { readonly __brand: "Name" }`.'
        : undefined;
    default:
      return undefined;
  }
}

function globProblem({ compiler, file }: RuleContext, glob: string): string | undefined {
  if (!posix.isAbsolute(glob) || compiler.originOf(file.fileName) !== "project") return undefined;
  return `\`${glob}\` is absolute. Write the glob relative to this file.`;
}

function isNearKind(word: string): boolean {
  return (
    word.length > 2 &&
    SINK_KINDS.some(
      (kind) =>
        (editDistance(word, kind) <= (kind.length > 3 ? 2 : 1) &&
          word[0] === kind[0] &&
          Math.abs(word.length - kind.length) <= 1) ||
        [...word].sort().join() === [...kind].sort().join(),
    )
  );
}

function kindProblem(tag: string, kind: string | undefined): string | undefined {
  if (kind === undefined) return `\`@${tag}\` names no kind of sink. Add one of ${SINK_KINDS.join(", ")}.`;
  return isSinkKind(kind)
    ? undefined
    : `\`${kind}\` is no kind of sink. Did you mean \`${nearestSpelling(kind, SINK_KINDS)}\`? The kinds are ${SINK_KINDS.join(", ")}.`;
}

function parameterProblem(
  { compiler }: RuleContext,
  declaration: Node,
  parameter: string | undefined,
): string | undefined {
  if (parameter === undefined) return "`@sink` names no parameter. Write `@sink KIND PARAMETER`.";
  const fn =
    functionOf(compiler, declaration) ?? (compiler.is(declaration, "MethodSignature") ? declaration : undefined);
  if (!fn?.parameters.every(({ name }) => compiler.is(name, "Identifier"))) return undefined;
  const names = fn.parameters.map(({ name }) => name.getText());
  const [head = ""] = parameter.split(".");
  if (names.includes(head)) return undefined;
  return `This function has no parameter \`${head}\`. ${names.length > 0 ? `Did you mean \`${nearestSpelling(head, names)}\`?` : "Remove the tag."}`;
}

function isBarePrimitive({ analysis, compiler }: RuleContext, declaration: Node): boolean {
  const declared = compiler.typeOf(compiler.is(declaration, "TypeAliasDeclaration") ? declaration.type : declaration);
  const type = schemaOutputOf(compiler, declared) ?? declared;
  const isEnforced = presentMembers(compiler, type).some(
    (member) =>
      compiler.kindOfType(member) === "template" ||
      nominalsOf(analysis, member).length > 0 ||
      compiler.kindOfType(member) === "intersection",
  );
  return primitiveOf(compiler, type) !== undefined && !isEnforced;
}
