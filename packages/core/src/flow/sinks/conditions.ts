import { writtenArguments, type Invocation } from "../../calls/invocations.ts";
import { writtenAs } from "../../code/aliases.ts";
import type { SinkCondition } from "../../config/catalogue-format.ts";
import type { Compiler } from "../../engine/compiler.ts";
import type { Expression, Node } from "../../engine/nodes.ts";
import { constantTextOf, definitionOf, optionOf, spellingsOf } from "../../evaluate/constants.ts";
import { accessedName, isNullish } from "../../syntax/tree.ts";
import { apparent, isUntypedOrUnknown, presentMembers, primitiveOf } from "../../syntax/types.ts";
import type { Flow } from "../domain/flow.ts";
import type { Piece } from "../domain/piece.ts";
import { elementsOf, mapPieces, NOTHING, spliced, type Value } from "../domain/value.ts";
import { valueOf } from "../transfer/expressions.ts";
import { contentTypesAt } from "./content-type.ts";
import type { Sink } from "./sinks.ts";
import { isObjectSource } from "./sources.ts";

/** An argument or an assigned value that is a sink if its entry's condition holds. */
export interface SinkCandidate {
  readonly sink: Sink;
  readonly site: Node;
  readonly at: Node;
  readonly value: () => Value;
  readonly invocation?: Invocation;
  readonly index?: number;
}

type Condition = (flow: Flow, candidate: SinkCandidate) => SinkCandidate | undefined;

/** The candidate as its entry's condition leaves it, or nothing when the condition does not hold. */
export function conditioned(flow: Flow, candidate: SinkCandidate): SinkCandidate | undefined {
  const { when } = candidate.sink.entry;
  return when === undefined ? candidate : CONDITIONS[when](flow, candidate);
}

/** Whether the arguments, as they are written, leave it possible that a condition holds. */
export function mayHold(compiler: Compiler, when: SinkCondition | undefined, given: readonly Expression[]): boolean {
  if (when !== "location-header") return true;
  return (
    constantTextOf(compiler, given[0])?.toLowerCase() === "location" ||
    given.some((headers) => optionOf(compiler, headers, "location"))
  );
}

const argumentsOf = ({ invocation }: SinkCandidate): readonly Expression[] =>
  invocation ? writtenArguments(invocation) : [];

/** Without a type it may as well be a function or an element, so only text that was built or sent counts. */
function ifString(flow: Flow, candidate: SinkCandidate): SinkCandidate | undefined {
  const { compiler } = flow;
  const written = writtenAs(compiler, candidate.at as Expression);
  const isBound = compiler.is(written, "CallExpression") && accessedName(compiler, written.expression) === "bind";
  if (isBound || compiler.is(written, "ObjectLiteralExpression")) return undefined;
  const members = presentMembers(compiler, apparent(compiler, compiler.typeOf(candidate.at)));
  if (members.some((member) => primitiveOf(compiler, member) === "string")) return candidate;
  if (!members.some((member) => isUntypedOrUnknown(compiler, member))) return undefined;
  if (isObjectSource(flow, candidate.at as Expression)) return undefined;
  const { sink } = candidate;
  const unlessObject = (value: Value): Value => (value.fields.size > 0 ? NOTHING : value);
  return {
    ...candidate,
    sink: { ...sink, level: sink.level === "raw" ? "spliced" : sink.level, takesOnlyStrings: true },
    value: () => unlessObject(candidate.value()),
  };
}

function ifHtml(undeclared: "html" | "not" | Sink["markup"]): Condition {
  return (flow, candidate) => {
    const types = contentTypesAt(flow.analysis, candidate);
    if (types.has("html")) return ifString(flow, candidate);
    if (!types.has("unset") || undeclared === "not") return undefined;
    return ifString(
      flow,
      undeclared === "html" ? candidate : { ...candidate, sink: { ...candidate.sink, markup: undeclared } },
    );
  };
}

function ifShellOption(flow: Flow, candidate: SinkCandidate): SinkCandidate | undefined {
  const { compiler } = flow;
  const tag = candidate.invocation && definitionOf(compiler, candidate.invocation.callee);
  const isTag = compiler.is(candidate.site, "TaggedTemplateExpression");
  const options = [...argumentsOf(candidate), ...(compiler.is(tag, "CallExpression") ? tag.arguments : [])];
  const shell = options.map((given) => optionOf(compiler, given, "shell")).find(Boolean);
  if (!shell || isOff(compiler, shell)) return undefined;
  if (candidate.index === 0) return candidate;
  if (optionOf(compiler, candidate.at as Expression, "shell")) return undefined;
  // The shell gets the program and its arguments joined with spaces.
  const words = (): Value => (isTag ? candidate.value() : elementsOf(candidate.value()));
  return { ...candidate, value: () => mapPieces(words(), (piece) => spliced(piece, candidate.at)) };
}

