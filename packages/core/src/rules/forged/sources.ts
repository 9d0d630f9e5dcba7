import { functionsBehind } from "../../calls/callees.ts";
import { parametersOf } from "../../code/variables.ts";
import { FILLED_FROM_OUTSIDE } from "../../catalogue/seal.ts";
import { append } from "../../common/lists.ts";
import { listOf, type SourceEntry } from "../../config/catalogue-format.ts";
import type { Compiler, Type } from "../../engine/compiler.ts";
import type { Node, NodeOf } from "../../engine/nodes.ts";
import { parameterSourceOf } from "../../flow/sinks/sources.ts";
import { hasRouteSchema } from "../../flow/sinks/validated.ts";
import { holds } from "../../nominal/gains/checks.ts";
import { namedTemplateGains } from "../../nominal/gains/named.ts";
import type { NominalType } from "../../nominal/identity/nominal-type.ts";
import { owns } from "../../nominal/identity/ownership.ts";
import { declarationsBehind, referencesTo } from "../../syntax/scope.ts";
import { contains, findAncestor, isFunction } from "../../syntax/tree.ts";
import { isCallable, nameOfType, propertyTypeOf } from "../../syntax/types.ts";
import { useParser } from "../support/seal-wording.ts";
import { quote } from "../support/wording.ts";
import { annotationOn, contextOf } from "./boundary/annotations.ts";
import { claimsIn, type Claim } from "./boundary/claims.ts";
import { isParsedBefore } from "./boundary/middleware.ts";
import { isParsedByClass, isPiped } from "./boundary/pipes.ts";
import { typedReadsIn, type SourceRead } from "./boundary/reads.ts";
import { isOnlyParsed, usesOf, usesOfRead } from "./boundary/uses.ts";
import { forbidden, forgery, type RouteContext } from "./route.ts";

/** A source that is typed as parsed, with nothing to make that true. */
interface Pretence {
  readonly at: Node;
  readonly subject: string;
  readonly entry: SourceEntry;
  readonly nominal: NominalType;
}

/** A source is raw, whatever its annotation says. Each annotation is reported once, however often it is relied on. */
export function checkSources(context: RouteContext): void {
  const { analysis, compiler, file } = context;
  const byPlace = new Map<Node, Pretence[]>();
  const ofParameters = compiler.nodesOf(file, "Parameter").flatMap((parameter) => judgeParameter(context, parameter));
  for (const pretence of [...ofParameters, ...judgeReads(context)]) append(byPlace, pretence.at, pretence);
  for (const [at, pretences] of byPlace) {
    const nominal = forbidden(
      context,
      pretences.map((pretence) => pretence.nominal),
    );
    const { subject, entry } = pretences.find((pretence) => pretence.nominal === nominal) ?? {};
    if (!nominal || !entry) continue;
    const claim = `${subject} comes unparsed from ${entry.from ?? "outside the program"}, but its type promises \`${nominal.name}\``;
    const when = entry.pipeMethod === undefined ? "where it is read" : "in a pipe, or where it is read";
    context.report(
      forgery(analysis, at, nominal, claim, `Declare the raw type. ${useParser(analysis, nominal, { when, at })}`),
    );
  }
}

function openClaimsIn({ analysis, file }: RouteContext, type: Type): Claim[] {
  return claimsIn(analysis, type).filter(({ nominal }) => !owns(file, nominal));
}

function judgeParameter(context: RouteContext, parameter: NodeOf<"Parameter">): Pretence[] {
  const { analysis, compiler } = context;
  const own = annotationOn(compiler, parameter);
  if (parameter.type ? !own : contextOf(compiler, parameter.parent).length === 0) return [];
  const { entry, decorator } = parameterSourceOf(analysis, parameter) ?? {};
  // GraphQL checks an argument against its scalar, which is no brand.
  if (!entry || (!decorator && (entry.validated || isPlaceholder(compiler, parameter)))) return [];
  const type = compiler.typeOf(parameter);
  const keys = listOf(entry.property);
  const sources =
    keys.length > 0 ? keys.map((key) => ({ key, type: propertyTypeOf(compiler, type, key) })) : [{ type }];
  const templates = own && keys.length === 0 ? namedTemplateGains(analysis, own, compiler.primitive("string")) : [];
  const isParsed = (claim: Claim): boolean =>
    isOnlyParsed(usesOf(analysis, parameter, claim.nominal)) ||
    (decorator
      ? isPiped(analysis, parameter, decorator, claim) || isParsedByClass(analysis, type, claim)
      : !own && isParsedBefore(analysis, parameter.parent, claim));
  return sources.flatMap((source) =>
    [...(source.type ? openClaimsIn(context, source.type) : []), ...templates.map((nominal) => ({ nominal }))]
      .filter((claim) => !isParsed(claim))
      .map(({ nominal }) => ({
        at: own ?? claimInContext(context, parameter, nominal) ?? parameter.name,
        subject: "key" in source ? `\`${source.key}\`` : quote(parameter.name),
        entry,
        nominal,
      })),
  );
}

