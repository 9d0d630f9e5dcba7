import type { Analysis } from "../../analysis.ts";
import { writtenAs } from "../../code/aliases.ts";
import { pointAfter, pointAtWrite, pointBefore } from "../../code/graph.ts";
import type { Point } from "../../code/points.ts";
import { memoized } from "../../common/memo.ts";
import { waysInto } from "../../conditions/leaves.ts";
import { subjectFor, subjectOf, type Subject } from "../../conditions/subjects.ts";
import type { Compiler } from "../../engine/compiler.ts";
import type { Expression, Node, SourceFile } from "../../engine/nodes.ts";
import { constantTextOf, definitionOf, optionOf } from "../../evaluate/constants.ts";
import { referencesTo } from "../../syntax/scope.ts";
import { isAssignment, receiverOf, unwrap } from "../../syntax/tree.ts";
import { presentMembers } from "../../syntax/types.ts";
import { contentTypeIndex } from "./catalogue-index.ts";
import type { SinkCandidate } from "./conditions.ts";
import { entriesFor } from "./match.ts";
import { decoratorsOf } from "./untyped-receivers.ts";

/** A type that only a run can tell may be HTML. */
export type ContentType = "html" | "other" | "unset";

/** The content types that a response may have when a sink sends it: from the same call, or from the way there. */
export function contentTypesAt(analysis: Analysis, { site, sink }: SinkCandidate): ReadonlySet<ContentType> {
  const { compiler } = analysis;
  const isReturned = sink.entry.use === "return";
  const options = isReturned ? [] : optionsAt(compiler, site);
  const own = options.map((given) => headerIn(compiler, given)).find(Boolean);
  if (own) return new Set([contentTypeOf(compiler, own)]);
  if (!mayHaveSetters(analysis, site.getSourceFile())) return new Set(["unset"]);
  // What a handler returns goes out through whichever response it has.
  if (isReturned) return typesSetBefore(analysis, pointAfter(compiler, site), () => true);
  const holders = [
    receiverOf(compiler, sink.at),
    ...options.map((given) => optionOf(compiler, given, "headers")),
  ].flatMap((holder) => (holder ? [objectBehind(compiler, holder)] : []));
  const isOurs = (response: Expression | undefined): boolean =>
    response !== undefined && holders.some((holder) => overlap(holder, objectBehind(compiler, response)));
  const isCallOrAssignment = compiler.is(site, "CallExpression", "BinaryExpression");
  return typesSetBefore(analysis, (isCallOrAssignment ? pointAtWrite : pointBefore)(compiler, site), isOurs);
}

/** `new Response(text, { headers })`, `c.body(text, 200, headers)` and a Lambda's `{ statusCode, headers, body }`. */
function optionsAt(compiler: Compiler, site: Node): readonly Expression[] {
  if (compiler.is(site, "PropertyAssignment", "ShorthandPropertyAssignment")) return [site.parent];
  return compiler.is(site, "CallExpression", "NewExpression") ? (site.arguments?.slice(1) ?? []) : [];
}

/** The last type that was set on each way to a point. */
function typesSetBefore(
  analysis: Analysis,
  last: Point,
  isOurs: (response: Expression | undefined) => boolean,
): Set<ContentType> {
  const { compiler } = analysis;
  const typeSetBy = (node: Node): ContentType | undefined => {
    const setter = setterAt(analysis, node);
    return setter && isOurs(setter.response) ? setter.type : undefined;
  };
  const types = new Set<ContentType>();
  const points = new Set([last]);
  for (const point of points) {
    if (point.kind === "join") {
      for (const way of waysInto(compiler, point)) points.add(way);
      continue;
    }
    const done =
      point.kind === "start" ? decoratorsOf(compiler, point.runner) : point.kind === "done" ? [point.node] : [];
    const type = done.map(typeSetBy).find(Boolean);
    if (type) types.add(type);
    else if (point.kind !== "start") points.add(point.from);
    else if (compiler.is(point.runner, "SourceFile")) types.add("unset");
    else for (const place of placesThatLeadTo(compiler, point.runner)) points.add(pointBefore(compiler, place));
  }
  return types;
}