function isOff(compiler: Compiler, option: Expression): boolean {
  const value = definitionOf(compiler, option);
  return compiler.is(value, "FalseKeyword") || isNullish(compiler, value);
}

/** The programs that run text, each with the option that the text follows. */
const INTERPRETERS: readonly (readonly [program: RegExp, option: RegExp])[] = [
  [
    /(?:^|[\\/])(?:(?:ba|z|da|k|a|c|fi)?sh|cmd|powershell|pwsh)(?:\.exe)?$|\benv\.(?:shell|comspec)$/i,
    /^(?:-[a-z]*c|\/[ck]|-command)$/i,
  ],
  [/(?:^|[\\/])(?:node|perl|ruby|osascript)(?:\.exe)?$|^process\.execPath$/, /^(?:-e|-p|--eval|--print)$/],
  [/(?:^|[\\/])python[\d.]*(?:\.exe)?$/, /^-c$/],
];

/** In `sh -c SCRIPT ARGUMENT…` only the script is read by the shell, which may itself follow `sudo` or `docker exec`. */
function ifShellProgram(flow: Flow, candidate: SinkCandidate): SinkCandidate | undefined {
  const { compiler } = flow;
  const { site } = candidate;
  if (compiler.is(site, "TaggedTemplateExpression")) {
    const head = compiler.is(site.template, "TemplateExpression") ? site.template.head.text : "";
    const words = head.trim().split(/\s+/);
    return scriptAmong(words.map((word) => [word])) === words.length ? candidate : undefined;
  }
  const program = argumentsOf(candidate).slice(0, 1);
  const list = definitionOf(compiler, candidate.at as Expression);
  const isWritten = compiler.is(list, "ArrayLiteralExpression");
  const words = [...program, ...(isWritten ? list.elements : [])];
  const spellings = words.map((word) => spellingsOf(compiler, word));
  if (!isWritten) {
    const isShell = spellings.flat().some((spelling) => INTERPRETERS[0]?.[0].test(spelling));
    return isShell ? { ...candidate, value: () => elementsOf(candidate.value()) } : undefined;
  }
  const script = words[scriptAmong(spellings) ?? -1];
  return script && { ...candidate, value: () => valueOf(flow, script) };
}

/** The position of the word that is run, given how each word may be spelled. */
function scriptAmong(words: readonly (readonly string[])[]): number | undefined {
  const find = (pattern: RegExp, from: number): number =>
    words.findIndex((spellings, index) => index >= from && spellings.some((spelling) => pattern.test(spelling)));
  for (const [program, option] of INTERPRETERS) {
    const start = find(program, 0);
    const flag = start < 0 ? -1 : find(option, start + 1);
    if (flag >= 0) return flag + 1;
  }
  return undefined;
}

/** A `root` keeps the path inside it, and is then the path that matters. */
function ifNoRoot(flow: Flow, candidate: SinkCandidate): SinkCandidate | undefined {
  const { compiler } = flow;
  const options = argumentsOf(candidate).slice(1);
  const [root] = options.flatMap((given) => optionOf(compiler, given, "root") ?? []);
  if (!root) return options.some((given) => hasRoot(compiler, given)) ? undefined : candidate;
  // Under `strict` too, a configured root is the remedy.
  const isChosen = (piece: Piece): boolean => piece.origin === "untrusted";
  return {
    ...candidate,
    at: root,
    value: () => mapPieces(valueOf(flow, root), (piece) => (isChosen(piece) ? piece : undefined)),
  };
}

function hasRoot(compiler: Compiler, options: Expression): boolean {
  const root = compiler.propertyOf(compiler.typeOf(options), "root");
  return root !== undefined && !compiler.isOptional(root);
}

/** `setHeader("Location", url)` and `writeHead(302, { Location: url })`. */
function ifLocationHeader(flow: Flow, candidate: SinkCandidate): SinkCandidate | undefined {
  const { compiler } = flow;
  if (candidate.index === 1 && constantTextOf(compiler, argumentsOf(candidate)[0])?.toLowerCase() === "location")
    return candidate;
  const location = optionOf(compiler, candidate.at as Expression, "location");
  return location && { ...candidate, value: () => valueOf(flow, location) };
}

const CONDITIONS: Record<SinkCondition, Condition> = {
  string: ifString,
  "shell-option": ifShellOption,
  "shell-program": ifShellProgram,
  "no-root": ifNoRoot,
  "html-by-default": ifHtml("html"),
  "html-if-declared": ifHtml("not"),
  "html-if-sniffed": ifHtml("may"),
  "html-if-markup": ifHtml("must"),
  "location-header": ifLocationHeader,
};
