import type { Compiler } from "../compiler/compiler.ts";
import type { Expression, Node } from "../compiler/nodes.ts";
import { bindingOf } from "../compiler/scope.ts";
import { accessedName } from "../compiler/tree.ts";
import { apparent, presentMembers, primitiveOf } from "../compiler/types.ts";
import type { SinkCondition } from "../config/catalogue-format.ts";
import { literalTextOf, optionOf, spellingsOf, writtenAs } from "./constants.ts";
import { contentTypeAt } from "./content-type.ts";
import { valueOf } from "./expressions.ts";
import type { Flow } from "./flow.ts";
import { writtenArguments, type Invocation } from "./invocations.ts";
import type { Piece } from "./piece.ts";
import type { Sink } from "./sinks.ts";
import { elementsOf, mapPieces, NOTHING, spliced, type Value } from "./value.ts";

/** An argument or an assigned value that is a sink if its entry's condition holds. */
export interface Opening {
  readonly sink: Sink;
  readonly site: Node;
  readonly at: Node;
  readonly value: () => Value;
  readonly invocation?: Invocation;
  readonly index?: number;
}

type Condition = (flow: Flow, opening: Opening) => Opening | undefined;

/** The opening as its entry's condition leaves it, or nothing when the condition does not hold. */
export function conditioned(flow: Flow, opening: Opening): Opening | undefined {
  const { when } = opening.sink.entry;
  return when === undefined ? opening : CONDITIONS[when](flow, opening);
}

/** Whether the arguments, as they are written, leave it possible that a condition holds. It needs no checker. */
export function mayHold(compiler: Compiler, when: SinkCondition | undefined, given: readonly Expression[]): boolean {
  if (when !== "location-header") return true;
  return (
    literalTextOf(compiler, given[0])?.toLowerCase() === "location" ||
    given.some((headers) => optionOf(compiler, headers, "location"))
  );
}

const argumentsOf = ({ invocation }: Opening): readonly Expression[] =>
  invocation ? writtenArguments(invocation) : [];

/** Without a type it may as well be a function or an element, so only text that was built or sent counts. */
function ifString({ compiler }: Flow, opening: Opening): Opening | undefined {
  if (compiler.is(writtenAs(compiler, opening.at as Expression), "ObjectLiteralExpression")) return undefined;
  const members = presentMembers(compiler, apparent(compiler, compiler.typeOf(opening.at)));
  if (members.some((member) => primitiveOf(compiler, member) === "string")) return opening;
  if (!members.some((member) => ["any", "error", "unknown"].includes(compiler.kindOfType(member)))) return undefined;
  if (isPartOfRequest(compiler, opening.at as Expression)) return undefined;
  const { sink } = opening;
  const unlessObject = (value: Value): Value => (value.fields.size > 0 ? NOTHING : value);
  return {
    ...opening,
    sink: { ...sink, level: sink.level === "raw" ? "spliced" : sink.level, takesOnlyStrings: true },
    value: () => unlessObject(opening.value()),
  };
}

/** `req.body` and its like are objects, though their type is `any`. */
function isPartOfRequest(compiler: Compiler, expression: Expression): boolean {
  const written = writtenAs(compiler, expression);
  const isTakenOut = !compiler.is(written, "Identifier") || compiler.is(bindingOf(compiler, written), "BindingElement");
  return isTakenOut && /^(?:body|query|params|headers)$/.test(accessedName(compiler, written) ?? "");
}

function ifHtml(undeclared: "html" | "not" | Sink["markup"]): Condition {
  return (flow, opening) => {
    const declared = contentTypeAt(flow.compiler, opening.site);
    if (declared !== undefined) return declared === "html" ? ifString(flow, opening) : undefined;
    if (undeclared === "not") return undefined;
    return ifString(
      flow,
      undeclared === "html" ? opening : { ...opening, sink: { ...opening.sink, markup: undeclared } },
    );
  };
}

function ifShellOption(flow: Flow, opening: Opening): Opening | undefined {
  const { compiler } = flow;
  const tag = opening.invocation && writtenAs(compiler, opening.invocation.callee);
  const isTag = compiler.is(opening.site, "TaggedTemplateExpression");
  const options = [...argumentsOf(opening), ...(compiler.is(tag, "CallExpression") ? tag.arguments : [])];
  const shell = options.map((given) => optionOf(compiler, given, "shell")).find(Boolean);
  if (!shell || ["false", "undefined"].includes(writtenAs(compiler, shell).getText())) return undefined;
  if (opening.index === 0) return opening;
  if (optionOf(compiler, opening.at as Expression, "shell")) return undefined;
  // The shell gets the program and its arguments joined with spaces.
  const words = (): Value => (isTag ? opening.value() : elementsOf(opening.value()));
  return { ...opening, value: () => mapPieces(words(), (piece) => spliced(piece, opening.at)) };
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
function ifShellProgram(flow: Flow, opening: Opening): Opening | undefined {
  const { compiler } = flow;
  const { site } = opening;
  if (compiler.is(site, "TaggedTemplateExpression")) {
    const head = compiler.is(site.template, "TemplateExpression") ? site.template.head.text : "";
    const words = head.trim().split(/\s+/);
    return scriptAmong(words.map((word) => [word])) === words.length ? opening : undefined;
  }
  const program = argumentsOf(opening).slice(0, 1);
  const list = writtenAs(compiler, opening.at as Expression);
  const isWritten = compiler.is(list, "ArrayLiteralExpression");
  const words = [...program, ...(isWritten ? list.elements : [])];
  const spellings = words.map((word) => spellingsOf(compiler, word));
  if (!isWritten) {
    const isShell = spellings.flat().some((spelling) => INTERPRETERS[0]?.[0].test(spelling));
    return isShell ? { ...opening, value: () => elementsOf(opening.value()) } : undefined;
  }
  const script = words[scriptAmong(spellings) ?? -1];
  return script && { ...opening, value: () => valueOf(flow, script) };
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
function ifNoRoot(flow: Flow, opening: Opening): Opening | undefined {
  const { compiler } = flow;
  const options = argumentsOf(opening).slice(1);
  const [root] = options.flatMap((given) => optionOf(compiler, given, "root") ?? []);
  if (!root) return options.some((given) => hasRoot(compiler, given)) ? undefined : opening;
  // Under `strict` too, a configured root is the remedy.
  const isChosen = (piece: Piece): boolean => piece.origin === "untrusted";
  return {
    ...opening,
    at: root,
    value: () => mapPieces(valueOf(flow, root), (piece) => (isChosen(piece) ? piece : undefined)),
  };
}

function hasRoot(compiler: Compiler, options: Expression): boolean {
  const root = compiler.propertyOf(compiler.typeOf(options), "root");
  return root !== undefined && !compiler.isOptional(root);
}

/** `setHeader("Location", url)` and `writeHead(302, { Location: url })`. */
function ifLocationHeader(flow: Flow, opening: Opening): Opening | undefined {
  const { compiler } = flow;
  if (opening.index === 1 && literalTextOf(compiler, argumentsOf(opening)[0])?.toLowerCase() === "location")
    return opening;
  const location = optionOf(compiler, opening.at as Expression, "location");
  return location && { ...opening, value: () => valueOf(flow, location) };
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