/** An unused parameter before a used one only keeps its place, as an action's previous state does. */
function isPlaceholder(compiler: Compiler, parameter: NodeOf<"Parameter">): boolean {
  const isUsed = (node: NodeOf<"Parameter">): boolean =>
    !compiler.is(node.name, "Identifier") || referencesTo(compiler, node).length > 0;
  const all = isFunction(compiler, parameter.parent) ? parametersOf(compiler, parameter.parent) : [];
  return !isUsed(parameter) && all.slice(all.indexOf(parameter)).some(isUsed);
}

function judgeReads(context: RouteContext): Pretence[] {
  const { analysis, file } = context;
  const byOrigin = new Map<Node, SourceRead[]>();
  for (const read of typedReadsIn(analysis, file)) {
    if (!read.entry.validated && !isAnotherRoutes(context, read))
      append(byOrigin, read.trail.at(-1) ?? read.node, read);
  }
  return [...byOrigin.values()].flatMap((reads) => {
    const firsts = reads.filter((read) => reads.find((other) => isSameSource(read, other)) === read);
    return firsts.flatMap((first) =>
      judgeSource(
        context,
        first,
        reads.filter((other) => isSameSource(first, other)),
      ),
    );
  });
}

function isSameSource(a: SourceRead, b: SourceRead): boolean {
  return a.name === b.name && a.type === b.type;
}

function judgeSource(context: RouteContext, first: SourceRead, reads: readonly SourceRead[]): Pretence[] {
  const { analysis, compiler } = context;
  const { entry, name, node, trail } = first;
  return openClaimsIn(context, first.type).flatMap((claim) => {
    const { nominal } = claim;
    const uses = reads.map((read) => usesOfRead(analysis, read, nominal));
    const origin = trail.at(-1);
    const written =
      trail.map((step) => annotationOn(compiler, step)).find(Boolean) ??
      (compiler.is(origin, "Parameter") ? claimInContext(context, origin, nominal) : undefined);
    const relying = reads.find((_, index) => uses[index]?.includes("relied on"));
    // With no type written here, a route's schema is where a type provider got it from.
    const at = written ?? (hasRouteSchema(analysis, entry, node) ? undefined : relying?.node);
    if (!at || isOnlyParsed(uses.flat()) || isParsedBefore(analysis, node, { ...claim, part: name })) return [];
    const isUnspelled = first.isWhole ?? compiler.is(node, "BindingElement");
    return { at, subject: isUnspelled ? `\`${name}\`` : quote(node), entry, nominal };
  });
}

/** Whether the type comes from a cast, a generic, an ambient declaration or a body that is judged in its own right. */
function isAnotherRoutes({ compiler, isReported }: RouteContext, { node, trail, type }: SourceRead): boolean {
  const origin = trail.at(-1);
  const typing = compiler.is(origin, "Parameter") ? contextOf(compiler, origin.parent).map(({ parent }) => parent) : [];
  if ([node, ...trail, ...typing].some(isReported) || FILLED_FROM_OUTSIDE.includes(nameOfType(compiler, type) ?? ""))
    return true;
  if (!compiler.is(node, "CallExpression")) return false;
  const isAmbient = (declaration: Node): boolean =>
    compiler.is(declaration, "FunctionDeclaration") &&
    compiler.originOf(declaration.getSourceFile().fileName) === "project";
  return (
    functionsBehind(compiler, node.expression).length > 0 ||
    declarationsBehind(compiler, node.expression).some(isAmbient)
  );
}

/** The type argument or the handler's annotation from which a parameter has a nominal type. */
function claimInContext(
  { analysis, compiler }: RouteContext,
  { parent: fn }: NodeOf<"Parameter">,
  nominal: NominalType,
): Node | undefined {
  return contextOf(compiler, fn).find((written) => {
    const type = compiler.typeOf(written);
    if (compiler.is(written.parent, "CallExpression", "NewExpression")) return holds(analysis, type, nominal);
    // What a call returns, such as a router, says nothing of the handler that it was given.
    const call = findAncestor(fn, (node) => compiler.is(node, "CallExpression"));
    return !call || !contains(written.parent, call) || isCallable(compiler, type);
  });
}