/** A closure runs after it is made. A function declaration is hoisted, and runs after its name is used. */
function placesThatLeadTo(compiler: Compiler, runner: Node): readonly Node[] {
  const uses = compiler.is(runner, "FunctionDeclaration") ? referencesTo(compiler, runner) : [];
  const isLocal = uses.length > 0 && !compiler.is(runner.parent, "SourceFile");
  return isLocal ? uses : [runner];
}

interface Setter {
  /** A decorator has none. */
  readonly response: Expression | undefined;
  readonly type: ContentType;
}

function targetOf(compiler: Compiler, node: Node): Expression | undefined {
  if (isAssignment(compiler, node)) return node.left;
  return compiler.is(node, "CallExpression") ? unwrap(compiler, node.expression) : undefined;
}

const mayHaveSetters = memoized((analysis: Analysis, file: SourceFile): boolean =>
  [...contentTypeIndex(analysis).keys()].some((name) => file.text.includes(name)),
);

const setterAt = memoized((analysis: Analysis, node: Node): Setter | undefined => {
  const { compiler } = analysis;
  const target = targetOf(compiler, node);
  const [entry] = target ? entriesFor(analysis, contentTypeIndex(analysis), target) : [];
  if (!target || !entry) return undefined;
  const response = receiverOf(compiler, target);
  if (entry.sets === "attachment") return { response, type: "other" };
  const given = isAssignment(compiler, node) ? [node.right] : compiler.is(node, "CallExpression") ? node.arguments : [];
  const value = entry.sets === "type" ? given[0] : headerAmong(compiler, given);
  return value && { response, type: contentTypeOf(compiler, value) };
});

function headerAmong(compiler: Compiler, given: readonly Expression[]): Expression | undefined {
  if (constantTextOf(compiler, given[0])?.toLowerCase() === "content-type") return given[1];
  return given.map((headers) => headerIn(compiler, headers)).find(Boolean);
}

function headerIn(compiler: Compiler, options: Expression): Expression | undefined {
  const headers = optionOf(compiler, options, "headers") ?? options;
  const [wrapped = headers] = (compiler.is(headers, "NewExpression") && headers.arguments) || [];
  return optionOf(compiler, wrapped, "content-type");
}

function contentTypeOf(compiler: Compiler, value: Expression): ContentType {
  const texts = textsOf(compiler, value);
  return texts?.every((text) => !/html|svg/i.test(text)) ? "other" : "html";
}

/** All the media types that a value may name, if they are known. */
function textsOf(compiler: Compiler, value: Expression): readonly string[] | undefined {
  const constant = constantTextOf(compiler, value);
  if (constant !== undefined) return [constant];
  const written = definitionOf(compiler, value);
  // Only parameters such as a charset follow the `;`.
  if (compiler.is(written, "TemplateExpression") && written.head.text.includes(";")) return [written.head.text];
  const literals = presentMembers(compiler, compiler.typeOf(written)).map((type) => compiler.literalValueOf(type));
  return literals.length > 0 && literals.every((literal) => typeof literal === "string") ? literals : undefined;
}

/** The `res` of `res.status(404)`, under whatever name it is held. */
function objectBehind(compiler: Compiler, expression: Expression): Subject {
  let object = writtenAs(compiler, expression);
  while (compiler.is(object, "CallExpression")) {
    const receiver = receiverOf(compiler, object.expression);
    if (!receiver) break;
    object = writtenAs(compiler, receiver);
  }
  return subjectOf(compiler, object) ?? subjectFor(object);
}

/** `ctx` and `ctx.response` are one response, and `this.page` and `this.file` are two. */
function overlap(one: Subject, other: Subject): boolean {
  return one.declaration === other.declaration && one.path.every((key, index) => key === (other.path[index] ?? key));
}
